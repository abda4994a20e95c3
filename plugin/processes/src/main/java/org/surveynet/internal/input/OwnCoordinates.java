package org.surveynet.internal.input;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.crs.Crs;
import org.surveynet.internal.crs.MapFrame;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Refusal;

/** The coordinates that a job has of its own, against those of the known points. */
record OwnCoordinates(Layer layer, List<ListedPoint> own, Crs crs, double lengthUnit) {
  /** Coordinates that differ by less, in metres, are the same ones rounded. */
  private static final double SAME = 0.0015;

  /** Beyond this, the coordinates that an instrument worked with are not those of the list. */
  private static final double OTHER_FRAME = 0.1;

  /** Whether they are shown to be in the frame of the list. */
  record Agreement(boolean inPlane, boolean inHeight) {}

  /** Says where coordinates that the job would have held, or that its instrument had, differ. */
  Agreement compare(Map<String, ListedPoint> known, Message source, Progress progress) {
    Coordinate some =
        known.values().stream()
            .map(ListedPoint::position)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    if (some != null && crs.inDegrees() && Math.abs(some.y) > 90) {
      throw Refusal.of(Problem.BAD_CRS, "control.needs_crs", source, layer.source());
    }
    MapFrame frame = new MapFrame(crs, some, progress.silent());
    DoubleSummaryStatistics apart = new DoubleSummaryStatistics();
    DoubleSummaryStatistics above = new DoubleSummaryStatistics();
    List<Message> differences = new ArrayList<>();
    for (int row = 0; row < own.size(); row++) {
      ListedPoint point = own.get(row);
      ListedPoint match = known.get(point.id());
      String givenAs = layer.column(AssumedDatum.FIELD).string(row);
      if (match != null && !givenAs.equals("assumed")) {
        Coordinate here = point.position();
        Coordinate there = match.position();
        double plane =
            here == null || there == null
                ? Double.NaN
                : frame.toPlane(here).distance(frame.toPlane(there));
        double rise =
            point.height() == 0 && !givenAs.isEmpty()
                ? Double.NaN
                : lengthUnit * Math.abs(point.height() - match.height());
        DoubleStream.of(plane).filter(Double::isFinite).forEach(apart);
        DoubleStream.of(rise).filter(Double::isFinite).forEach(above);
        if (plane > SAME && (!givenAs.isEmpty() || point.role() != Role.NEW)) {
          differences.add(
              Message.of(
                  "control.in_plane", Argument.point(point.id()), Argument.length(plane, 3)));
        }
        if (rise > SAME && (!givenAs.isEmpty() || point.heightRole() != Role.NEW)) {
          differences.add(
              Message.of(
                  "control.in_height", Argument.point(point.id()), Argument.length(rise, 3)));
        }
      }
    }
    if (!differences.isEmpty()) {
      progress.warn(
          Message.of(
              "control.differs",
              layer.source(),
              source,
              new Argument.Listing(differences, "join.list", 40)));
    }
    return new Agreement(
        apart.getCount() > 1 && apart.getMax() < OTHER_FRAME,
        above.getCount() > 0 && above.getMax() < OTHER_FRAME);
  }
}
