package org.surveynet.internal.quality;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.solve.Solution;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Refusal;

/**
 * Förstner's iteration: scales each kind of observation until its share of vᵀPv equals its
 * redundancy.
 *
 * @param factors by the name of each kind, what its standard deviations were multiplied by
 */
record VarianceComponents(Solution solution, Map<String, Double> factors) {
  private static final int MOST_ROUNDS = 200;

  /** A kind needs this much redundancy for its variance to be estimated. */
  private static final double LEAST_REDUNDANCY = 3;

  /** A factor beyond either of these deserves a word. */
  private static final double HOPEFUL = 0.8;

  private static final double STRIKING = 1.5;

  /**
   * Only observations with their full trust count, but all are scaled. The values of a group share
   * one factor.
   */
  static VarianceComponents estimate(Solution first, Progress progress) {
    Network network = first.network();
    Map<String, List<Integer>> kinds =
        IntStream.range(0, network.observations().size())
            .filter(i -> !first.skipped(i))
            .boxed()
            .collect(
                Collectors.groupingBy(
                    i -> network.observation(network.covariance().groupStart(i)).kind().name(),
                    LinkedHashMap::new,
                    Collectors.toList()));
    Map<String, Double> factors = new LinkedHashMap<>();
    Solution fit = first;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double[] scale = fit.weights().scale().clone();
      boolean settled = true;
      for (Map.Entry<String, List<Integer>> kind : kinds.entrySet()) {
        double ratio = varianceRatio(fit, kind.getValue());
        if (ratio > 1e-12) {
          factors.putIfAbsent(kind.getKey(), 1.0);
          if (Math.abs(ratio - 1) > 1e-3) {
            factors.merge(kind.getKey(), Math.sqrt(ratio), (old, more) -> old * more);
            kind.getValue().forEach(i -> scale[i] /= ratio);
            settled = false;
          }
        }
      }
      if (settled) {
        warn(fit, kinds, factors, progress);
        return new VarianceComponents(fit, byOwnKind(network, kinds, factors));
      }
      fit = fit.again(fit.weights().withScale(scale)).orRefuse();
    }
    throw Refusal.of(Problem.NO_CONVERGENCE, "components.unsettled");
  }

  private static Map<String, Double> byOwnKind(
      Network network, Map<String, List<Integer>> kinds, Map<String, Double> factors) {
    Map<String, Double> all = new LinkedHashMap<>();
    factors.forEach(
        (name, factor) ->
            kinds
                .getOrDefault(name, List.of())
                .forEach(i -> all.putIfAbsent(network.observation(i).kind().name(), factor)));
    return all;
  }

  private static double varianceRatio(Solution fit, List<Integer> members) {
    double squares = 0;
    double redundancy = 0;
    for (int i : members) {
      if (fit.robustWeight(i) == 1) {
        double share = fit.residual(i) * fit.w(i) / fit.biasSd(i);
        squares += Double.isNaN(share) ? 0 : share;
        redundancy += fit.redundancy(i);
      }
    }
    return redundancy < LEAST_REDUNDANCY ? Double.NaN : squares / redundancy;
  }

  private static void warn(
      Solution fit,
      Map<String, List<Integer>> kinds,
      Map<String, Double> factors,
      Progress progress) {
    Network network = fit.network();
    List<Message> kept = new ArrayList<>();
    kinds.forEach(
        (name, members) -> {
          Message kind = network.observation(members.get(0)).kind().label();
          Double factor = factors.get(name);
          if (factor == null) {
            kept.add(kind);
          } else if (factor > STRIKING) {
            progress.warn(Message.of("components.large", kind, Argument.number(factor, 1)));
          } else if (factor < HOPEFUL) {
            progress.warn(
                Message.of(
                    "components.small",
                    kind,
                    Argument.number(factor, 2),
                    Argument.number(
                        members.stream()
                            .mapToDouble(fit::redundancy)
                            .filter(Double::isFinite)
                            .sum(),
                        0)));
          }
        });
    if (!kept.isEmpty()) {
      progress.warn(Message.of("components.kept", Argument.all(kept)));
    }
  }
}
