package org.surveynet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Leica GSI from total stations. */
class GsiTest extends InstrumentBench {
  private static final double[] A = {100, 200, 50};
  private static final double[] B = {100, 260, 51};
  private static final double[] C = {150, 190, 49};
  private static final double[] N = {120, 230, 52};
  private static final double[] S = {135, 240, 50.5};

  private static GsiWriter known() {
    return new GsiWriter(16, '4', '6').known("A", A).known("B", B).known("C", C);
  }

  private static GsiWriter onA() {
    return known().station("A", A, 1.5).sight("B", A, 1.5, B, 0);
  }

  @ParameterizedTest
  @CsvSource({"8,2,0", "8,4,6", "8,3,1", "16,5,8", "16,4,7", "16,2,6"})
  void randomPointsComeBackInEveryUnit(int width, char angle, char length) {
    Random random = new Random(width * angle + length);
    GsiWriter gsi = new GsiWriter(width, angle, length).known("A", A).known("B", B);
    gsi.line(41, "21").word("42....+", "A").word("43....+", "1612");
    double zero = 6 * random.nextDouble();
    gsi.sight("B", A, 1.612, B, zero);
    List<double[]> truth = Stream.generate(() -> Polar.near(A, random)).limit(12).toList();
    for (int p = 0; p < truth.size(); p++) {
      gsi.sight("P " + p, A, 1.612, truth.get(p), zero).word("560..6+", "101530");
    }
    adjusted(gsi.toString());
    for (int p = 0; p < truth.size(); p++) {
      assertPlace("P " + p, truth.get(p), 1e-3);
    }
  }

  @Test
  void aResectionTakesTheSightingsBeforeItsRecord() {
    GsiWriter gsi = onA().sight("N", A, 1.5, N, 0);
    gsi.sight("B", S, 1.4, B, 1).sight("C", S, 1.4, C, 1);
    gsi.line(11, "S").angle("25.34", 1).place(84, '4', S).length("88..1", 1.4);
    double[] far = {160, 250, 48};
    assertThat(adjusted(gsi.sight("F", S, 1.4, far, 0).toString())).contains("lines 7, 8");
    assertThat(sights("slope")).containsExactly("A>B", "A>N", "S>B", "S>C", "S>F");
    assertPlace("F", far, 1e-3);
  }

  @Test
  void aResectionWithoutItsSightingsIsNamed() {
    GsiWriter gsi = onA().line(11, "S").place(84, '4', S).sight("N", S, 0, N, 0);
    assertThat(imported(gsi.toString())).contains("station S on line 6 is a resection");
    assertThat(sights("slope")).containsExactly("A>B", "S>N");
  }

  @Test
  void aSightingMayNameItsStationOrGiveItsPlace() {
    GsiWriter gsi = onA().sight("N", B, 0, N, 0).word("16....+", "B").place(84, '1', B);
    imported(gsi.sight("N", C, 0, N, 0).place(84, '1', C).toString());
    assertThat(sights("slope")).containsExactly("A>B", "B>N", "C>N");
  }

  @Test
  void coordinatesShowASetUpWithoutARecordAndANameUsedTwice() {
    double[] other = {90, 215, 49};
    GsiWriter gsi = onA();
    gsi.sight("1", A, 1.5, N, 0)
        .place(81, '0', N)
        .sight("2", A, 1.5, other, 0)
        .place(81, '0', other);
    gsi.sight("3", S, 1.5, N, 0).place(81, '0', N).sight("2", S, 1.5, C, 0).place(81, '0', C);
    assertThat(imported(gsi.toString()))
        .contains("without a station record", "renamed by line: 2@9");
    assertThat(sights("slope"))
        .containsExactly("A>B", "A>1", "A>2", "STATION@8>3", "STATION@8>2@9");
    assertPlace("STATION@8", S, 2e-4);
  }

  @Test
  void anUnorientedCircleIsNoNewSetUp() {
    GsiWriter gsi = known().station("A", A, 1.5);
    for (int p = 0; p < 40; p++) {
      double[] place = {110 + 0.5 * p, 230, 50};
      gsi.sight("P" + p, A, 1.5, place, 0.02).place(81, '0', place);
    }
    imported(gsi.toString());
    assertThat(column("SELECT DISTINCT station FROM observations")).containsExactly("A");
  }

  @Test
  void dashesAndAZeroDistanceAreNoReadings() {
    GsiWriter gsi = onA().line(11, "N").angle("21.32", 1).word("22.324+", "-----");
    imported(gsi.length("31..0", 0).toString());
    assertThat(column("SELECT kind FROM observations WHERE target = 'N'"))
        .containsExactly("direction");
  }

  @Test
  void bentLayoutsAreRead() {
    String whole = onA().sight("N", A, 1.5, N, 0).toString();
    assertThat(
            imported(
                whole
                    .replace("86..16+", "86..+")
                    .replace("83..16+0000000000500000", "83..16+50.0000")))
        .contains("standard width: 86");
    assertPlace("A", A, 1e-9);
    assertThat(adjusted(whole.replaceAll("(\\d\\d\\.\\.[01])6", "$10"))).contains("four decimals");
    assertPlace("N", N, 1e-3);
  }

  @Test
  void whatMayChangeAResultIsNotPassedOverInSilence() {
    GsiWriter gsi = onA().line(41, "FENCE").line(41, "7").word("42....+", "B");
    gsi.sight("N", A, 1.5, N, 0).word("38..00+", "150").length("32..0", 30).length("88..1", 1.7);
    assertThat(imported(gsi.toString()))
        .contains("41 (1)", "code block on line 7", "not used: 38", "(word 32)", "height changes");
  }

  @Test
  void aDamagedSightingIsLeftOutAndADamagedStationRefused() {
    String whole = onA().sight("N", A, 1.5, N, 0).toString();
    assertThat(imported(whole.replaceFirst("31\\.\\.06\\+0", "31..06+")))
        .contains("line 5", "left out");
    assertThat(sights("slope")).containsExactly("A>N");
    write("job.gsi", whole.replace("88..16+0", "88..16+"));
    assertThat(refused("import @job.gsi")).contains("line 4", "88..16");
  }

  @Test
  void damageIsNeverSilent() {
    GsiWriter gsi =
        onA().sight("N", A, 1.5, N, 0).line(41, "2").word("42....+", "B").word("43....+", "1400");
    assertSurvivesDamage(
        "job.gsi", gsi.sight("A", B, 1.4, A, 2).sight("N", B, 1.4, N, 2).toString());
  }
}
