package org.surveynet.internal.quality;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.hipparchus.distribution.discrete.PoissonDistribution;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.solve.Solution;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;

/**
 * Whether a blunder is left among the observations, and whether rejection has dealt soundly with
 * the others.
 */
final class BlunderTest {
  private final Estimation estimation;
  private final Solution tested;
  private final Network network;
  private final Significance flags;
  private final TestLevels levels;
  private final Progress progress;

  BlunderTest(Estimation estimation, TestLevels levels, Progress progress) {
    this.estimation = estimation;
    this.levels = levels;
    this.progress = progress;
    tested = estimation.tested();
    network = tested.network();
    flags = estimation.estimator().significance();
  }

  /** The observations that are beyond chance, allowing for their number; the worst first. */
  List<Integer> beyondChance() {
    Significance byTau = level(true);
    boolean tauIsStricter =
        flags.useTau() && byTau.limitOfW(tested.dof(), tested.sigma0()) < byTau.criticalW();
    return Suspects.ranked(tested, level(tauIsStricter));
  }

  private Significance level(boolean tau) {
    long groups =
        network.covariance().groups().filter(g -> network.covariance().groupEnd(g) > g + 1).count();
    return new Significance(
        levels.ofWorst(flags, network.observations().size() + groups), flags.power(), tau);
  }

  /**
   * Whether an observation stands out from the scatter of its kind, or else explains all the misfit
   * by itself.
   */
  boolean standsOut(int observation) {
    double wider = Scatter.of(tested).of(network.observation(observation));
    return wider == 1
        || tested.score(observation) > wider * level(false).criticalW()
        || explainsAll(observation);
  }

  /** Whether the other observations agree without this one. */
  boolean explainsAll(int observation) {
    double score = tested.score(observation);
    int rest = tested.dof() - (int) network.covariance().group(observation).count();
    return rest < 1
        || tested.squares() - score * score
            < new ChiSquaredDistribution(rest).inverseCumulativeProbability(1 - levels.alpha() / 2);
  }

  Finding finding(List<Integer> beyond) {
    if (beyond.isEmpty()) {
      return Finding.pass("finding.no_blunder");
    }
    int worst = beyond.get(0);
    if (!standsOut(worst)) {
      Observation o = network.observation(worst);
      double wider = Scatter.of(tested).of(o);
      return wider > 1.2 * tested.sigma0() || network.kinds().size() == 1
          ? Finding.fail("finding.scatter", o.kind().label(), Argument.number(wider, 1))
          : Finding.fail("finding.scatter_all");
    }
    long equal =
        beyond.stream().filter(i -> tested.score(i) > tested.score(worst) * (1 - 1e-4)).count() - 1;
    progress.warn(
        Message.of(
            equal > 0 ? "suspect.likely_among" : "suspect.likely",
            Suspects.describe(
                estimation.estimator().robust() == Robust.NONE
                        || Double.isNaN(estimation.solution().w(worst))
                    ? tested
                    : estimation.solution(),
                worst),
            equal));
    return Finding.fail(
        "finding.blunder",
        network.describe(worst),
        Argument.number(tested.score(worst), 1),
        Argument.number(level(false).criticalW(), 1));
  }

  /**
   * What the user had rejected is named and no longer judged, unless rejection may have hit the
   * wrong ones.
   */
  Verdict ofRejected() {
    List<Integer> rejected = Suspects.rejected(tested);
    if (rejected.isEmpty()) {
      return Verdict.OPEN;
    }
    Argument names = Argument.list(rejected.stream().map(network::describe).toList());
    progress.warn(Message.of("rejection.done", names));
    Verdict verdict = Verdict.OPEN.except(Message.of("uncovered.rejected", names));
    List<Finding> failures = new ArrayList<>();
    if (!estimation.estimator().rejects()) {
      verdict = verdict.and(Finding.fail("finding.gross", names));
    }
    estimation
        .rivals()
        .forEach(
            (group, others) ->
                failures.add(
                    Finding.fail(
                        "finding.rivals",
                        network.describe(group),
                        Argument.or(others.stream().map(network::describe).toList()))));
    long slight = rejected.stream().filter(i -> tested.score(i) < 2 * flags.criticalW()).count();
    if (slight > 1
        && new PoissonDistribution(flags.alpha() * network.observations().size())
                .cumulativeProbability((int) slight - 2)
            > 0.95) {
      failures.add(Finding.fail("finding.many_rejected", slight));
    }
    failures.forEach(finding -> progress.warn(finding.reason()));
    return verdict.and(new Verdict(failures, List.of()));
  }
}
