package org.surveynet.internal.geodesy;

import org.hipparchus.util.FastMath;
import org.locationtech.jts.geom.Coordinate;

/**
 * The transverse Mercator map by Krüger's series in the third flattening, true to a micrometre for
 * a thousand kilometres around. GeoTools' own series is millimetres off in a neighbouring zone.
 */
public final class TransverseMercator {
  private final double e;
  private final double radius;
  private final double meridian;
  private final double falseEast;
  private final double falseNorth;
  private final double[] forward;
  private final double[] backward;

  /** Lengths are metres and angles radians; the origin is longitude and latitude. */
  public TransverseMercator(
      double major, double minor, double scale, Coordinate origin, Coordinate falseOrigin) {
    double n = (major - minor) / (major + minor);
    double n2 = n * n;
    e = 2 * Math.sqrt(n) / (1 + n);
    radius = scale * major / (1 + n) * (1 + n2 / 4 + n2 * n2 / 64);
    forward =
        new double[] {
          n / 2 - 2 * n2 / 3 + 5 * n * n2 / 16 + 41 * n2 * n2 / 180,
          13 * n2 / 48 - 3 * n * n2 / 5 + 557 * n2 * n2 / 1440,
          61 * n * n2 / 240 - 103 * n2 * n2 / 140,
          49_561 * n2 * n2 / 161_280
        };
    backward =
        new double[] {
          -n / 2 + 2 * n2 / 3 - 37 * n * n2 / 96 + n2 * n2 / 360,
          -n2 / 48 - n * n2 / 15 + 437 * n2 * n2 / 1440,
          -17 * n * n2 / 480 + 37 * n2 * n2 / 840,
          -4397 * n2 * n2 / 161_280
        };
    meridian = origin.x;
    falseEast = falseOrigin.x;
    falseNorth =
        falseOrigin.y - radius * series(forward, 0, Math.atan(conformalTangent(origin.y))).y;
  }

  private double conformalTangent(double latitude) {
    return Math.sinh(
        FastMath.asinh(Math.tan(latitude)) - e * FastMath.atanh(e * Math.sin(latitude)));
  }

  private static Coordinate series(double[] coefficients, double eta, double xi) {
    Coordinate sum = new Coordinate(eta, xi);
    for (int j = 1; j <= coefficients.length; j++) {
      sum.x += coefficients[j - 1] * Math.cos(2 * j * xi) * Math.sinh(2 * j * eta);
      sum.y += coefficients[j - 1] * Math.sin(2 * j * xi) * Math.cosh(2 * j * eta);
    }
    return sum;
  }

  public Coordinate toMap(Coordinate place) {
    double tangent = conformalTangent(place.y);
    double cos = Math.cos(place.x - meridian);
    Coordinate c =
        series(
            forward,
            FastMath.asinh(Math.sin(place.x - meridian) / Math.hypot(tangent, cos)),
            Math.atan2(tangent, cos));
    return new Coordinate(falseEast + radius * c.x, falseNorth + radius * c.y);
  }

  /** NaN for a position far outside any zone. */
  public Coordinate toPlace(Coordinate map) {
    Coordinate c = series(backward, (map.x - falseEast) / radius, (map.y - falseNorth) / radius);
    double isometric = FastMath.atanh(Math.sin(c.y) / Math.cosh(c.x));
    double sin = Math.tanh(isometric);
    for (int i = 0; i < 7; i++) {
      sin = Math.tanh(isometric + e * FastMath.atanh(e * sin));
    }
    return Math.abs(c.x) < 1 && Math.abs(c.y) < 2
        ? new Coordinate(meridian + Math.atan2(Math.sinh(c.x), Math.cos(c.y)), Math.asin(sin))
        : new Coordinate(Double.NaN, Double.NaN);
  }
}
