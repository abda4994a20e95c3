package org.surveynet.internal.geodesy;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * How measurements on the earth relate to the network's plane.
 *
 * @param projection null for a local system
 * @param groundDistances whether distances and directions still need their reduction to the grid
 * @param refraction the coefficient of refraction; NaN ignores the earth's curvature too
 * @param meanHeight stands in for the heights of points that have none
 * @param geoidHeight added to heights to reach the ellipsoid
 */
public record Earth(
    @Nullable Projection projection,
    boolean groundDistances,
    boolean trueAzimuths,
    boolean geocentricVectors,
    double refraction,
    double meanHeight,
    double geoidHeight) {
  /** The mean radius in metres. */
  public static final double RADIUS = 6_371_000;

  /** The plane is the world. */
  public static final Earth FLAT = new Earth(null, false, false, false, Double.NaN, 0, 0);

  /** What curvature and refraction add to a zenith angle, per metre of sight. */
  public double zenithBend() {
    return Double.isNaN(refraction) ? 0 : (1 - refraction) / (2 * RADIUS);
  }

  public boolean reducesToGrid() {
    return groundDistances && projection != null;
  }

  public Projection requireProjection() {
    return requireNonNull(projection, "this needs a projection");
  }

  public Earth withGroundDistances(boolean ground) {
    return new Earth(
        projection, ground, trueAzimuths, geocentricVectors, refraction, meanHeight, geoidHeight);
  }
}
