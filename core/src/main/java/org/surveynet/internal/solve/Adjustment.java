package org.surveynet.internal.solve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.State;
import org.surveynet.internal.sparse.Cholesky;
import org.surveynet.internal.start.Start;
import org.surveynet.internal.text.Decimals;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Refusal;
import org.surveynet.internal.text.Words;

/** The rigorous adjustment of a measured network, and the precision estimate of a planned one. */
public final class Adjustment {
  private final Network network;
  private final Settings settings;
  private final Progress progress;
  private final Screening screening;

  private Adjustment(Network network, Settings settings, Progress progress) {
    this.network = network;
    this.settings = settings;
    this.progress = progress;
    screening = new Screening(network);
  }

  /** Plain least squares. */
  public static Solution run(Network network) {
    return run(network, Settings.PLAIN, Progress.NONE);
  }

  /**
   * Adjusts the network, or estimates its precision if its observations have no values.
   *
   * @throws Refusal if points are undetermined, the datum is missing or nothing converges
   */
  public static Solution run(Network network, Settings settings, Progress progress) {
    if (network.observations().isEmpty()) {
      throw new Refusal(
          Problem.UNDETERMINED, "Nothing is measured or planned. Give sides or observations.");
    }
    return new Adjustment(network, settings, progress).solveWhatIsDetermined();
  }

  /** Goes on after undetermined points even where it will refuse them, so as to name them all. */
  private Solution solveWhatIsDetermined() {
    while (!screening.active.isEmpty()) {
      try {
        return solve();
      } catch (Undetermined e) {
        screening.exclude(e.findings);
      } catch (Refusal e) {
        throw settings.skipUndetermined() || screening.findings.isEmpty() ? e : refusal();
      }
    }
    throw refusal();
  }

  private Refusal refusal() {
    return new Refusal(
        Problem.UNDETERMINED,
        "The network is not determined. "
            + screening.describe(screening.findings)
            + (settings.skipUndetermined() || screening.active.isEmpty()
                ? ""
                : " To compute the rest, use --skip-undetermined."));
  }

  private Solution solve() {
    Subnetworks parts = new Subnetworks(network, screening.active);
    screening.checkTies(parts);
    Start start = new Start(network, screening.active, progress);
    screening.checkStart(parts, start);
    PreparedNetwork model =
        new PreparedNetwork(network, screening.active, parts, start.state(), progress);
    if (model.unknowns.count() == 0 && !screening.findings.isEmpty()) {
      throw refusal();
    }
    Fit fit = firstFit(model, start);
    screening.checkStrength(new Solution(model, fit, fit.weight(), List.of(), Map.of()), progress);
    if (!screening.findings.isEmpty() && !settings.skipUndetermined()) {
      throw refusal();
    }
    Solution solution = reweight(model, fit);
    warn(model, start, solution);
    return solution;
  }

  /**
   * Gross blunders can wreck the iteration: they go at once if rejection is on, else if they do.
   */
  private Fit firstFit(PreparedNetwork model, Start start) {
    BitSet gross = start.gross();
    if (gross.isEmpty() || gross.cardinality() > Math.max(1, screening.active.cardinality() / 10)) {
      return model.fit(start.state(), model.unitWeights());
    }
    double[] weight = model.unitWeights();
    gross.stream().forEach(i -> weight[i] = 0);
    Fit without;
    try {
      without = model.fit(start.state(), weight);
    } catch (Undetermined | Refusal e) {
      return model.fit(start.state(), model.unitWeights());
    }
    boolean confirmed =
        without.dof() > 0
            && gross.stream()
                .allMatch(
                    i ->
                        Math.abs(without.reliability().w[i]) > 100 * Math.max(1, without.sigma0()));
    if (confirmed && (settings.reject() || settings.robust() != Robust.NONE)) {
      return without;
    }
    try {
      return model.fit(without.state(), model.unitWeights());
    } catch (Undetermined | Refusal e) {
      if (!confirmed) {
        throw e;
      }
      progress.warn(
          "Rejected, because with so gross a blunder the adjustment does not converge: "
              + Words.list(gross.stream().mapToObj(network::describe).toList())
              + ".");
      return without;
    }
  }

  private Solution reweight(PreparedNetwork model, Fit first) {
    Map<String, Double> factors = new LinkedHashMap<>();
    Fit fit = first;
    boolean measured = network.measured();
    if (measured && settings.reject()) {
      fit = new Rejection(model, fit, settings).run();
    }
    if (measured && settings.varianceComponents()) {
      fit = Reweighting.varianceComponents(model, fit, factors);
    }
    double[] fullWeight = fit.weight();
    if (measured && settings.robust() != Robust.NONE) {
      fit = Reweighting.robust(model, fit, settings.robust());
    }
    return new Solution(model, fit, fullWeight, screening.findings, factors);
  }

  private void warn(PreparedNetwork model, Start start, Solution solution) {
    if (!solution.leftOut().isEmpty()) {
      progress.warn("Left out as undetermined. " + screening.describe(solution.leftOut()));
    }
    if (!start.moved().isEmpty()) {
      progress.warn(
          "The given positions of "
              + Words.list(start.moved().stream().mapToObj(network::id).toList())
              + " are far from what the observations say, and were taken as a sketch only.");
    }
    if (model.inaccurate()) {
      progress.warn(
          "The network is so weak, or its weights so unequal, that rounding may spoil its largest"
              + " standard deviations by "
              + Decimals.fixed(50 * model.rounding, 1)
              + " %.");
    }
  }

  /**
   * The whole a-priori covariance matrix of a plan's coordinates, for small networks.
   *
   * @param parameters the wanted coordinates, each as {@link Parameters#coordinate}; all must be
   *     solved for
   */
  public static double[][] fullCovariance(Network plan, int[] parameters) {
    BitSet active = plan.allObservations();
    State state = new Start(plan, active, Progress.NONE).state();
    PreparedNetwork model =
        new PreparedNetwork(plan, active, new Subnetworks(plan, active), state, Progress.NONE);
    double[] weight = model.unitWeights();
    model.equations.blocks.forEach(block -> block.prepare(plan, weight));
    model.equations.linearise(state, weight);
    Cholesky factor = model.factorise(state, weight);
    Datum.Transformation transformation = model.datum.transformation(factor, state);
    int[] columns = Arrays.stream(parameters).map(i -> model.unknowns.column[i]).toArray();
    return Arrays.stream(columns)
        .parallel()
        .mapToObj(
            a -> {
              double[] unit = new double[model.unknowns.count()];
              unit[a] = 1;
              double[] solved = factor.solve(unit);
              return Arrays.stream(columns)
                  .mapToDouble(b -> solved[b] + transformation.correction(a, b))
                  .toArray();
            })
        .toArray(double[][]::new);
  }
}
