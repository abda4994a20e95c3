package org.surveynet.internal.start;

import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/** A shift, turn and scale of the plane, after a reflection if need be. */
record Similarity(Coordinate from, Coordinate to, double turn, double scale, boolean mirror) {

  /** The least-squares fit of two or more pairs; the scale stays 1 if it is known. */
  static Similarity fit(
      List<Coordinate> sources, List<Coordinate> targets, boolean scaleKnown, boolean mirror) {
    Coordinate from = centroid(sources);
    Coordinate to = centroid(targets);
    double cos = 0;
    double sin = 0;
    double size = 0;
    for (int i = 0; i < sources.size(); i++) {
      double x = (sources.get(i).x - from.x) * (mirror ? -1 : 1);
      double y = sources.get(i).y - from.y;
      cos += x * (targets.get(i).x - to.x) + y * (targets.get(i).y - to.y);
      sin += y * (targets.get(i).x - to.x) - x * (targets.get(i).y - to.y);
      size += x * x + y * y;
    }
    return new Similarity(
        from,
        to,
        Math.atan2(sin, cos),
        scaleKnown || size == 0 ? 1 : Math.hypot(sin, cos) / size,
        mirror);
  }

  private static Coordinate centroid(List<Coordinate> points) {
    return new Coordinate(
        points.stream().mapToDouble(c -> c.x).sum() / points.size(),
        points.stream().mapToDouble(c -> c.y).sum() / points.size());
  }

  Coordinate apply(Coordinate c) {
    double x = scale * (c.x - from.x) * (mirror ? -1 : 1);
    double y = scale * (c.y - from.y);
    return new Coordinate(
        to.x + x * Math.cos(turn) + y * Math.sin(turn),
        to.y - x * Math.sin(turn) + y * Math.cos(turn));
  }

  double misfit(List<Coordinate> sources, List<Coordinate> targets) {
    return IntStream.range(0, sources.size())
        .mapToDouble(i -> apply(sources.get(i)).distance(targets.get(i)))
        .sum();
  }
}
