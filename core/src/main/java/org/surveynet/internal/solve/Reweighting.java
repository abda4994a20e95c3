package org.surveynet.internal.solve;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.text.Refusal;

/**
 * Iterations on the weights: robust ones for single observations, variance components for kinds.
 */
final class Reweighting {
  private static final int MOST_ROUNDS = 200;

  /** Keeps the equations regular where every observation of a point is doubted. */
  private static final double LEAST_WEIGHT = 1e-7;

  /** A kind needs this much redundancy for its variance to be estimated. */
  private static final double LEAST_REDUNDANCY = 3;

  private Reweighting() {}

  /** Weights from each residual over its observation's standard deviation. Huber's come first. */
  static Fit robust(PreparedNetwork model, Fit first, Robust method) {
    Fit huber = robustRounds(model, first, first, Robust.HUBER);
    return method == Robust.HUBER ? huber : robustRounds(model, first, huber, method);
  }

  private static Fit robustRounds(PreparedNetwork model, Fit first, Fit from, Robust method) {
    Fit fit = from;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Fit last = fit;
      double[] weight = first.weight().clone();
      model.active.stream()
          .filter(i -> weight[i] > 0 && !Double.isNaN(first.reliability().w[i]))
          .forEach(
              i -> {
                double u = Math.abs(last.residual()[i]) / last.sd()[i] * Math.sqrt(weight[i]);
                weight[i] *= Math.max(LEAST_WEIGHT, method.weight(u));
              });
      if (model.active.stream()
          .allMatch(
              i ->
                  Math.abs(weight[i] - last.weight()[i])
                      <= 0.005 * weight[i] + 1e-5 * first.weight()[i])) {
        return fit;
      }
      fit = model.fit(fit.state(), weight);
    }
    throw new Refusal(
        Problem.NO_CONVERGENCE,
        "The robust weights do not settle. Check the standard deviations, or use --reject.");
  }

  /** Förstner's iteration; fills in the factor by which each kind's standard deviations grow. */
  static Fit varianceComponents(PreparedNetwork model, Fit first, Map<String, Double> factors) {
    Map<String, List<Integer>> kinds =
        model.active.stream()
            .filter(i -> first.weight()[i] > 0)
            .boxed()
            .collect(
                Collectors.groupingBy(
                    i -> model.network.observation(i).kind().name(),
                    LinkedHashMap::new,
                    Collectors.toList()));
    Fit fit = first;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double[] weight = fit.weight().clone();
      boolean settled = true;
      for (Map.Entry<String, List<Integer>> kind : kinds.entrySet()) {
        double ratio = varianceRatio(fit, kind.getValue());
        if (ratio > 1e-12) {
          factors.merge(kind.getKey(), 1.0, (old, one) -> old);
          if (Math.abs(ratio - 1) > 1e-3) {
            factors.merge(kind.getKey(), Math.sqrt(ratio), (old, more) -> old * more);
            kind.getValue().forEach(i -> weight[i] /= ratio);
            settled = false;
          }
        }
      }
      if (settled) {
        List<String> kept =
            kinds.keySet().stream().filter(name -> !factors.containsKey(name)).toList();
        if (!kept.isEmpty()) {
          model.progress.warn(
              "Too little redundancy for a variance component of: "
                  + String.join(", ", kept)
                  + ". Their standard deviations stay as given.");
        }
        return fit;
      }
      fit = model.fit(fit.state(), weight);
    }
    throw new Refusal(
        Problem.NO_CONVERGENCE,
        "The variance components do not settle: the kinds check each other too little. Run without"
            + " --variance-components.");
  }

  private static double varianceRatio(Fit fit, List<Integer> members) {
    double squares = 0;
    double redundancy = 0;
    for (int i : members) {
      double share = fit.residual()[i] * fit.reliability().w[i] / fit.reliability().biasSd[i];
      squares += Double.isNaN(share) ? 0 : share;
      redundancy += fit.reliability().redundancy[i];
    }
    return redundancy < LEAST_REDUNDANCY ? Double.NaN : squares / redundancy;
  }
}
