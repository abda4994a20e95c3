package org.surveynet.internal.fieldbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.text.AngleUnit;

class ReductionTest {
  private static double dms(String text) {
    return AngleUnit.DEG.parse(text);
  }

  @Test
  void errorMeasuresOfTheTextbook() {
    assertThat(Mean.standardError(-5, 3, -1, 1, -2)).isCloseTo(2.83, within(5e-3));
    assertThat(Mean.averageError(-5, 3, -1, 1, -2)).isCloseTo(2.4, within(1e-12));
    assertThat(Mean.standardError(1, -5, 2, -4, -6)).isCloseTo(4.05, within(5e-3));
    assertThat(Mean.averageError(1, -5, 2, -4, -6)).isCloseTo(3.6, within(1e-12));
  }

  @Test
  void weightedMeanWithBesselsError() {
    Mean mean = Mean.of(new double[] {10, 13, 16}, new double[] {3, 2, 1}, false);
    assertThat(mean.value()).isCloseTo(12, within(1e-12));
    assertThat(mean.sdOfUnitWeight()).isCloseTo(Math.sqrt((12 + 2 + 16) / 2.0), within(1e-12));
    assertThat(mean.sdOfMean()).isCloseTo(Math.sqrt(15 / 6.0), within(1e-12));
  }

  @Test
  void chauvenetFlagsTheOutlier() {
    // The 50 lies 2.04 standard deviations out; the limit for six values is 1.73.
    assertThat(
            Mean.of(new double[] {9, 10, 10, 10, 11, 50}, new double[] {1, 1, 1, 1, 1, 1}, false)
                .doubtful()
                .stream())
        .containsExactly(5);
  }

  @Test
  void twoFacesAcrossZeroAndRoundsWithAnotherZero() {
    Rounds set =
        Rounds.of(
            List.of(
                new Rounds.Reading("1", "A", 1, dms("359-59-58")),
                new Rounds.Reading("1", "A", 2, dms("180-00-04")),
                new Rounds.Reading("1", "B", 2, dms("230-00-01")),
                new Rounds.Reading("2", "A", 1, dms("90-00-00")),
                new Rounds.Reading("2", "B", 1, dms("140-00-04"))));
    // Freed of half the 2C of -6", the angle is 49°59'57" in round 1, and 50°00'04" in round 2.
    assertThat(set.directions().get("A")).isCloseTo(dms("359-59-59.25"), within(1e-11));
    assertThat(set.directions().get("B")).isCloseTo(dms("49-59-59.75"), within(1e-11));
    assertThat(set.collimation()[0] / Angles.ARCSECOND).isCloseTo(-6, within(1e-6));
    assertThat(set.sdOfRound() / Angles.ARCSECOND).isCloseTo(3.5, within(1e-6));
  }

  @Test
  void repetitionCountsTheWholeTurns() {
    assertThat(Repetition.angle(dms("240-00-36"), 6, dms("100-00-00")))
        .isCloseTo(dms("100-00-06"), within(1e-12));
    assertThat(Repetition.sd(3, 24, 4)).isCloseTo(4.5, within(1e-12));
  }

  @Test
  void tapeCorrections() {
    TapedRun run =
        TapedRun.of(Collections.nCopies(4, new TapedRun.Bay(50, 30, 0.5)), 12.5e-6, 20, 637.1);
    assertThat(new double[] {run.temperature(), run.slope(), run.seaLevel(), run.limit()})
        .containsExactly(new double[] {0.025, -0.010, -0.020, 0.020}, within(1e-6));
  }
}
