package org.surveynet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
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

  private List<Object> notCovered() {
    return column("SELECT value FROM summary WHERE key LIKE 'not_covered_%'");
  }

  @Test
  void aFailureSaysWhy() {
    blunder();
    assertThat(ok("adjust @in --max-point-sd 500").out())
        .containsSubsequence(
            "Verdict: fail",
            "larger than the stated precisions",
            "distance A-P (observations.csv, row 2)");
  }

  @Test
  void aPassNamesTheSideShotAndTheAssumedPrecision() {
    job(
        POINTS + "S,new,,\n",
        OBSERVATIONS.replace(",2\n", ",\n") + "direction,P,,S,180,\ndistance,P,,S,20,\n");
    ok("adjust @in --sd-direction 2");
    assertThat(summary("verdict")).isEqualTo("pass");
    assertThat(notCovered())
        .anyMatch(text -> text.toString().startsWith("Nothing checks S:"))
        .anyMatch(text -> text.toString().contains("of the distance observations were assumed"));
  }

  @Test
  void aPassAfterRejectionNamesWhatWasRejected() {
    blunder();
    ok("adjust @in --reject");
    assertThat(summary("verdict")).isEqualTo("pass");
    assertThat(notCovered()).anyMatch(text -> text.toString().contains("rejected: distance A-P"));
  }

  @Test
  void aMetLimitIsNoPassWhereNothingWasTested() {
    job(POINTS, HEADER + "distance,B,,P,300,2\ndistance,C,,P,400,2\n");
    ok("adjust @in --max-point-sd 500");
    assertThat(List.of(summary("verdict"), summary("reason_1")))
        .containsExactly(
            "not assessed", "Nothing is redundant, so no observation could be tested.");
  }

  @Test
  void aBlunderThatHadToBeLeftOutFails() {
    job(POINTS, OBSERVATIONS.replace("500.000", "5000.000") + "distance,P,,B,300.001,2\n");
    for (String options : List.of("", "--robust igg3")) {
      ok("adjust @in " + options);
      assertThat(summary("verdict")).as(options).isEqualTo("fail");
    }
  }
}
