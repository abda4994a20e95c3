package org.surveynet.internal.solve;

import java.util.BitSet;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.State;
import org.surveynet.internal.start.Start;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Refusal;

/** Least squares for a measured network, and the precision estimate of a planned one. */
public final class Adjustment {
  private final Network network;
  private final Settings settings;
  private final Weights weights;
  private final Progress progress;
  private final Screening screening;

  private Adjustment(Network network, Settings settings, Weights weights, Progress progress) {
    this.network = network;
    this.settings = settings;
    this.weights = weights;
    this.progress = progress;
    screening = new Screening(network);
  }

  /** Plain least squares; a failure is thrown. */
  public static Solution run(Network network) {
    return run(network, Settings.PLAIN, Progress.NONE);
  }

  /** A failure is thrown. */
  public static Solution run(Network network, Settings settings, Progress progress) {
    return attempt(network, settings, progress).orRefuse();
  }

  /** Adjusts the network, or estimates its precision if its observations have no values. */
  public static Attempt attempt(Network network, Settings settings, Progress progress) {
    return attempt(network, settings, Weights.stated(network), progress);
  }

  public static Attempt attempt(
      Network network, Settings settings, Weights weights, Progress progress) {
    return network.observations().isEmpty()
        ? new Attempt.Failed(Problem.UNDETERMINED, Message.of("solve.empty"))
        : new Adjustment(network, settings, weights, progress).solveWhatIsDetermined();
  }

  /** Goes on after undetermined points even where it will refuse them, so as to name them all. */
  private Attempt solveWhatIsDetermined() {
    while (!screening.active.isEmpty()) {
      try {
        return solve();
      } catch (Undetermined e) {
        screening.exclude(e.findings);
      } catch (Refusal e) {
        return settings.skipUndetermined() || screening.findings.isEmpty()
            ? new Attempt.Failed(e.problem(), e.reason())
            : undetermined();
      }
    }
    return undetermined();
  }

  private Attempt undetermined() {
    return new Attempt.Failed(
        Problem.UNDETERMINED,
        Message.of(
            settings.skipUndetermined() || screening.active.isEmpty()
                ? "solve.undetermined"
                : "solve.partly_undetermined",
            UndeterminedPoint.describe(network, screening.findings)));
  }

  private Attempt solve() {
    Subnetworks parts = new Subnetworks(network, screening.active);
    screening.checkTies(parts);
    Start start = new Start(network, screening.active, progress);
    screening.checkStart(parts, start);
    PreparedNetwork model = new PreparedNetwork(network, screening, parts, start.state(), progress);
    if (model.unknowns.count() == 0 && !screening.findings.isEmpty()) {
      return undetermined();
    }
    Solution solution = firstFit(model, start);
    double rounding = model.rounding;
    WeakGeometry.check(model, solution);
    if (!screening.findings.isEmpty() && !settings.skipUndetermined()) {
      return undetermined();
    }
    warn(start, solution, rounding);
    return new Attempt.Solved(solution);
  }

  /**
   * Gross blunders can wreck the iteration: they go at once if the settings allow, else if they do.
   */
  private Solution firstFit(PreparedNetwork model, Start start) {
    BitSet gross = start.gross();
    if (gross.isEmpty() || gross.cardinality() > Math.max(1, screening.active.cardinality() / 10)) {
      return model.solve(start.state(), weights);
    }
    Solution without;
    try {
      without = model.solve(start.state(), weights.withTrust(gross, 0));
    } catch (Undetermined | Refusal e) {
      return model.solve(start.state(), weights);
    }
    boolean confirmed =
        without.dof() > 0
            && gross.stream().allMatch(i -> without.score(i) > 100 * Math.max(1, without.sigma0()));
    if (confirmed && settings.dropGross()) {
      return without;
    }
    try {
      return model.solve(without.state(), weights);
    } catch (Undetermined | Refusal e) {
      if (!confirmed) {
        throw e;
      }
      progress.warn(
          Message.of(
              "solve.gross_rejected",
              Argument.list(gross.stream().mapToObj(network::describe).toList())));
      return without;
    }
  }

  private void warn(Start start, Solution solution, double rounding) {
    if (!solution.leftOut().isEmpty()) {
      progress.warn(
          Message.of("solve.left_out", UndeterminedPoint.describe(network, solution.leftOut())));
    }
    if (!start.moved().isEmpty()) {
      progress.warn(
          Message.of(
              "solve.sketch",
              Argument.points(start.moved().stream().mapToObj(network::id).toList())));
    }
    if (rounding >= PreparedNetwork.ACCURATE) {
      progress.warn(Message.of("solve.rounding", Argument.number(50 * rounding, 1)));
    }
  }

  /**
   * The a-priori covariances among coordinates of a plan that is known to be determined, without
   * the rest of a solution.
   */
  public static double[][] fullCovariance(Network plan, int[] parameters) {
    Screening all = new Screening(plan);
    State state = new Start(plan, all.active, Progress.NONE).state();
    return new PreparedNetwork(plan, all, new Subnetworks(plan, all.active), state, Progress.NONE)
        .covariance(state, Weights.stated(plan), parameters);
  }
}
