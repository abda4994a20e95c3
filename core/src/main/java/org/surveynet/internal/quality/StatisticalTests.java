package org.surveynet.internal.quality;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.solve.Solution;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;

/**
 * The tests of an adjustment and their verdict.
 *
 * @param global null without redundancy
 * @param suspects the flagged observations, the most likely blunder first
 * @param controlWanted whether the fixed points were to be tested
 * @param control null if they were not, or could not be
 * @param controlFails whether their strain is beyond chance, allowing for the other tests
 * @param suspectControl the fixed points that are flagged, which happens at the full level already
 */
public record StatisticalTests(
    @Nullable GlobalTest global,
    List<Integer> suspects,
    boolean controlWanted,
    @Nullable ControlTest control,
    boolean controlFails,
    List<ControlTest.Shift> suspectControl,
    Verdict verdict) {
  /** Up to this many observations the fixed points are tested unasked. */
  private static final int SMALL = 2000;

  public static StatisticalTests of(Estimation estimation, TestLevels levels, Progress progress) {
    Solution tested = estimation.tested();
    GlobalTest global = GlobalTest.of(tested, levels.alpha()).orElse(null);
    BlunderTest blunders = new BlunderTest(estimation, levels, progress);
    List<Integer> beyond = blunders.beyondChance();
    boolean wanted =
        levels.control() == TestLevels.Control.ON
            || (levels.control() == TestLevels.Control.AUTO
                && (tested.network().observations().size() <= SMALL
                    || (global != null && global.tooLarge() && global.sigma0() > 1.05)));
    ControlTest control =
        wanted
            ? ControlTest.of(
                    forControl(
                        estimation, !beyond.isEmpty() || (global != null && global.tooLarge())),
                    progress)
                .orElse(null)
            : null;
    boolean controlFails = control != null && control.chance() < levels.ofControl();
    boolean controlAlone =
        control != null
            && controlFails
            && control.observationsAgree(levels.alpha() / 2)
            && (beyond.isEmpty() || !blunders.explainsAll(beyond.get(0)));
    Verdict verdict = controlAlone ? ofControl(tested, control, levels, progress) : Verdict.OPEN;
    verdict =
        verdict.and(
            global == null
                ? Finding.notAssessed("finding.no_redundancy")
                : finding(global, progress));
    if (global != null && !controlAlone) {
      verdict = verdict.and(blunders.finding(beyond));
    }
    verdict = verdict.and(blunders.ofRejected());
    if (levels.control() != TestLevels.Control.OFF) {
      verdict = verdict.and(RivalControl.of(tested, progress));
    }
    if (!controlAlone) {
      verdict = verdict.and(ofControl(tested, control, levels, progress));
    }
    List<Integer> suspects =
        suspects(estimation, beyond.stream().limit(1).filter(blunders::standsOut).toList());
    return new StatisticalTests(
        global,
        suspects,
        wanted,
        control,
        controlFails,
        control == null ? List.of() : control.suspects(levels.alpha()),
        verdict.and(gaps(estimation, suspects, levels)));
  }

  private static Finding finding(GlobalTest global, Progress progress) {
    Argument sigma0 = Argument.number(global.sigma0(), 2);
    if (global.tooLarge()) {
      progress.warn(Message.of(global.sigma0() > 10 ? "global.gross" : "global.too_large", sigma0));
    } else if (global.tooSmall() && global.sigma0() >= 1e-5) {
      progress.warn(Message.of("global.too_small", sigma0));
    }
    Argument upper = Argument.number(global.upper(), 2);
    return global.tooLarge()
        ? Finding.fail("finding.global_fails", sigma0, upper)
        : Finding.pass("finding.global_passes", sigma0, upper);
  }

  /** A blunder that has failed the job already must not put the blame on a fixed point too. */
  private static Solution forControl(Estimation estimation, boolean failed) {
    Solution tested = estimation.tested();
    return !failed || estimation.outliers().isEmpty()
        ? tested
        : tested
            .again(tested.weights().withTrust(estimation.outliers(), 0))
            .result()
            .orElse(tested);
  }

  /** A clear blunder stays flagged where variance components have widened its limit. */
  private static List<Integer> suspects(Estimation estimation, List<Integer> clear) {
    Solution solution = estimation.solution();
    List<Integer> ranked = Suspects.ranked(solution, estimation.estimator().significance());
    return ranked.isEmpty() && estimation.estimator().varianceComponents()
        ? clear.stream().map(solution::leader).toList()
        : ranked;
  }

  private static Verdict ofControl(
      Solution tested, @Nullable ControlTest control, TestLevels levels, Progress progress) {
    Network network = tested.network();
    if (control == null) {
      boolean anyFixed =
          network.points().stream()
              .anyMatch(p -> p.role() == Role.FIXED || p.heightRole() == Role.FIXED);
      return anyFixed ? Verdict.OPEN.except(Message.of("uncovered.control")) : Verdict.OPEN;
    }
    Verdict verdict =
        Verdict.of(
            control.chance() < levels.ofControl()
                ? Finding.fail("finding.control_fails")
                : Finding.pass("finding.control_passes"));
    if (!control.blind().isEmpty()) {
      verdict =
          verdict.except(
              Message.of(
                  "uncovered.control_blind",
                  Argument.points(control.blind().stream().map(network::id).toList())));
    }
    if (control.suspects(levels.alpha()).isEmpty()) {
      return verdict;
    }
    ControlTest.Shift worst = control.shifts().get(0);
    progress.warn(
        Message.of(
            Double.isNaN(control.freeSigma0()) ? "control.strain_alone" : "control.strain",
            Argument.number(control.freeSigma0(), 2),
            Argument.point(network.id(worst.point())),
            Argument.smallLength(worst.distance())));
    return verdict.except(
        Message.of("uncovered.control_suspect", Argument.point(network.id(worst.point()))));
  }

  private static Verdict gaps(Estimation estimation, List<Integer> suspects, TestLevels levels) {
    Verdict verdict = Coverage.of(estimation.tested());
    if (!suspects.isEmpty()) {
      verdict =
          verdict.except(
              Message.of(
                  "uncovered.suspects",
                  Argument.list(
                      suspects.stream().map(estimation.solution().network()::describe).toList())));
    }
    return levels.alpha() < TestLevels.USUAL.alpha()
        ? verdict.except(Message.of("uncovered.level", Argument.number(levels.alpha())))
        : verdict;
  }
}
