package org.surveynet.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.Parameters;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.network.Role;

/**
 * One row of a list of points, in the units of its layer.
 *
 * @param position null if it has none
 * @param sd of a weighted point's east, north and height, in millimetres; NaN where there is none
 */
record ListedPoint(
    String id,
    Role role,
    @Nullable Coordinate position,
    Role heightRole,
    double height,
    List<Double> sd) {
  private static final List<Double> NO_SD = List.of(Double.NaN, Double.NaN, Double.NaN);

  static ListedPoint unknown(String id) {
    return new ListedPoint(id, Role.NEW, null, Role.NEW, Double.NaN, NO_SD);
  }

  /** A weighted point has the coordinates that were known of it. */
  static List<ListedPoint> allOf(PointTable table, UnaryOperator<Coordinate> convert) {
    Map<Integer, Observation> priors = table.priors();
    List<ListedPoint> listed = new ArrayList<>();
    for (Point point : table.points()) {
      int p = listed.size();
      Observation east = priors.get(Parameters.coordinate(p, Point.EAST));
      Observation north = priors.get(Parameters.coordinate(p, Point.NORTH));
      Observation height = priors.get(Parameters.coordinate(p, Point.HEIGHT));
      Coordinate position =
          east == null || north == null
              ? table.given(p)
              : table.frame().toLayer(east.value(), north.value());
      listed.add(
          new ListedPoint(
              point.id(),
              point.role(),
              position == null ? null : convert.apply(position),
              point.heightRole(),
              (height == null ? point.height() : height.value()) / table.lengthUnit(),
              Stream.of(east, north, height)
                  .map(o -> o == null ? Double.NaN : 1000 * o.sd())
                  .toList()));
    }
    return listed;
  }

  boolean hasHeight() {
    return !Double.isNaN(height);
  }

  ListedPoint withPosition(Role newRole, @Nullable Coordinate newPosition) {
    return new ListedPoint(id, newRole, newPosition, heightRole, height, sd);
  }

  ListedPoint withHeight(Role newRole, double newHeight) {
    return new ListedPoint(id, role, position, newRole, newHeight, sd);
  }

  /** With the position and the height of the other, as far as it holds them. */
  ListedPoint overruledBy(ListedPoint known) {
    ListedPoint plane =
        known.position != null && (known.role != Role.NEW || position == null) ? known : this;
    ListedPoint level =
        known.hasHeight() && (known.heightRole != Role.NEW || !hasHeight()) ? known : this;
    return new ListedPoint(
        id,
        plane.role,
        plane.position,
        level.heightRole,
        level.height,
        List.of(plane.sd.get(0), plane.sd.get(1), level.sd.get(2)));
  }
}
