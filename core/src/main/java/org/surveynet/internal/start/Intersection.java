package org.surveynet.internal.start;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.surveynet.internal.geodesy.Angles;

/**
 * Finds one point from what ties it to the points of a frame. Polar points, forward, side and
 * backward intersection and arcs are all the same here: every two loci give candidates, and the
 * candidate that fits the most ties wins, so that one blunder is outvoted.
 */
final class Intersection {
  /** A misfit of this relative size is ordinary. */
  private static final double ORDINARY = 1e-3;

  /** One cost is clearly above another beyond this margin. */
  static final double DECISIVE = 3;

  private static final int MOST_TIES = 8;

  /** The best position, and a rival far from it that fits about as well. */
  record Fix(Coordinate position, double cost, @Nullable Coordinate rival) {}

  private record Ray(Coordinate target, double reading) {}

  /** Takes a relative misfit and its derivatives by east and north. */
  private interface Misfits {
    void accept(double misfit, double byEast, double byNorth);
  }

  private final List<Locus> rays = new ArrayList<>();
  private final List<Locus> circles = new ArrayList<>();
  private final List<List<Ray>> bundles = new ArrayList<>();
  private final List<Coordinate> neighbours = new ArrayList<>();
  private final List<Coordinate> polar = new ArrayList<>();

  Intersection(Frame frame, int point) {
    Sights sights = frame.sights;
    for (Sights.Bundle bundle : sights.onto(point)) {
      if (!Double.isNaN(frame.orientation(bundle))) {
        addRay(frame, point, bundle.station(), frame.orientation(bundle) + bundle.reading(point));
      }
    }
    if (frame.northKnown) {
      sights
          .azimuths(point)
          .forEach((other, azimuth) -> addRay(frame, point, other, azimuth + Math.PI));
    }
    sights
        .lengths(point)
        .forEach(
            (other, length) -> {
              if (frame.scaleKnown && frame.has(other) && circles.size() < MOST_TIES) {
                circles.add(Locus.circle(frame.at(other), length));
                neighbours.add(frame.at(other));
              }
            });
    for (Sights.Bundle bundle : sights.at(point)) {
      List<Ray> seen = new ArrayList<>();
      bundle
          .readings()
          .forEach(
              (target, reading) -> {
                if (frame.has(target) && seen.size() < MOST_TIES) {
                  seen.add(new Ray(frame.at(target), reading));
                  neighbours.add(frame.at(target));
                }
              });
      if (seen.size() > 1 && bundles.size() < MOST_TIES) {
        bundles.add(seen);
      }
    }
  }

  private void addRay(Frame frame, int point, int from, double azimuth) {
    if (frame.has(from) && rays.size() < MOST_TIES) {
      Locus ray = Locus.line(frame.at(from), azimuth);
      rays.add(ray);
      neighbours.add(frame.at(from));
      Double length = frame.sights.lengths(point).get(from);
      if (length != null && frame.scaleKnown) {
        polar.add(ray.along(length));
      }
    }
  }

  /** Null if the ties do not meet in any point. */
  @Nullable Fix solve() {
    for (Locus circle : circles) {
      if (circle.radius() == 0) {
        return new Fix(circle.origin(), 0, null);
      }
    }
    if (!polar.isEmpty() && cost(polar.get(0)) < DECISIVE) {
      return fix(polar.get(0), List.of());
    }
    List<Fix> candidates = candidates();
    return candidates.isEmpty() ? null : fix(candidates.get(0).position(), candidates);
  }

  private Fix fix(Coordinate best, List<Fix> candidates) {
    Coordinate position = refine(best);
    double cost = cost(position);
    double apart = 0.05 * nearestNeighbour(position);
    for (Fix other : candidates) {
      if (other.cost() < cost + DECISIVE
          && other.position().distance(position) > apart
          && refine(other.position()).distance(position) > apart) {
        return new Fix(position, cost, other.position());
      }
    }
    return new Fix(position, cost, null);
  }

  private List<Fix> candidates() {
    List<Locus> loci = new ArrayList<>(rays);
    loci.addAll(circles);
    for (List<Ray> seen : bundles) {
      for (int i = 0; i < (seen.size() == 2 ? 1 : seen.size()); i++) {
        Ray a = seen.get(i);
        Ray b = seen.get((i + 1) % seen.size());
        loci.add(Locus.seeing(a.target(), b.target(), b.reading() - a.reading()));
      }
    }
    List<Fix> found = new ArrayList<>();
    for (int i = 0; i < loci.size(); i++) {
      for (int j = 0; j < i; j++) {
        for (Coordinate c : loci.get(i).meet(loci.get(j))) {
          if (nearestNeighbour(c) > 1e-3) {
            found.add(new Fix(c, cost(c), null));
          }
        }
      }
    }
    found.sort(Comparator.comparingDouble(Fix::cost));
    return found;
  }

  private double nearestNeighbour(Coordinate c) {
    double nearest = Double.POSITIVE_INFINITY;
    for (Coordinate neighbour : neighbours) {
      nearest = Math.min(nearest, c.distance(neighbour));
    }
    return nearest;
  }

  /** Grows slowly with a relative misfit, so that many good ties outweigh one bad one. */
  static double penalty(double misfit) {
    return Math.log1p(misfit * misfit / (ORDINARY * ORDINARY));
  }

  double cost(Coordinate c) {
    double[] sum = {0};
    misfits(c, (misfit, byEast, byNorth) -> sum[0] += penalty(misfit));
    return sum[0];
  }

  /** One step of least squares over the ties that fit. */
  private Coordinate refine(Coordinate c) {
    double[] n = new double[5];
    misfits(
        c,
        (misfit, e, north) -> {
          double weight = 1 / (1 + Math.pow(misfit / (10 * ORDINARY), 4));
          n[0] += weight * e * e;
          n[1] += weight * e * north;
          n[2] += weight * north * north;
          n[3] += weight * e * misfit;
          n[4] += weight * north * misfit;
        });
    double det = n[0] * n[2] - n[1] * n[1];
    if (!(det > 1e-8 * Math.pow(n[0] + n[2], 2))) {
      return c;
    }
    Coordinate moved =
        new Coordinate(
            c.x - (n[2] * n[3] - n[1] * n[4]) / det, c.y - (n[0] * n[4] - n[1] * n[3]) / det);
    return moved.distance(c) < 0.05 * nearestNeighbour(c) ? moved : c;
  }

  private void misfits(Coordinate c, Misfits sink) {
    for (Locus ray : rays) {
      double de = c.x - ray.origin().x;
      double dn = c.y - ray.origin().y;
      double squared = de * de + dn * dn;
      sink.accept(Angles.wrap(Math.atan2(de, dn) - ray.azimuth()), dn / squared, -de / squared);
    }
    for (Locus circle : circles) {
      double length = c.distance(circle.origin());
      double scale = length * circle.radius();
      sink.accept(
          length / circle.radius() - 1,
          (c.x - circle.origin().x) / scale,
          (c.y - circle.origin().y) / scale);
    }
    for (List<Ray> seen : bundles) {
      bundleMisfits(c, seen, sink);
    }
  }

  private static void bundleMisfits(Coordinate c, List<Ray> seen, Misfits sink) {
    double[] zero = new double[seen.size()];
    double[] byEast = new double[zero.length];
    double[] byNorth = new double[zero.length];
    for (int i = 0; i < zero.length; i++) {
      double de = seen.get(i).target().x - c.x;
      double dn = seen.get(i).target().y - c.y;
      zero[i] = Math.atan2(de, dn) - seen.get(i).reading();
      byEast[i] = -dn / (de * de + dn * dn);
      byNorth[i] = de / (de * de + dn * dn);
    }
    double median = Angles.median(zero);
    int reference = 0;
    while (reference < zero.length - 1 && Math.abs(Angles.wrap(zero[reference] - median)) > 1e-12) {
      reference++;
    }
    for (int i = 0; i < zero.length; i++) {
      sink.accept(
          Angles.wrap(zero[i] - median),
          byEast[i] - byEast[reference],
          byNorth[i] - byNorth[reference]);
    }
  }
}
