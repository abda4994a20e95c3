package org.surveynet.internal.output;

import static java.util.Objects.requireNonNull;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.surveynet.internal.declare.Output;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.network.Side;
import org.surveynet.internal.network.State;
import org.surveynet.internal.quality.Ellipse;
import org.surveynet.internal.quality.SidePrecision;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Wording;

/** Error ellipses as polygons, widened to a confidence and magnified so that they can be seen. */
final class EllipseLayers {
  /** Beyond this many ellipses, each gets fewer vertices. */
  private static final int MANY = 20_000;

  final double magnify;
  private final Outcome outcome;
  private final ReportedPrecision shown;
  private final Drawing drawing;
  private final double confidence;
  private final double widen;
  private final Wording wording;

  /** A magnification of NaN is chosen here. */
  EllipseLayers(
      Outcome outcome,
      ReportedPrecision shown,
      Drawing drawing,
      double confidence,
      double magnify,
      Wording wording) {
    this.wording = wording;
    this.outcome = outcome;
    this.shown = shown;
    this.drawing = drawing;
    this.confidence = confidence;
    widen = outcome.precision().ellipseFactor(confidence);
    this.magnify = Double.isNaN(magnify) ? roundFactor() : magnify;
  }

  /**
   * The largest of 1, 2, 5, 10... that keeps the large ellipses within a third of a typical side.
   */
  private double roundFactor() {
    double[] axes =
        IntStream.range(0, shown.points.length)
            .mapToDouble(p -> shown.ofPoint(p, Ellipse::a))
            .filter(a -> a > 0)
            .sorted()
            .toArray();
    double[] lengths =
        IntStream.range(0, shown.sides.length)
            .mapToDouble(s -> shown.ofSide(s, SidePrecision::length))
            .filter(l -> l > 0)
            .sorted()
            .toArray();
    if (axes.length == 0 || lengths.length == 0) {
      return 1;
    }
    double ideal =
        Math.min(
            1e9,
            lengths[lengths.length / 2]
                / 3
                / (widen * Math.max(axes[axes.length * 9 / 10], axes[axes.length - 1] / 2)));
    double decade = Math.pow(10, Math.floor(Math.log10(ideal)));
    return Math.max(1, decade * (ideal >= 5 * decade ? 5 : ideal >= 2 * decade ? 2 : 1));
  }

  Layer ofPoints() {
    int[] points =
        IntStream.range(0, shown.points.length).filter(p -> shown.points[p] != null).toArray();
    return layer(
        Outputs.ELLIPSES,
        new Columns().text("id", r -> outcome.network().id(points[r])),
        points.length,
        r -> requireNonNull(shown.points[points[r]]),
        r -> new Side(points[r], points[r]));
  }

  Layer ofSides() {
    int[] sides =
        IntStream.range(0, shown.sides.length).filter(s -> shown.sides[s] != null).toArray();
    IntFunction<Side> side = r -> outcome.sides().get(sides[r]);
    return layer(
        Outputs.REL_ELLIPSES,
        new Columns()
            .text("from_id", r -> outcome.network().id(side.apply(r).from()))
            .text("to_id", r -> outcome.network().id(side.apply(r).to())),
        sides.length,
        r -> requireNonNull(shown.sides[sides[r]]).relative(),
        side);
  }

  /** The northernmost ellipse carries a note on the scale, for the map to show. */
  private Layer layer(
      Output output,
      Columns columns,
      int count,
      IntFunction<Ellipse> ellipse,
      IntFunction<Side> between) {
    int noted = ReportedPrecision.worst(count, r -> drawing.state.north(between.apply(r).from()));
    columns
        .millimetres("semi_a", r -> widen * ellipse.apply(r).a())
        .millimetres("semi_b", r -> widen * ellipse.apply(r).b())
        .real(
            "azimuth",
            r -> drawing.degrees(ellipse.apply(r).azimuth(), between.apply(r).from(), 180))
        .real("confidence", r -> confidence)
        .real("magnify", r -> magnify)
        .text(
            "note",
            r ->
                r == noted
                    ? wording.say(
                        Message.of(
                            "ellipses.note",
                            Argument.number(Math.rint(1000 * confidence) / 10),
                            Math.round(magnify)))
                    : null);
    int vertices = count > MANY ? 16 : 64;
    double[] sin =
        IntStream.range(0, vertices)
            .mapToDouble(i -> Math.sin(Angles.TURN * i / vertices))
            .toArray();
    return drawing.layer(
        output,
        count,
        columns.list(),
        Layer.Shape.POLYGON,
        r -> polygon(ellipse.apply(r).scaled(widen * magnify), between.apply(r), sin));
  }

  /**
   * Clockwise from the end of the major axis. A flat ellipse gets a hair's width, to stay a valid
   * polygon.
   */
  private Geometry polygon(Ellipse e, Side between, double[] sin) {
    State state = drawing.state;
    double east = (state.east(between.from()) + state.east(between.to())) / 2;
    double north = (state.north(between.from()) + state.north(between.to())) / 2;
    double a = Math.max(e.a(), 1e-3);
    double b = Math.max(e.b(), a / 1000);
    double sinAz = Math.sin(e.azimuth());
    double cosAz = Math.cos(e.azimuth());
    Coordinate[] ring = new Coordinate[sin.length + 1];
    for (int i = 0; i < sin.length; i++) {
      double along = a * sin[(i + sin.length / 4) % sin.length];
      ring[i] =
          drawing.frame.toLayer(
              east + along * sinAz + b * sin[i] * cosAz,
              north + along * cosAz - b * sin[i] * sinAz);
    }
    ring[sin.length] = ring[0];
    return Layer.GEOMETRY.createPolygon(ring);
  }
}
