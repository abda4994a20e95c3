package org.surveynet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What users of other programs ran into with their observations. */
class FieldDataTest extends Bench {
  private static final String BLIND = POINTS.replace("1400.2,1299.9", ",");

  @ParameterizedTest
  @CsvSource({"0-00-02,89-59-58,53-07-48.4", "180-00-02,269-59-58,233-07-48.4"})
  void anOrientationNearZeroOrHalfATurn(String c, String b, String p) {
    job(
        BLIND,
        HEADER
            + "direction,A,,C,"
            + c
            + ",2\ndirection,A,,B,"
            + b
            + ",2\ndirection,A,,P,"
            + p
            + ",2\ndistance,A,,P,500,2\n");
    ok("adjust @in");
    assertAt("P", 1400, 1300);
    assertThat(column("SELECT round(residual, 3) + 0 FROM observations"))
        .containsExactly(-2.0, 2.0, 0.0, 0.0);
  }

  @ParameterizedTest
  @CsvSource({"DEG,53.130103,90,2", "gon,59.033448,100,6.17284cc", "dms,53.074837,90,2"})
  void everyUnitGivesTheSameResultAndAWrongOneIsNamed(
      String unit, String toA, String toC, String sd) {
    job(
        BLIND,
        OBSERVATIONS
            .replace(
                "0-00-00,2\ndirection,P,,A,53-07-48.37,2",
                "0," + sd + "\ndirection,P,,A," + toA + "," + sd)
            .replace("90-00-00,2", toC + "," + sd));
    ok("adjust @in --angle-unit " + unit);
    assertAt("P", 1400, 1300);
    assertThat(number("SELECT sd_used FROM observations WHERE fid = 5")).isCloseTo(2, within(1e-5));
    assertThat(refused("adjust @in" + (unit.equals("DEG") ? " --angle-unit gon" : "")))
        .contains("--angle-unit " + unit.toLowerCase(Locale.ROOT));
  }

  @Test
  void aGonUserReadsGon() {
    job(
        POINTS,
        OBSERVATIONS
            .replace("0-00-00,2\nd", "0,2\nd")
            .replace("53-07-48.37", "59.043448")
            .replace("90-00-00", "100"));
    Ran ran = ok("adjust @in --angle-unit gon --report @r.html");
    assertThat(ran.out() + ran.err())
        .contains("direction P-A (observations.csv, row 6): +100.0")
        .contains("cc")
        .doesNotContain("\"", "°");
    assertThat(read("r.html")).contains("59.043448gon").doesNotContain("°", "&quot;");
  }

  @Test
  void disabledDirectionsLeaveNoOrphanOrientation() {
    for (int disabled = 1; disabled <= 3; disabled++) {
      List<String> lines = OBSERVATIONS.lines().toList();
      int count = disabled;
      job(
          POINTS,
          IntStream.range(0, 7)
              .mapToObj(
                  i ->
                      lines.get(i)
                          + (i == 0 ? ",enabled" : i > 3 && i <= 3 + count ? ",false" : ","))
              .collect(Collectors.joining("\n", "", "\n")));
      ok("adjust @in --variance apriori");
      assertThat(summary("dof")).isEqualTo(disabled == 1 ? "2" : "1");
      assertThat(
              number(
                  "SELECT count(*) FROM observations WHERE flag = 'disabled' AND residual IS NULL"))
          .isEqualTo(disabled);
      if (disabled > 1) {
        // Three distances of 2 mm at right angles and along the diagonal: a = 2 and b = √2.
        assertThat(point("P", "sd_pos")).isCloseTo(Math.sqrt(6), within(1e-6));
      }
    }
  }

  @Test
  void withoutRedundancyTheTestIsNotApplicableEverywhere() {
    job(POINTS, HEADER + "distance,B,,P,300,3\ndistance,C,,P,400,4\n");
    assertThat(ok("adjust @in --report @r.html --variance aposteriori").out())
        .contains("Global test: not applicable", "a priori");
    assertThat(read("r.html")).contains("Global test: not applicable");
    assertThat(Arrays.asList(summary("global_test"), summary("sigma0"), summary("variance")))
        .containsExactly("not applicable", null, "apriori");
    assertThat(point("P", "sd_pos")).isCloseTo(5, within(1e-6));
    assertThat(ok("adjust @in --json").out())
        .contains("\"global_test\" : \"not applicable\"")
        .doesNotContain("sigma0");
  }

  @Test
  void noConvergenceLeavesNeitherLayersNorReport() {
    job(POINTS, HEADER + "distance,B,,P,100,2\ndistance,C,,P,100,2\n");
    assertThat(refused("adjust @in --report @refused.html")).contains("does not converge", "row 2");
  }

  @ParameterizedTest
  @CsvSource({"500.05,50", "600,100000"})
  void theOneBadObservationRanksFirst(String value, double millimetres) {
    job(BLIND, OBSERVATIONS.replace("500.000", value));
    assertThat(ok("adjust @in").out()).contains("Verdict: fail", "Suspect 1: distance A-P");
    assertThat(number("SELECT blunder FROM observations WHERE rank = 1 AND station = 'A'"))
        .isCloseTo(millimetres, withinPercentage(15));
    ok("adjust @in --reject");
    assertAt("P", 1400, 1300);
    assertThat(column("SELECT station FROM observations WHERE flag = 'rejected'"))
        .containsExactly("A");
  }

  @Test
  void whatIsHeldOrUnobservedIsNotAssessed() {
    job(
        """
        id,role,east,north,height
        A,fixed,1000,1000,10
        B,fixed,1400,1000,
        C,fixed,1000,1300,
        P,new,,,
        H,new,1100,1100,
        """,
        OBSERVATIONS + "distance,A,,B,400,2\nzenith,A,,P,90,2\ndh,A,,H,1.5,1\n");
    ok("adjust @in --min-side-ratio 1000 --variance apriori");
    assertThat(
            rows(
                    "out.gpkg",
                    "SELECT rel_n, sd_len, verdict FROM sides WHERE from_id = 'A' AND to_id = 'B'")
                .get(0)
                .values())
        .containsExactly(null, null, "not assessed");
    assertThat(
            rows(
                    "out.gpkg",
                    "SELECT sd_pos, round(sd_h, 6), height, verdict FROM points WHERE id = 'H'")
                .get(0)
                .values())
        .containsExactly(null, 1.0, 11.5, "not assessed");
    assertThat(column("SELECT id FROM ellipses")).containsExactly("P");
  }

  @Test
  void instrumentRoundsAndCentringMakeTheStandardDeviation() {
    job(POINTS, OBSERVATIONS.replace(",2\n", ",\n"));
    ok("adjust @in --sd-direction 10cc --rounds 4 --centring 1 --sd-distance 2mm+2ppm");
    assertThat(number("SELECT sd_used FROM observations WHERE fid = 1"))
        .isCloseTo(Math.hypot(3, 1), within(1e-6));
    assertThat(number("SELECT sd_used FROM observations WHERE fid = 5"))
        .isCloseTo(Math.hypot(1.62, 0.41253), within(1e-5));
    assertThat(ok("adjust @in").err()).contains("2mm+2ppm is assumed");
  }

  @Test
  void doubledDeviationsDoubleOnlyThePrioriEllipses() {
    double[] sd =
        Stream.of("2", "4")
            .flatMap(
                given ->
                    Stream.of("apriori", "aposteriori")
                        .map(
                            variance -> {
                              job(
                                  POINTS,
                                  OBSERVATIONS
                                      .replace("300.000", "300.004")
                                      .replace(",2\n", "," + given + "\n"));
                              ok("adjust @in --variance " + variance);
                              assertThat(List.of(summary("variance"), summary("confidence")))
                                  .containsExactly(variance, "0.95");
                              return point("P", "ell_a");
                            }))
            .mapToDouble(a -> a)
            .toArray();
    assertThat(new double[] {sd[2] / sd[0], sd[3] / sd[1]})
        .containsExactly(new double[] {2, 1}, within(1e-6));
  }

  @Test
  void readingsOfUnknownFaceAreTakenWithAWarning() {
    job(
        POINTS,
        HEADER
            + "direction,A,,C,359-59-58,\n"
            + "direction,A,,C,180-00-04,\n"
            + "direction,A,,P,53-07-46.37,\n"
            + "direction,A,,P,233-07-52.37,\n"
            + "zenith,A,,P,88-00-05,\n"
            + "zenith,A,,P,272-00-05,\n"
            + "distance,A,,P,499.998,\n"
            + "distance,A,,P,500.002,\n");
    assertThat(ok("check @in").err()).contains("row 2", "taken as face 1");
    ok("reduce @in");
    assertThat(column("SELECT value FROM observations"))
        .containsExactly("0.000277778", "53.130380556", "88.000000000", "500.000000");
    assertThat(number("SELECT sd_mean FROM observations WHERE kind = 'distance'"))
        .isCloseTo(2, within(1e-6));
  }

  @Test
  void tapedBaselinesAndRepetitionsAreReduced() {
    write(
        "book.csv",
        """
        kind,station,backsight,target,value,front,rear,temp,rise,count,rough
        tape,A,,B,50,0.030,0.010,30,0.5,,
        tape,A,,B,20,,,30,,,
        tape,B,,A,70.05,,,30,,,
        repetition,A,B,C,240-00-36,,,,,6,100
        """);
    assertThat(ok("reduce @book.csv --sd-aiming 3 --sd-reading 12").err())
        .contains("A-B fails", "14.1 mm");
    assertThat(number("SELECT value FROM observations"))
        .isCloseTo((70.02 - 0.25 / 100.04 + 70.05) / 2 + 70.035 * 125e-6, within(1e-6));
    assertThat(
            rows("out.gpkg", "SELECT value, round(sd, 4) FROM observations WHERE kind = 'angle'")
                .get(0)
                .values())
        .containsExactly("100.001666667", 1.8708);
  }

  @Test
  void levelledAndTrigonometricLegsMakeOneLoop() {
    job(
        "id,role,east,north,height\nA,fixed,0,0,10\nB,fixed,100,0,\nC,new,,,\n",
        HEADER
            + "dh,A,,C,1.000,1\ndh,C,,B,2.000,1\nzenith,B,,A,91-41-23.05,2\ndistance,B,,A,100,1\n");
    ok("check @in");
    assertThat(number("SELECT misclosure FROM closures WHERE kind = 'level-loop'"))
        .isCloseTo(50, within(0.01));
    ok("adjust @in");
    assertThat(number("SELECT min(redundancy) FROM observations")).isGreaterThan(0.3);
  }

  @Test
  void aLevellingLoopIsCheckedBeforeItIsAdjusted() {
    job(
        "id,role,height\nA,fixed,10\nB,,\nC,,\n",
        """
        kind,station,target,value,length_km,n_setups
        dh,A,B,1.000,1,4
        dh,B,C,2.000,1,9
        dh,C,A,-2.950,2,12
        """);
    assertThat(
            run("check @in --sd-levelling 3 --standard fgcc-1984-vertical:third --require-pass -o"
                    + " @out.gpkg")
                .status())
        .isEqualTo(3);
    assertThat(
            rows(
                    "out.gpkg",
                    "SELECT round(misclosure, 6), tolerance, round(sd, 6), verdict FROM closures")
                .get(0)
                .values())
        .containsExactly(50.0, 24.0, 6.0, "fail");
    ok("adjust @in --sd-setup 1");
    assertThat(point("B", "height")).isCloseTo(11 - 0.05 * 4 / 25, within(1e-9));
  }

  @Test
  void weightedPointsKeepWhatWasKnownThroughASecondRun() {
    job("id,role,height,sd_h\nA,weighted,10,3\nB,weighted,12,3\n", HEADER + "dh,A,,B,2.027,3\n");
    write("in/correlations.csv", "first,second,cov\nA.height,B.height,4.5\n");
    ok("adjust @in -o @first.gpkg");
    for (String input : List.of("@in", "@first.gpkg")) {
      ok("adjust " + input);
      // The known difference has the variance 9 + 9 - 9, as the levelled one has.
      assertThat(point("B", "height") - point("A", "height")).isCloseTo(2.0135, within(1e-9));
      assertThat(point("B", "given_h")).isEqualTo(12);
    }
  }

  @Test
  void plannedGnssSidesAndUndeterminedPoints() {
    write(
        "in/points.csv",
        POINTS.replace("north", "north,height").replace("1000,1000", "1000,1000,5")
            + "Q,new,2000,2000\n");
    write("in/sides.csv", "from_id,to_id,measure\nA,P,gnss\nP,Q,distance\n");
    assertThat(refused("estimate @in")).contains("Point Q has only 1 distance");
    ok("estimate @in --sd-gnss 4 --skip-undetermined");
    assertThat(new double[] {point("P", "sd_e"), point("P", "sd_h")})
        .containsExactly(new double[] {4, 8}, within(1e-6));
    assertThat(rows("out.gpkg", "SELECT east, flag FROM points WHERE id = 'Q'").get(0).values())
        .containsExactly(null, "undetermined");
  }
}
