package org.surveynet.internal.quality;

import org.jspecify.annotations.Nullable;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.network.Side;
import org.surveynet.internal.solve.Solution;

/** The precisions of a solution, scaled by the a-priori or the a-posteriori variance factor. */
public final class Precision {
  private final Solution solution;
  private final boolean aposteriori;
  private final double variance;

  /** A posteriori is taken only where measured values and redundancy give a variance factor. */
  public Precision(Solution solution, boolean aposteriori) {
    this.solution = solution;
    this.aposteriori = aposteriori && solution.sigma0() > 0;
    variance = this.aposteriori ? solution.sigma0() * solution.sigma0() : 1;
  }

  public Solution solution() {
    return solution;
  }

  public boolean aposteriori() {
    return aposteriori;
  }

  /** What the solution's a-priori covariances are multiplied by. */
  public double variance() {
    return variance;
  }

  /** Null for a point whose position was not solved for. */
  public @Nullable Ellipse point(int p) {
    return !solution.solved(p, Point.EAST)
        ? null
        : Ellipse.of(
            variance * solution.covariance(p, 0, p, 0),
            variance * solution.covariance(p, 0, p, 1),
            variance * solution.covariance(p, 1, p, 1));
  }

  /** The standard deviation of a height; NaN if it was not solved for. */
  public double height(int p) {
    return solution.solved(p, Point.HEIGHT)
        ? Math.sqrt(Math.max(0, variance * solution.covariance(p, Point.HEIGHT, p, Point.HEIGHT)))
        : Double.NaN;
  }

  /**
   * The standard deviation of the height difference along an observed side; NaN if not assessed.
   */
  public double heightDifference(Side side) {
    return assessed(side, Point.HEIGHT)
        ? Math.sqrt(
            Math.max(
                0,
                variance
                    * solution.relativeCovariance(
                        side.from(), side.to(), Point.HEIGHT, Point.HEIGHT)))
        : Double.NaN;
  }

  /** Null for a side between fixed points, or to a point that was left out. */
  public @Nullable SidePrecision side(Side side) {
    if (!assessed(side, Point.EAST)) {
      return null;
    }
    int a = side.from();
    int b = side.to();
    Ellipse relative =
        Ellipse.of(
            variance * solution.relativeCovariance(a, b, 0, 0),
            variance * solution.relativeCovariance(a, b, 0, 1),
            variance * solution.relativeCovariance(a, b, 1, 1));
    return new SidePrecision(
        solution.state().length(a, b), Angles.positive(solution.state().azimuth(a, b)), relative);
  }

  private boolean assessed(Side side, int axis) {
    return solution.related(side.from(), side.to(), axis)
        && (solution.solved(side.from(), axis) || solution.solved(side.to(), axis));
  }

  /**
   * What widens a standard ellipse to a confidence: √χ²(2) a priori, √(2 F(2, dof)) a posteriori.
   * With two degrees of freedom both have closed forms.
   */
  public double ellipseFactor(double confidence) {
    double log = -2 * Math.log1p(-confidence);
    return Math.sqrt(aposteriori ? solution.dof() * Math.expm1(log / solution.dof()) : log);
  }
}
