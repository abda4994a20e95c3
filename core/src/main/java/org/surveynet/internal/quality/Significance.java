package org.surveynet.internal.quality;

import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.special.Erf;

/**
 * The levels of the test on single observations.
 *
 * @param alpha the rate of false alarms per observation
 * @param power the rate at which the minimal detectable bias is found
 * @param useTau whether to judge by Pope's tau, which takes its scale from the residuals, rather
 *     than by Baarda's w, which trusts the given standard deviations
 */
public record Significance(double alpha, double power, boolean useTau) {
  public static final Significance USUAL = new Significance(0.001, 0.8, false);

  private static double normal(double probability) {
    return Math.sqrt(2) * Erf.erfInv(2 * probability - 1);
  }

  public double criticalW() {
    return normal(1 - alpha / 2);
  }

  /** NaN below two degrees of freedom, where every tau is 1. */
  public double criticalTau(int dof) {
    if (dof < 2) {
      return Double.NaN;
    }
    double t = new TDistribution(dof - 1).inverseCumulativeProbability(1 - alpha / 2);
    return t * Math.sqrt(dof / (dof - 1 + t * t));
  }

  /**
   * The size of w beyond which an observation is suspect under the chosen test; NaN for no test.
   */
  public double limitOfW(int dof, double sigma0) {
    return useTau ? criticalTau(dof) * Math.max(sigma0, 1e-4) : criticalW();
  }

  /** Baarda's δ₀: the shift of w that is found with the chosen power. */
  public double detectableShift() {
    return criticalW() + normal(power);
  }
}
