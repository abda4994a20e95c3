package org.surveynet.internal.geodesy;

import java.util.Arrays;
import org.surveynet.internal.network.Point;

/** The projection's distortion around one plane position, found by differences. */
public final class GridDistortion {
  private static final double STEP = 500;

  public final double east;
  public final double north;

  /** Geocentric movement per metre of grid east, of grid north and of height. */
  private final double[][] axes = new double[3][3];

  /** The gradient of the logarithm of ground metres per grid metre. */
  private final double[] stretch = new double[2];

  public GridDistortion(Surface surface, double east, double north) {
    this.east = east;
    this.north = north;
    double[] here = surface.geocentric(east, north, 0);
    double[] above = surface.geocentric(east, north, STEP);
    Arrays.setAll(axes[2], i -> (above[i] - here[i]) / STEP);
    for (int a = 0; a < 2; a++) {
      double[] ahead = surface.geocentric(east + STEP * (1 - a), north + STEP * a, 0);
      double[] behind = surface.geocentric(east - STEP * (1 - a), north - STEP * a, 0);
      double[] bend = new double[3];
      Arrays.setAll(axes[a], i -> (ahead[i] - behind[i]) / (2 * STEP));
      Arrays.setAll(bend, i -> (ahead[i] - 2 * here[i] + behind[i]) / (STEP * STEP));
      stretch[a] = dot(bend, axes[a]) / dot(axes[a], axes[a]);
    }
  }

  private static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }

  /** Grid metres per metre on the ellipsoid. */
  public double scale() {
    return 1 / Math.sqrt(dot(axes[0], axes[0]));
  }

  /** How far the map is from keeping angles: 0 for a conformal one. */
  public double shear() {
    double ee = dot(axes[0], axes[0]);
    return Math.hypot((ee - dot(axes[1], axes[1])) / 2, dot(axes[0], axes[1])) / ee;
  }

  /** Whether east lies to the left of north. */
  public boolean mirrored() {
    double[] e = axes[0];
    double[] n = axes[1];
    return dot(
            axes[2],
            new double[] {
              e[1] * n[2] - e[2] * n[1], e[2] * n[0] - e[0] * n[2], e[0] * n[1] - e[1] * n[0]
            })
        < 0;
  }

  /** The true azimuth of grid north. */
  public double convergence() {
    return Math.atan2(-axes[0][2], axes[1][2]);
  }

  /** A geocentric vector as steps in grid east, grid north and height, to first order. */
  public double[] local(double[] vector) {
    double[] steps = new double[3];
    Arrays.setAll(steps, a -> dot(vector, axes[a]) / dot(axes[a], axes[a]));
    return steps;
  }

  /** The derivative of a geocentric coordinate by east, north or height. */
  public double derivative(int geocentricAxis, int axis, double height) {
    return axes[axis][geocentricAxis] * (axis == Point.HEIGHT ? 1 : 1 + height / Earth.RADIUS);
  }

  /** The unit vector along the plumb line. */
  public double up(int geocentricAxis) {
    return axes[2][geocentricAxis];
  }

  /**
   * Metres on the ellipsoid per grid metre along a side, by the trapezoid rule with its end
   * correction, which is exact for a scale that is cubic along the side.
   */
  public double lineFactor(GridDistortion end, double de, double dn) {
    return (0.5 + stretchAlong(de, dn) / 12) / scale()
        + (0.5 - end.stretchAlong(de, dn) / 12) / end.scale();
  }

  /**
   * The azimuth of a side's chord minus that of the sight as it leaves here, from the curvature of
   * the sight's image at both ends.
   */
  public double arcToChord(GridDistortion end, double de, double dn) {
    return (2 * stretchAlong(dn, -de) + end.stretchAlong(dn, -de)) / 6;
  }

  private double stretchAlong(double de, double dn) {
    return stretch[0] * de + stretch[1] * dn;
  }
}
