package org.surveynet.internal.geodesy;

import org.locationtech.jts.geom.Coordinate;

/**
 * A conformal map around one place, true to scale there. Places are longitude and latitude in
 * radians.
 */
public final class Stereographic implements Surface {
  private final Ellipsoid ellipsoid;
  private final double longitude;
  private final double sin0;
  private final double cos0;
  private final double diameter;

  public Stereographic(Ellipsoid ellipsoid, Coordinate centre) {
    this.ellipsoid = ellipsoid;
    longitude = centre.x;
    sin0 = Math.sin(ellipsoid.conformal(centre.y));
    cos0 = Math.cos(ellipsoid.conformal(centre.y));
    double[] xyz = ellipsoid.geocentric(centre, 0);
    diameter = 2 * Math.hypot(xyz[0], xyz[1]) / cos0;
  }

  public Coordinate toPlane(Coordinate place) {
    double chi = ellipsoid.conformal(place.y);
    double along = Math.cos(chi) * Math.cos(place.x - longitude);
    double k = diameter / (1 + sin0 * Math.sin(chi) + cos0 * along);
    return new Coordinate(
        k * Math.cos(chi) * Math.sin(place.x - longitude),
        k * (cos0 * Math.sin(chi) - sin0 * along));
  }

  public Coordinate toPlace(double east, double north) {
    double u = east / diameter;
    double v = north / diameter;
    double squared = u * u + v * v;
    double outwards = (1 - squared) * cos0 - 2 * v * sin0;
    double up = (1 - squared) * sin0 + 2 * v * cos0;
    return new Coordinate(
        longitude + Math.atan2(2 * u, outwards),
        ellipsoid.geodetic(Math.atan2(up, Math.hypot(2 * u, outwards))));
  }

  @Override
  public double[] geocentric(double east, double north, double height) {
    return ellipsoid.geocentric(toPlace(east, north), height);
  }
}
