package org.surveynet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Raw books through adjust, check and reduce. A and B are known, and P is new. */
class FieldBookTest extends Bench {
  private static final Map<String, double[]> MARKS =
      Map.of(
          "A",
          new double[] {1000, 1000, 10},
          "B",
          new double[] {1150, 1010, 12},
          "P",
          new double[] {1020, 1120, 15});
  private static final String POINTS =
      "id,role,east,north,height\nA,fixed,1000,1000,10\nB,fixed,1150,1010,12\nP,new,,,\n";
  private static final String STATED =
      " --sd-direction 2 --sd-distance 1 --centring 1 --target-centring 1";

  /** Station, target, direction, zenith, slope, hi and ht of each row. */
  private final List<Object[]> book = new ArrayList<>();

  /**
   * With a collimation error of 6" and an index error of 9", on a circle that moves 25° a round.
   */
  private void observe(int rounds, double noise) {
    Random random = new Random(5);
    for (String route : List.of("ABP", "BPA", "PAB")) {
      for (int k = 0; k < 4 * rounds; k++) {
        String station = route.substring(0, 1);
        String target = k % 4 == 0 || k % 4 == 3 ? route.substring(1, 2) : route.substring(2);
        double[] d =
            IntStream.range(0, 3)
                .mapToDouble(
                    a ->
                        MARKS.getOrDefault(target, new double[3])[a]
                            - MARKS.getOrDefault(station, new double[3])[a])
                .toArray();
        double flat = Math.hypot(d[0], d[1]);
        double rise = d[2] + 1.3 - 1.6;
        int round = k / 4;
        boolean second = k % 4 > 1;
        double z = Math.toDegrees(Math.atan2(flat, rise));
        double hz =
            Math.toDegrees(Math.atan2(d[0], d[1]))
                + 25 * round
                + (second ? 180 - 6 / 3600.0 : 6 / 3600.0);
        book.add(
            new Object[] {
              station,
              target,
              (hz + 360 + noise * random.nextGaussian() / 3600) % 360,
              (second ? 360 - z : z) + (9 + noise * random.nextGaussian()) / 3600,
              Math.hypot(flat, rise) + noise * random.nextGaussian() / 2000,
              1.6,
              1.3
            });
      }
    }
  }

  private void spoil(int row, int column, double by) {
    book.get(row - 2)[column] = (double) book.get(row - 2)[column] + by;
  }

  private void save() {
    job(
        POINTS,
        book.stream()
            .map(row -> Arrays.stream(row).map(String::valueOf).collect(Collectors.joining(",")))
            .collect(Collectors.joining("\n", "station,target,hz,zenith,slope,hi,ht\n", "\n")));
  }

  @Test
  void roundsAddNoRedundancyAndLessenOnlyTheErrorsOfTheCircles() {
    observe(4, 0);
    save();
    ok("adjust @in" + STATED);
    assertAt("P", 1020, 1120);
    // Six sights of three values, less three coordinates and three orientations.
    assertThat(summary("dof")).isEqualTo("12");
    double centring = Math.toDegrees(Math.sqrt(2) * 0.001 / Math.hypot(150, 10)) * 3600;
    String ab = " FROM observations WHERE station = 'A' AND target = 'B' AND kind = ";
    assertThat(number("SELECT sd_used" + ab + "'direction'"))
        .isCloseTo(Math.hypot(2 / Math.sqrt(4), centring), within(1e-3));
    assertThat(number("SELECT sd_used" + ab + "'slope'")).isCloseTo(Math.sqrt(3), within(1e-3));
    assertThat(number("SELECT count(DISTINCT mean_no) FROM observations")).isEqualTo(18);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", STATED, " --sd-direction 3", " --length-unit ft"})
  void reduceThenAdjustGivesWhatAdjustGives(String options) {
    observe(3, 2);
    if (options.endsWith("ft")) {
      book.forEach(row -> IntStream.range(4, 7).forEach(c -> row[c] = (double) row[c] / 0.3048));
    }
    save();
    String figures = "SELECT east, north, height, sd_pos, sd_h FROM points WHERE id = 'P'";
    ok("adjust @in -o @direct.gpkg" + options);
    ok("reduce @in -o @means.gpkg" + options);
    ok("adjust @means.gpkg");
    Map<String, Object> direct = rows("direct.gpkg", figures).get(0);
    assertThat(direct).hasSize(5);
    direct.forEach(
        (field, value) ->
            assertThat(point("P", field))
                .as(field)
                .isCloseTo(
                    (double) value, within(field.startsWith("sd") ? 1e-3 * (double) value : 1e-5)));
    assertThat(summary("dof")).isEqualTo("12");
  }

  @Test
  void centringIsAssumedOnlyWithAnAssumedPrecision() {
    observe(2, 0);
    save();
    assertThat(ok("adjust @in").err()).contains("0.50 mm is assumed for each centring");
    assertThat(ok("adjust @in --sd-direction 2").err()).contains("exactly over their marks");
    assertThat(ok("adjust @in --centring 0").err()).doesNotContain("--target-centring");
    assertThat(number("SELECT sd_used FROM observations WHERE kind = 'direction'"))
        .isCloseTo(Math.sqrt(2), within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"adjust", "check", "reduce"})
  void aBadReadingFailsEveryCommandByItsLine(String command) {
    observe(7, 1);
    spoil(11, 2, 25 / 3600.0);
    save();
    assertThat(ok(command + " @in" + STATED).out())
        .contains("direction from A to P (observations.csv, row 11)");
    assertThat(summary("verdict")).isEqualTo("fail");
    assertThat(column("SELECT station || target FROM stations WHERE flag = 'bad reading'"))
        .containsExactly("AP");
  }

  @Test
  void aBadReadingIsRejectedOnRequestAndIsRememberedOtherwise() {
    observe(3, 0);
    spoil(7, 3, 60 / 3600.0);
    save();
    assertThat(ok("adjust @in --reject" + STATED).out()).contains("rejected", "row 7");
    assertThat(summary("verdict")).isEqualTo("pass");
    assertThat(point("P", "height")).isCloseTo(15, within(1e-5));
    assertThat(column("SELECT kind FROM observations WHERE flag = 'rejected'"))
        .containsExactly("zenith");
    ok("reduce @in -o @means.gpkg" + STATED);
    assertThat(ok("adjust @means.gpkg").out()).contains("the reduction flagged the mean");
  }

  @Test
  void aSightingOfAnotherPointIsLeftOutAndFailsTheJob() {
    observe(2, 0);
    spoil(3, 2, 40);
    save();
    assertThat(ok("adjust @in" + STATED).err()).contains("was left out", "row 3");
    assertAt("P", 1020, 1120);
    assertThat(summary("verdict")).isEqualTo("fail");
  }

  @Test
  void aWrongTargetHeightShowsOutAgainstBack() {
    observe(1, 0);
    spoil(3, 6, 0.1);
    spoil(4, 6, 0.1);
    save();
    assertThat(ok("reduce @in").out()).contains("height differences A-P out and back");
    // The marks lie on a plane, so the allowance for curvature and refraction adds 2 mm.
    assertThat(number("SELECT back_dh FROM stations WHERE station = 'A' AND target = 'P'"))
        .isCloseTo(-100 + 870 * (20 * 20 + 120 * 120) / 6371e3, within(0.1));
  }

  @Test
  void levelledSectionsAreComparedOutAndBackAndReported() {
    write(
        "level.csv",
        """
        kind,station,target,value,length_km,n_setups,max_sight
        dh,A,B,1.000,1,12,41.5
        dh,B,A,-1.030,1,14,38
        """);
    assertThat(ok("reduce @level.csv --sd-levelling 2 --report @r.html").out())
        .contains("differ by 30.0 mm");
    assertThat(column("SELECT max_sight FROM observations")).containsExactly(41.5, 38.0);
    assertThat(read("r.html")).contains("Levelled sections", ">41.5<", ">14<");
  }

  @Test
  void theReportShowsEachStationInBothLanguages() {
    observe(2, 0);
    save();
    ok("check @in --report @en.html");
    assertThat(number("SELECT two_c FROM stations")).isCloseTo(12, within(1e-3));
    assertThat(read("en.html")).contains("station by station", ">12.0<", ">9.0<", ">1.600<");
    ok("adjust @in --language zh --report @zh.html");
    assertThat(read("zh.html")).contains("测站观测成果", "指标差", ">9.0<").doesNotContain("Spread");
  }

  @Test
  void aRoundThatSharesNoTargetHasItsOwnOrientation() {
    write("book.csv", "station,target,round,hz\nO,A,1,0\nO,B,1,50\nO,C,2,10\nO,D,2,80\n");
    assertThat(ok("reduce @book.csv").err()).contains("orientation of its own", "row 4");
    assertThat(column("SELECT coalesce(setup, '') FROM observations"))
        .containsExactly("", "", "1.1", "1.1");
  }

  @Test
  void anglesInTheWrongUnitAreRefused() {
    write("book.csv", "station,target,hz,zenith\nO,A,0,99\nO,B,50,101\nO,B,250,299\nO,A,200,301\n");
    assertThat(refused("reduce @book.csv")).contains("--angle-unit");
  }
}
