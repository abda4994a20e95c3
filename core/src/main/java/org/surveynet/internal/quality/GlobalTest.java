package org.surveynet.internal.quality;

import java.util.Optional;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.surveynet.internal.solve.Solution;

/** The two-sided χ² test of the variance factor: sigma0 against its lower and upper limit. */
public record GlobalTest(double sigma0, double lower, double upper) {

  /** Empty without measured values or redundancy. */
  public static Optional<GlobalTest> of(Solution solution, double alpha) {
    if (Double.isNaN(solution.sigma0())) {
      return Optional.empty();
    }
    int dof = solution.dof();
    ChiSquaredDistribution chi = new ChiSquaredDistribution(dof);
    return Optional.of(
        new GlobalTest(
            solution.sigma0(),
            Math.sqrt(chi.inverseCumulativeProbability(alpha / 2) / dof),
            Math.sqrt(chi.inverseCumulativeProbability(1 - alpha / 2) / dof)));
  }

  public boolean tooLarge() {
    return sigma0 > upper;
  }

  public boolean tooSmall() {
    return sigma0 < lower;
  }
}
