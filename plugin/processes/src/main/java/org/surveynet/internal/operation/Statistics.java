package org.surveynet.internal.operation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.declare.Param;
import org.surveynet.internal.declare.Run;
import org.surveynet.internal.input.SurveyTables;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.output.Columns;
import org.surveynet.internal.quality.ControlTest;
import org.surveynet.internal.quality.GlobalTest;
import org.surveynet.internal.quality.Suspects;
import org.surveynet.internal.solve.Significance;
import org.surveynet.internal.solve.Solution;
import org.surveynet.internal.text.Decimals;
import org.surveynet.internal.text.Words;

/**
 * The statistical tests of an adjustment, noted in the summary and, where they fail, as warnings.
 */
final class Statistics {
  static final Param<Double> GLOBAL_ALPHA =
      Param.number("global_alpha", 1e-9, 0.5).or(0.05).advanced();
  static final Param<String> CONTROL_TEST =
      Param.choice("control_test", "auto", "on", "off").or("auto").advanced();

  private static final int LISTED = 10;

  final List<Integer> suspects;
  final @Nullable ControlTest control;
  private final Run run;
  private final SurveyTables survey;
  private final Solution solution;
  private final Network network;

  Statistics(Run run, SurveyTables survey, Solution solution, Significance significance) {
    this.run = run;
    this.survey = survey;
    this.solution = solution;
    network = solution.network();
    double alpha = run.arguments().get(GLOBAL_ALPHA);
    Optional<GlobalTest> global = GlobalTest.of(solution, alpha);
    boolean tooLarge = global.filter(GlobalTest::tooLarge).isPresent();
    suspects = Suspects.ranked(solution, significance);
    // Among many observations some are suspect by chance; the verdict allows for their number.
    double clear =
        new Significance(
                Math.min(significance.alpha(), alpha / network.observations().size()),
                significance.power(),
                significance.useTau())
            .limitOfW(solution.dof(), solution.sigma0());
    boolean blunder = !suspects.isEmpty() && Math.abs(solution.w(suspects.get(0))) > clear;
    run.note(
        "verdict", Columns.verdict(global.isEmpty() ? Double.NaN : tooLarge || blunder ? 2 : 0));
    run.note("iterations", solution.iterations());
    noteGlobal(global);
    noteSuspects(significance, blunder);
    solution
        .varianceFactors()
        .forEach(
            (kind, factor) -> {
              run.note("sd_factor_" + kind, factor);
              if (factor > 1.5) {
                run.judge("fail");
                run.warn(
                    "The "
                        + kind
                        + " observations scatter "
                        + Decimals.fixed(factor, 1)
                        + " times more than stated. A blunder can cause such a factor.");
              }
            });
    String wish = run.arguments().get(CONTROL_TEST);
    boolean wanted =
        wish.equals("on")
            || (wish.equals("auto")
                && (network.observations().size() <= 2000
                    || (tooLarge && solution.sigma0() > 1.05)));
    control = wanted ? ControlTest.of(solution, alpha, run).orElse(null) : null;
    noteControl(wanted);
  }

  private void noteGlobal(Optional<GlobalTest> global) {
    run.note(
        "global_test",
        global
            .map(g -> g.tooLarge() ? "too large" : g.tooSmall() ? "too small" : "pass")
            .orElse("not applicable"));
    run.note("sigma0_lower", global.map(GlobalTest::lower).orElse(Double.NaN));
    run.note("sigma0_upper", global.map(GlobalTest::upper).orElse(Double.NaN));
    String sigma0 = "sigma0 is " + Decimals.fixed(solution.sigma0(), 2);
    if (global.filter(GlobalTest::tooLarge).isPresent()) {
      run.warn(
          "The global test fails: "
              + sigma0
              + (solution.sigma0() > 10
                  ? ". The observations contradict each other grossly; do not use these"
                      + " coordinates."
                  : ". Look for a blunder or a wrong fixed point, or the standard deviations are"
                      + " too small."));
    } else if (global.filter(GlobalTest::tooSmall).isPresent() && solution.sigma0() >= 1e-5) {
      run.warn(
          "The residuals are smaller than the standard deviations let one expect: "
              + sigma0
              + ". Precisions that are scaled by it may be too hopeful; compare --variance"
              + " apriori.");
    }
  }

  private void noteSuspects(Significance significance, boolean blunder) {
    run.note("test", significance.useTau() ? "tau" : "w");
    run.note("alpha", significance.alpha());
    run.note("critical_w", significance.criticalW());
    run.note("critical_tau", significance.criticalTau(solution.dof()));
    run.note("suspects", suspects.size());
    run.note("suspects_by_chance", significance.alpha() * network.observations().size());
    list("suspect_", suspects);
    List<Integer> rejected =
        IntStream.range(0, network.observations().size())
            .filter(solution::rejected)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -Math.abs(solution.w(i))))
            .toList();
    run.note("rejected", rejected.size());
    list("rejected_", rejected);
    if (!rejected.isEmpty()) {
      run.warn("Rejected: " + Words.list(rejected.stream().map(network::describe).toList()) + ".");
    }
    if (blunder) {
      long equal =
          suspects.stream()
              .filter(
                  i -> Math.abs(solution.w(i)) > Math.abs(solution.w(suspects.get(0))) * (1 - 1e-4))
              .count();
      run.warn(
          "The most likely blunder is "
              + describe(suspects.get(0))
              + "."
              + (equal > 1
                  ? " The network cannot tell it from the next "
                      + Words.count(equal - 1, "suspect")
                      + "."
                  : ""));
    }
  }

  private void list(String prefix, List<Integer> observations) {
    IntStream.range(0, Math.min(LISTED, observations.size()))
        .forEach(k -> run.note(prefix + (k + 1), describe(observations.get(k))));
  }

  private String describe(int i) {
    double bias = solution.bias(i);
    String size =
        network.observation(i).kind().angular()
            ? survey.angleUnit().formatSmall(bias)
            : Decimals.fixed(1000 * bias, 1) + " mm";
    return network.describe(i)
        + ": "
        + (bias > 0 ? "+" : "")
        + size
        + ", w = "
        + Decimals.fixed(solution.w(i), 1);
  }

  private void noteControl(boolean wanted) {
    run.note(
        "control_test",
        control == null
            ? wanted ? "not applicable" : "not run"
            : control.passed() ? "pass" : "fail");
    if (control != null) {
      run.note("free_sigma0", control.freeSigma0());
    }
    if (control != null && !control.passed() && !control.shifts().isEmpty()) {
      ControlTest.Shift worst = control.shifts().get(0);
      run.note("control_suspect", network.id(worst.point()));
      run.warn(
          "The fixed points strain the network: without them sigma0 is "
              + Decimals.fixed(control.freeSigma0(), 2)
              + ". "
              + network.id(worst.point())
              + " fits worst, "
              + Decimals.fixed(1000 * worst.distance(), 1)
              + " mm from its free position.");
    }
  }
}
