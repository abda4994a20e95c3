package org.surveynet.internal.output;

import java.util.List;
import java.util.Optional;
import org.surveynet.internal.declare.Run;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.quality.ControlTest;
import org.surveynet.internal.quality.Estimation;
import org.surveynet.internal.quality.Estimator;
import org.surveynet.internal.quality.GlobalTest;
import org.surveynet.internal.quality.Robust;
import org.surveynet.internal.quality.Significance;
import org.surveynet.internal.quality.StatisticalTests;
import org.surveynet.internal.quality.Suspects;
import org.surveynet.internal.solve.Solution;

/** The summary rows of an adjustment's statistical tests. */
public final class TestRows {
  private static final int LISTED = 10;

  private TestRows() {}

  public static void addTo(Run run, Estimation estimation, StatisticalTests tests) {
    Estimator estimator = estimation.estimator();
    run.note("iterations", estimation.solution().iterations());
    Optional<GlobalTest> global = Optional.ofNullable(tests.global());
    run.note(
        "global_test",
        global
            .map(g -> g.tooLarge() ? "too large" : g.tooSmall() ? "too small" : "pass")
            .orElse("not applicable"));
    if (estimator.varianceComponents() || estimator.robust() != Robust.NONE) {
      run.note("tested_sigma0", estimation.tested().sigma0());
    }
    run.note("sigma0_lower", global.map(GlobalTest::lower).orElse(Double.NaN));
    run.note("sigma0_upper", global.map(GlobalTest::upper).orElse(Double.NaN));
    suspects(run, estimation, tests.suspects());
    estimation.varianceFactors().forEach((kind, factor) -> run.note("sd_factor_" + kind, factor));
    control(run, tests, estimation.solution().network());
  }

  private static void suspects(Run run, Estimation estimation, List<Integer> suspects) {
    Significance significance = estimation.estimator().significance();
    Solution solution = estimation.solution();
    run.note("test", significance.useTau() ? "tau" : "w");
    run.note("alpha", significance.alpha());
    run.note("critical_w", significance.criticalW());
    run.note("critical_tau", significance.criticalTau(solution.dof()));
    run.note("suspects", suspects.size());
    run.note("suspects_by_chance", significance.alpha() * solution.network().observations().size());
    list(run, "suspect_", solution, suspects);
    List<Integer> rejected = Suspects.rejected(solution);
    run.note("rejected", rejected.size());
    list(run, "rejected_", solution, rejected);
  }

  private static void list(Run run, String prefix, Solution solution, List<Integer> observations) {
    VerdictRows.numbered(
        run,
        prefix,
        observations.stream().limit(LISTED).map(i -> Suspects.describe(solution, i)).toList());
  }

  private static void control(Run run, StatisticalTests tests, Network network) {
    ControlTest control = tests.control();
    if (control == null) {
      run.note("control_test", tests.controlWanted() ? "not applicable" : "not run");
      return;
    }
    run.note("control_test", tests.controlFails() ? "fail" : "pass");
    run.note("free_sigma0", control.freeSigma0());
    tests.suspectControl().stream()
        .findFirst()
        .ifPresent(worst -> run.note("control_suspect", network.id(worst.point())));
  }
}
