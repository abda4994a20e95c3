package org.surveynet.internal.start;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/** A line or a circle on which a point must lie. A line has no radius (NaN). */
record Locus(Coordinate origin, double azimuth, double radius) {
  /** Lines that cut at less than this sine are parallel. */
  private static final double LEAST_CUT = 1e-4;

  static Locus line(Coordinate through, double azimuth) {
    return new Locus(through, azimuth, Double.NaN);
  }

  static Locus circle(Coordinate centre, double radius) {
    return new Locus(centre, Double.NaN, radius);
  }

  /** The places from which the clockwise angle from a to b is the given one, or that plus 180°. */
  static Locus seeing(Coordinate a, Coordinate b, double angle) {
    if (Math.abs(Math.sin(angle)) < LEAST_CUT) {
      return line(a, Frame.azimuth(a, b));
    }
    double half = 0.5 / Math.tan(angle);
    Coordinate centre =
        new Coordinate((a.x + b.x) / 2 + half * (b.y - a.y), (a.y + b.y) / 2 - half * (b.x - a.x));
    return circle(centre, centre.distance(a));
  }

  private boolean isLine() {
    return Double.isNaN(radius);
  }

  /** Where the two meet; where a circle just misses, the place of closest approach. */
  List<Coordinate> meet(Locus other) {
    if (!isLine()) {
      return other.isLine() ? other.meet(this) : meetCircle(other);
    }
    double de = other.origin.x - origin.x;
    double dn = other.origin.y - origin.y;
    if (other.isLine()) {
      double cut = Math.sin(azimuth - other.azimuth);
      return Math.abs(cut) < LEAST_CUT
          ? List.of()
          : List.of(along((de * Math.cos(other.azimuth) - dn * Math.sin(other.azimuth)) / cut));
    }
    double foot = de * Math.sin(azimuth) + dn * Math.cos(azimuth);
    double half =
        Math.sqrt(Math.max(0, other.radius * other.radius - de * de - dn * dn + foot * foot));
    return List.of(along(foot + half), along(foot - half));
  }

  private List<Coordinate> meetCircle(Locus other) {
    double apart = origin.distance(other.origin);
    if (!(apart > LEAST_CUT * radius)) {
      return List.of();
    }
    Locus axis = line(origin, Frame.azimuth(origin, other.origin));
    double foot = (apart * apart + radius * radius - other.radius * other.radius) / (2 * apart);
    double half = Math.sqrt(Math.max(0, radius * radius - foot * foot));
    Locus chord = line(axis.along(foot), axis.azimuth + Math.PI / 2);
    return List.of(chord.along(half), chord.along(-half));
  }

  Coordinate along(double distance) {
    return new Coordinate(
        origin.x + distance * Math.sin(azimuth), origin.y + distance * Math.cos(azimuth));
  }
}
