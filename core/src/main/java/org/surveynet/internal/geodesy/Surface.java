package org.surveynet.internal.geodesy;

/**
 * What a network's plane coordinates stand for: a plane, a conformal map grid in metres, or the
 * ellipsoid under a map of our own.
 */
public interface Surface {
  /** A local system, with no tie to the earth. */
  Surface PLANE = (east, north, height) -> new double[] {east, north, height};

  /**
   * X, Y and Z of a plane position at a height above the surface; on the earth they are geocentric.
   */
  double[] geocentric(double east, double north, double height);

  default boolean onEarth() {
    return !equals(PLANE);
  }
}
