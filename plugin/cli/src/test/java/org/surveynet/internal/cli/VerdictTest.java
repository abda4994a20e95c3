package org.surveynet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The verdict is the worst of all findings. */
class VerdictTest extends Bench {
  /** 80 mm too much in the first distance. */
  private void blunder() {
    job(
        POINTS,
        OBSERVATIONS.replace("500.000", "500.080")
            + "distance,P,,A,500.001,2\ndistance,P,,B,300.001,2\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--max-point-sd 500", "--min-side-ratio 100", "--variance-components"})
  void noOptionTurnsAFailedTestIntoAPass(String option) {
    blunder();
    ok("adjust @in " + option);
    assertThat(summary("verdict")).isEqualTo("fail");
  }
}
