package org.surveynet.internal.geodesy;

/**
 * How measurements on the earth relate to the network's plane.
 *
 * @param groundDistances whether distances and directions still need their reduction to the grid
 * @param refraction the coefficient of refraction; NaN ignores the earth's curvature too
 * @param meanHeight stands in for the heights of points that have none
 * @param geoidHeight added to heights to reach the ellipsoid
 */
public record Earth(
    Surface surface,
    boolean groundDistances,
    boolean trueAzimuths,
    boolean geocentricVectors,
    double refraction,
    double meanHeight,
    double geoidHeight) {
  /** The mean radius in metres. */
  public static final double RADIUS = 6_371_000;

  /** Up to so many metres, curvature and refraction make less than 3 mm of height. */
  public static final double SHORT_SIGHT = 200;

  /** The plane is the world. */
  public static final Earth FLAT = new Earth(Surface.PLANE, false, false, false, Double.NaN, 0, 0);

  /** What curvature and refraction add to a zenith angle, per metre of sight. */
  public double zenithBend() {
    return Double.isNaN(refraction) ? 0 : (1 - refraction) / (2 * RADIUS);
  }

  public boolean reducesToGrid() {
    return groundDistances && surface.onEarth();
  }

  /**
   * Ground metres per metre on the ellipsoid, for a line between two heights; NaN is the mean
   * height.
   */
  public double heightFactor(double from, double to) {
    return 1 + ((orMean(from) + orMean(to)) / 2 + geoidHeight) / RADIUS;
  }

  private double orMean(double height) {
    return Double.isNaN(height) ? meanHeight : height;
  }

  public Earth withGroundDistances(boolean ground) {
    return new Earth(
        surface, ground, trueAzimuths, geocentricVectors, refraction, meanHeight, geoidHeight);
  }
}
