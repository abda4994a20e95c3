package org.surveynet.internal.quality;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.solve.NormalScore;
import org.surveynet.internal.solve.Solution;
import org.surveynet.internal.text.Refusal;

/**
 * An M-estimate: each group's weight follows from its residuals over their standard deviations and
 * the {@link Scatter} of their kind. Huber's weights come first, since their solution is unique,
 * and give that scatter.
 */
final class RobustWeights {
  /** Keeps the equations regular where every observation of a point is doubted. */
  static final double LEAST_TRUST = 1e-7;

  private static final int MOST_ROUNDS = 200;
  private static final int MOST_SCALES = 5;

  /**
   * The solution, whose sigma0 is that of all observations but the outliers at their full weight.
   * Lowered weights thus cannot flatter it.
   */
  record Result(Solution solution, BitSet outliers) {}

  private final Network network;
  private final Solution first;
  private Scatter scatter = Scatter.AS_STATED;

  private RobustWeights(Solution first) {
    this.first = first;
    network = first.network();
  }

  /** Goes on from a least-squares solution. */
  static Result run(Solution first, Robust method) {
    return new RobustWeights(first).estimate(method);
  }

  private Result estimate(Robust method) {
    Solution huber = settle(first, Robust.HUBER);
    for (int pass = 0; pass < MOST_SCALES; pass++) {
      Scatter found = Scatter.of(huber);
      if (found.isCloseTo(scatter)) {
        break;
      }
      scatter = found;
      huber = settle(huber, Robust.HUBER);
    }
    Solution fit = method == Robust.HUBER ? huber : settle(huber, method);
    double limit = Significance.USUAL.criticalW();
    BitSet outliers = new BitSet();
    IntStream.range(0, network.observations().size())
        .filter(
            i ->
                !fit.rejected(i)
                    && fit.robustWeight(i) < 1
                    && !(fit.score(i) <= limit * scatter.of(network.observation(i))))
        .forEach(outliers::set);
    return new Result(fit.countedBy(first.weights().withTrust(outliers, 0)), outliers);
  }

  private Solution settle(Solution from, Robust method) {
    Solution fit = from;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Solution last = fit;
      double[] trust = first.weights().trust().clone();
      network
          .covariance()
          .groups()
          .filter(g -> !first.rejected(g) && !Double.isNaN(first.score(g)))
          .forEach(
              g ->
                  Arrays.fill(
                      trust,
                      g,
                      network.covariance().groupEnd(g),
                      Math.max(LEAST_TRUST, method.weight(size(last, g)))));
      if (IntStream.range(0, trust.length)
          .allMatch(i -> Math.abs(trust[i] - last.robustWeight(i)) <= 0.005 * trust[i] + 1e-5)) {
        return fit;
      }
      fit = fit.again(fit.weights().withTrust(trust)).orRefuse();
    }
    throw Refusal.of(Problem.NO_CONVERGENCE, "robust.unsettled");
  }

  /** The size of a group's residuals, vᵀ C⁻¹ v on the scale of a single one. */
  private double size(Solution fit, int group) {
    double wider = scatter.of(network.observation(group));
    if (network.covariance().groupEnd(group) == group + 1) {
      return Math.abs(fit.residual(group)) / fit.sd(group) / wider;
    }
    int[] members = network.covariance().group(group).toArray();
    DMatrixRMaj v =
        new DMatrixRMaj(
            Arrays.stream(members).mapToDouble(i -> fit.residual(i) / fit.sd(i) / wider).toArray());
    DMatrixRMaj weighted = v.createLike();
    CommonOps_DDRM.solve(network.covariance().correlationMatrix(members, fit.state()), v, weighted);
    return NormalScore.of(CommonOps_DDRM.dot(v, weighted), members.length);
  }
}
