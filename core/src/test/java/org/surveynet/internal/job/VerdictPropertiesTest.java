package org.surveynet.internal.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.surveynet.Nets;
import org.surveynet.Surveys;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.quality.Estimator;
import org.surveynet.internal.quality.Finding;
import org.surveynet.internal.quality.Robust;
import org.surveynet.internal.quality.Significance;
import org.surveynet.internal.quality.Suspects;
import org.surveynet.internal.quality.TestLevels;
import org.surveynet.internal.solve.Adjustment;
import org.surveynet.internal.solve.Solution;
import org.surveynet.internal.standards.Order;
import org.surveynet.internal.standards.Rule;
import org.surveynet.internal.standards.Target;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;

/** What the verdict promises, over combinations of the options and kinds of observation. */
class VerdictPropertiesTest {
  private static final Target LENIENT =
      new Target(new Order("", Map.of(Rule.POINT_SD, 1e4), Map.of()), null);

  /** The bits of the number choose the options; the lowest is rejection. */
  private static AdjustJob.Result adjust(Network network, int options) {
    Estimator estimator =
        new Estimator(
            (options & 1) == 0 ? Double.POSITIVE_INFINITY : 0,
            List.of(Robust.values()).get(options >> 1 & 3),
            (options & 8) != 0,
            new Significance(0.001, 0.8, (options & 16) != 0));
    return AdjustJob.run(
        new AdjustJob.Request(
            Survey.of(network),
            false,
            estimator,
            TestLevels.USUAL,
            null,
            true,
            (options & 32) == 0 ? null : LENIENT),
        Progress.NONE);
  }

  private static boolean passes(AdjustJob.Result result) {
    return result.verdict().grade() == Finding.Grade.PASS;
  }

  @ParameterizedTest
  @EnumSource
  void aGrossBlunderPassesOnlyWhereItIsRejectedAndNamed(Surveys survey) {
    for (int options = 0; options < 64; options++) {
      Random random = new Random(1000L * survey.name().length() + options);
      Network sound = survey.network(options, 1);
      Solution clean = Adjustment.run(sound);
      int wrong =
          random
              .ints(0, sound.observations().size())
              .filter(i -> clean.redundancy(i) > 0.1)
              .findFirst()
              .orElseThrow();
      AdjustJob.Result result =
          adjust(
              Surveys.withBlunder(
                  sound,
                  wrong,
                  (random.nextBoolean() ? 1 : -1)
                      * (12 + 200 * Math.pow(random.nextDouble(), 3))
                      * clean.biasSd(wrong)),
              options);
      Solution solution = result.precision().solution();
      if ((options & 1) == 0) {
        assertThat(result.verdict().grade())
            .as("options %d", options)
            .isEqualTo(Finding.Grade.FAIL);
      } else if (passes(result)) {
        // Of two directions alone in a set either may go, since the other then has no effect.
        assertThat(sound.covariance().group(wrong))
            .as("options %d", options)
            .allMatch(
                i ->
                    solution.rejected(i)
                        || (sound.observation(i).set() >= 0 && solution.redundancy(i) < 1e-9));
        assertThat(Nets.apart(solution.state(), clean.state(), 16))
            .as("options %d", options)
            .isLessThan(0.02);
        assertThat(result.verdict().notCovered())
            .extracting(Message::key)
            .contains("uncovered.rejected");
      }
      assertThat(result.verdict().reasons()).isNotEmpty();
    }
  }

  /**
   * The stated rate is at most 5 %, and the global test alone fails 2.5 %. Three standard
   * deviations of the count are added to each.
   */
  @Test
  void soundDataFailAtTheStatedRate() {
    int runs = 1400;
    long failed =
        IntStream.range(0, runs)
            .filter(
                seed ->
                    !passes(
                        adjust(
                            List.of(Surveys.values()).get(seed % 7).network(seed, 1),
                            seed / 7 % 10 == 0 ? seed / 70 * 6 % 64 : 0)))
            .count();
    assertThat((double) failed / runs).isBetween(0.025 - 0.0125, 0.05 + 0.0175);
  }

  @ParameterizedTest
  @EnumSource
  void noEstimatorOrLimitTurnsAFailureIntoAPass(Surveys survey) {
    int failing = 0;
    for (int seed = 0; seed < 32; seed++) {
      Network borderline = survey.network(seed, 1.2);
      if (!passes(adjust(borderline, 0))) {
        failing++;
        assertThat(passes(adjust(borderline, 2 * seed))).as("seed %d", seed).isFalse();
      }
    }
    assertThat(failing).isBetween(8, 30);
  }

  /** On data without blunders no estimator is better than least squares. */
  @ParameterizedTest
  @EnumSource
  void precisionsThatAreTwiceTooSmallAreNeitherFlatteredNorPassed(Surveys survey) {
    double rejected = 0;
    double share = 0;
    for (int options = 0; options < 16; options++) {
      Network wide = survey.network(options, 2);
      AdjustJob.Result result = adjust(wide, options);
      assertThat(result.verdict().grade()).as("options %d", options).isEqualTo(Finding.Grade.FAIL);
      rejected += Suspects.rejected(result.precision().solution()).size();
      share +=
          result.precision().point(5).position()
              / adjust(wide, 0).precision().point(5).position()
              / 16;
    }
    assertThat(rejected / 8).isLessThan(1);
    assertThat(share).isBetween(0.97, 1.1);
  }
}
