package org.surveynet.internal.input;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.cells.Fields;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;

/** Finds the points that the vertices of a drawn line lie on. */
final class Snapper {
  private final List<Point> points;
  private final double tolerance;
  private final STRtree index = new STRtree();

  Snapper(List<Point> points, double tolerance) {
    this.points = points;
    this.tolerance = tolerance;
    IntStream.range(0, points.size())
        .filter(p -> points.get(p).hasPosition())
        .forEach(p -> index.insert(new Envelope(at(p)), p));
  }

  private Coordinate at(int point) {
    return new Coordinate(points.get(point).east(), points.get(point).north());
  }

  boolean isOn(Coordinate vertex, int point) {
    return vertex.distance(at(point)) <= tolerance + 1e-6;
  }

  /** The points within the tolerance, nearest first. */
  List<Integer> near(Coordinate vertex) {
    Envelope box = new Envelope(vertex);
    box.expandBy(tolerance + 1e-6);
    List<?> found = index.query(box);
    return found.stream()
        .map(Integer.class::cast)
        .filter(p -> isOn(vertex, p))
        .sorted(Comparator.comparingDouble(p -> vertex.distance(at(p))))
        .toList();
  }

  int snap(Coordinate vertex, Fields table, int row) {
    List<Integer> near = near(vertex);
    if (near.isEmpty()) {
      Optional<Message> nearest =
          IntStream.range(0, points.size())
              .filter(p -> points.get(p).hasPosition())
              .boxed()
              .min(Comparator.comparingDouble(p -> vertex.distance(at(p))))
              .map(
                  p ->
                      Message.of(
                          "sides.no_point_but",
                          Argument.point(points.get(p).id()),
                          Argument.length(vertex.distance(at(p)), 2)));
      throw table.error(Problem.UNKNOWN_POINT, row, nearest.orElse(Message.of("sides.no_point")));
    }
    if (near.size() > 1
        && vertex.distance(at(near.get(1))) <= 2 * vertex.distance(at(near.get(0))) + 1e-6) {
      throw table.error(
          Problem.AMBIGUOUS,
          row,
          Message.of(
              "sides.two_points",
              Argument.point(points.get(near.get(0)).id()),
              Argument.point(points.get(near.get(1)).id())));
    }
    return near.get(0);
  }
}
