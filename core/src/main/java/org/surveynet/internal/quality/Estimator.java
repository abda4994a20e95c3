package org.surveynet.internal.quality;

import java.util.BitSet;
import java.util.Map;
import org.surveynet.internal.solve.Solution;
import org.surveynet.internal.text.Progress;

/**
 * What an adjustment does beyond plain least squares.
 *
 * @param rejectBeyond suspects are rejected while their residual is more than this many metres,
 *     across the sight for an angle: 0 rejects all, infinity none
 */
public record Estimator(
    double rejectBeyond, Robust robust, boolean varianceComponents, Significance significance) {
  public static final Estimator LEAST_SQUARES =
      new Estimator(Double.POSITIVE_INFINITY, Robust.NONE, false, Significance.USUAL);

  public boolean rejects() {
    return Double.isFinite(rejectBeyond);
  }

  /** Rejection comes first, then variance components without the outliers, then robust weights. */
  public Estimation apply(Solution plain, Progress progress) {
    DataSnooping.Result snooped =
        rejects()
            ? DataSnooping.run(plain, significance, rejectBeyond, progress)
            : new DataSnooping.Result(plain, Map.of());
    Solution tested = snooped.solution();
    RobustWeights.Result fit = weigh(tested);
    Map<String, Double> factors = Map.of();
    if (varianceComponents) {
      Solution sound =
          fit.outliers().isEmpty()
              ? tested
              : fit.solution()
                  .again(tested.weights().withTrust(fit.outliers(), RobustWeights.LEAST_TRUST))
                  .orRefuse();
      VarianceComponents components = VarianceComponents.estimate(sound, progress);
      factors = components.factors();
      Solution scaled = components.solution();
      fit =
          weigh(
              fit.outliers().isEmpty()
                  ? scaled
                  : scaled.again(scaled.weights().withTrust(tested.weights().trust())).orRefuse());
    }
    return new Estimation(this, tested, fit.solution(), fit.outliers(), factors, snooped.rivals());
  }

  private RobustWeights.Result weigh(Solution solution) {
    return robust == Robust.NONE
        ? new RobustWeights.Result(solution, new BitSet())
        : RobustWeights.run(solution, robust);
  }
}
