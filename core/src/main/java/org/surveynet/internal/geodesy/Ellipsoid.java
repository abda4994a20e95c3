package org.surveynet.internal.geodesy;

import org.locationtech.jts.geom.Coordinate;

/** An ellipsoid of revolution, by its semi-major axis in metres and its eccentricity. */
public record Ellipsoid(double a, double e) {

  /** From longitude (x) and latitude (y) in radians. */
  public double[] geocentric(Coordinate place, double height) {
    double sin = Math.sin(place.y);
    double normal = a / Math.sqrt(1 - e * e * sin * sin);
    double ring = (normal + height) * Math.cos(place.y);
    return new double[] {
      ring * Math.cos(place.x), ring * Math.sin(place.x), (normal * (1 - e * e) + height) * sin
    };
  }

  private double isometricOffset(double latitude) {
    double es = e * Math.sin(latitude);
    return Math.pow((1 - es) / (1 + es), e / 2);
  }

  /** The latitude on the sphere that keeps the ellipsoid's angles. */
  double conformal(double latitude) {
    return 2 * Math.atan(Math.tan(Math.PI / 4 + latitude / 2) * isometricOffset(latitude))
        - Math.PI / 2;
  }

  double geodetic(double conformal) {
    double latitude = conformal;
    for (int i = 0; i < 7; i++) {
      latitude =
          2 * Math.atan(Math.tan(Math.PI / 4 + conformal / 2) / isometricOffset(latitude))
              - Math.PI / 2;
    }
    return latitude;
  }
}
