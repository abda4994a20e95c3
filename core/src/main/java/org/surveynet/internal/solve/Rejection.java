package org.surveynet.internal.solve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.text.Words;

/** Data snooping: rejects the worst observation and solves again, then takes back the innocent. */
final class Rejection {
  /** Beyond this many observations, several that lie apart go in one round. */
  private static final int ONE_AT_A_TIME = 2000;

  private static final double GROSS = 100;

  private final PreparedNetwork model;
  private final Significance significance;
  private final double beyond;
  private final BitSet takenBack = new BitSet();
  private Fit fit;

  Rejection(PreparedNetwork model, Fit first, Settings settings) {
    this.model = model;
    significance = settings.significance();
    beyond = settings.rejectBeyond();
    fit = first;
  }

  Fit run() {
    int allowed = Math.max(1, fit.dof() / 3);
    double[] weight = fit.weight().clone();
    while (true) {
      double limit = significance.limitOfW(fit.dof(), fit.sigma0());
      List<Integer> suspects =
          model.active.stream()
              .filter(i -> weight[i] > 0 && size(i) > limit)
              .boxed()
              .sorted(Comparator.comparingDouble(i -> -size(i)))
              .toList();
      if (suspects.isEmpty() || metres(suspects.get(0)) < beyond) {
        if (!takeBack(weight, limit)) {
          return fit;
        }
      } else if (model.active.stream().filter(i -> weight[i] == 0).count() >= allowed) {
        model.progress.warn(
            "Rejection stopped at a third of the redundancy, with suspects left. The standard"
                + " deviations are probably too small.");
        return fit;
      } else if (!reject(suspects, weight)) {
        return fit;
      }
      fit = model.fit(fit.state(), weight);
    }
  }

  private double size(int observation) {
    return Math.abs(fit.reliability().w[observation]);
  }

  /** An angle counts across its longer sight; but a long sight alone does not make it gross. */
  private double metres(int observation) {
    Observation o = model.network.observation(observation);
    double residual = Math.abs(fit.residual()[observation]);
    if (!o.kind().angular()) {
      return residual;
    }
    return size(observation) < GROSS
        ? 0
        : residual
            * Arrays.stream(o.points())
                .mapToDouble(p -> fit.state().length(o.station(), p))
                .max()
                .orElse(0);
  }

  private boolean reject(List<Integer> suspects, double[] weight) {
    int worst = suspects.get(0);
    List<Integer> tied =
        suspects.stream().takeWhile(i -> size(i) > size(worst) * (1 - 1e-5)).toList();
    int set = model.network.observation(worst).set();
    if (tied.size() > 1
        && !(tied.size() == 2 && set >= 0 && model.network.observation(tied.get(1)).set() == set)) {
      model.progress.warn(
          "Rejection stopped: the network cannot tell which of these holds the blunder: "
              + Words.list(tied.stream().map(model.network::describe).toList())
              + ". Measure them again.");
      return false;
    }
    BitSet near = new BitSet();
    for (int i : suspects) {
      if (i != worst
          && (weight.length <= ONE_AT_A_TIME
              || size(i) < 0.7 * size(worst)
              || metres(i) < beyond)) {
        break;
      }
      int[] points = model.network.observation(i).points();
      if (Arrays.stream(points).noneMatch(near::get)) {
        weight[i] = 0;
      }
      Arrays.stream(points).forEach(near::set);
    }
    return true;
  }

  private boolean takeBack(double[] weight, double limit) {
    int[] innocent =
        model.active.stream()
            .filter(i -> weight[i] == 0 && size(i) <= limit && !takenBack.get(i))
            .toArray();
    for (int i : innocent) {
      weight[i] = 1;
      takenBack.set(i);
    }
    return innocent.length > 0;
  }
}
