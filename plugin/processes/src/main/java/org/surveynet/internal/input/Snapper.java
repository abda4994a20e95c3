package org.surveynet.internal.input;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.cells.Fields;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.text.Decimals;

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
      String nearest =
          IntStream.range(0, points.size())
              .filter(p -> points.get(p).hasPosition())
              .boxed()
              .min(Comparator.comparingDouble(p -> vertex.distance(at(p))))
              .map(
                  p ->
                      " The nearest is "
                          + points.get(p).id()
                          + ", "
                          + Decimals.fixed(vertex.distance(at(p)), 2)
                          + " m away.")
              .orElse("");
      throw table.error(
          Problem.UNKNOWN_POINT,
          row,
          "a vertex of the line meets no point."
              + nearest
              + " Snap the line to its points, raise --snap, or check the layers' CRS.");
    }
    if (near.size() > 1
        && vertex.distance(at(near.get(1))) <= 2 * vertex.distance(at(near.get(0))) + 1e-6) {
      throw table.error(
          Problem.AMBIGUOUS,
          row,
          "a vertex of the line could be "
              + points.get(near.get(0)).id()
              + " or "
              + points.get(near.get(1)).id()
              + ". Fill in from_id and to_id.");
    }
    return near.get(0);
  }
}
