package org.surveynet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The examples against the values of an independent dense adjustment, and the sample job against
 * its truth.
 */
class ExamplesTest extends Bench {
  private static List<CSVRecord> csv(Path file) throws IOException {
    try (CSVParser parser =
        CSVFormat.DEFAULT.builder().setHeader().get().parse(Files.newBufferedReader(file))) {
      return parser.getRecords();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "estimate,chain-9-triangles",
    "estimate,net-16-triangles",
    "estimate,traverse-21-points",
    "adjust,two-baselines"
  })
  void matchesTheExpectedValues(String command, String name) throws IOException {
    ok(command + " %examples/" + name);
    Path folder = TESTDATA.resolve("examples/" + name);
    assertThat(summary("dof"))
        .isEqualTo(csv(folder.resolve("expected-summary.csv")).get(0).get("dof"));
    for (CSVRecord row : csv(folder.resolve("expected-points.csv"))) {
      Stream.of("east", "north", "sd_e", "sd_n", "ell_a", "ell_b")
          .forEach(
              field ->
                  assertThat(point(row.get("id"), field))
                      .as(field)
                      .isCloseTo(
                          Double.parseDouble(row.get(field)),
                          within(field.contains("_") ? 1e-3 : 1e-5)));
    }
    for (CSVRecord row : csv(folder.resolve("expected-sides.csv"))) {
      String ends = "('" + row.get("from_id") + "', '" + row.get("to_id") + "')";
      assertThat(
              number("SELECT rel_n FROM sides WHERE from_id IN " + ends + " AND to_id IN " + ends))
          .isCloseTo(Double.parseDouble(row.get("rel_n")), withinPercentage(0.01));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"valley.gpkg", "valley"})
  void theSampleJobLandsWithinItsEllipses(String input) throws IOException {
    assertThat(ok("adjust %" + input).out())
        .contains("Verdict: pass", "Weakest point: ", "Weakest side: ");
    for (CSVRecord row : csv(TESTDATA.resolve("valley-truth.csv"))) {
      double off =
          1000
              * Math.hypot(
                  point(row.get("id"), "east") - Double.parseDouble(row.get("east")),
                  point(row.get("id"), "north") - Double.parseDouble(row.get("north")));
      assertThat(off).isLessThanOrEqualTo(3 * point(row.get("id"), "coalesce(sd_pos, 0)"));
    }
    assertThat(column("SELECT DISTINCT mark FROM points")).containsExactly("pillar", "bolt");
    assertThat(number("SELECT count(*) FROM ellipses")).isEqualTo(35);
    assertThat(number("SELECT sum(redundancy) FROM observations"))
        .isCloseTo(Double.parseDouble(summary("dof")), within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "estimate --sd-direction 1.5 --sd-distance 1mm+3ppm,r.gpkg",
    "estimate --sd-angle 3 --rounds 2,r",
    "adjust,r.gpkg",
    "adjust,r"
  })
  void aResultIsValidInput(String call, String result) {
    ok(call + " %valley.gpkg -o @" + result);
    ok(call + " %valley.gpkg");
    List<Object> before = column("SELECT round(sd_pos, 4) FROM points");
    List<Object> fields =
        column("SELECT p.name FROM gpkg_contents, pragma_table_info(table_name) p");
    ok(call.split(" ", 2)[0] + " @" + result);
    assertThat(column("SELECT round(sd_pos, 4) FROM points")).isEqualTo(before);
    assertThat(column("SELECT p.name FROM gpkg_contents, pragma_table_info(table_name) p"))
        .isEqualTo(fields);
  }

  @Test
  void theChainPassesAndTheNetFailsAtItsTip() {
    assertThat(
            ok("estimate %examples/chain-9-triangles --standard cn-1959:third --require-pass")
                .out())
        .contains("Verdict: pass", "1:81,028");
    assertThat(
            run("estimate %examples/net-16-triangles --standard cn-1959:third --require-pass -o"
                    + " @out.gpkg --overwrite")
                .status())
        .isEqualTo(3);
    assertThat(rows("out.gpkg", "SELECT to_id, round(rel_n) n FROM sides WHERE verdict = 'fail'"))
        .hasSize(2)
        .allSatisfy(
            row -> assertThat(row).containsEntry("to_id", "F").containsEntry("n", 75_795.0));
    assertThat(summary("best_order")).isEqualTo("fourth");
    assertThat(Double.parseDouble(summary("required_sd_angle")))
        .isCloseTo(1.8 * 75_795 / 80_000, within(1e-4));
    assertThat(summary("required_rounds")).isEqualTo("2");
  }

  @Test
  void successiveApproximationGivesThePublishedWeights() {
    assertThat(ok("estimate %examples/traverse-21-points --method weights --max-point-sd 50").err())
        .contains("too hopeful");
    Map.of(
            "3", 1.067, "9", 1.067, "4", 1.084, "7", 2.338, "12", 1.135, "13", 1.639, "14", 1.895,
            "16", 1.711, "19", 1.817)
        .forEach(
            (id, weight) -> assertThat(point(id, "weight")).as(id).isCloseTo(weight, within(5e-4)));
    assertThat(Double.parseDouble(summary("weights_u"))).isCloseTo(0.00365, within(5e-6));
    assertThat(Double.parseDouble(summary("weights_sd_angle"))).isCloseTo(75, within(0.5));
    assertThat(number("SELECT max(rig_sd_pos) FROM points")).isCloseTo(94, within(0.5));
    assertThat(summary("verdict")).isEqualTo("fail");
  }

  @Test
  void formulasStandBesideTheRigorousFigures() {
    ok("estimate %examples/chain-9-triangles --method formula");
    assertThat(number("SELECT min(rel_n) FROM sides")).isCloseTo(81_028, within(1.0));
    assertThat(number("SELECT max(abs(rig_ratio - 1)) FROM sides")).isLessThan(1e-6);
    assertThat(run("estimate --method formula --sd-angle 10 --min-side-ratio 6000").out())
        .contains("17 from one baseline", "34 between two baselines");
    assertThat(refused("estimate %examples/traverse-21-points --method formula"))
        .contains("does not fit", "weights");
  }

  @Test
  void theChainBetweenTwoBaselinesFollowsTheTextbook() {
    ok("adjust %examples/two-baselines --method approximate --report @r.html");
    assertThat(summary("method")).isEqualTo("chain");
    assertThat(column("SELECT c3 FROM sheet WHERE section = 'Misclosures' AND c1 = 'triangle'"))
        .containsExactlyInAnyOrder("+24.00\"", "-18.00\"", "-42.00\"");
    // By hand from these files, w = -1/7010.6. The printed -1/6978, with its v = 14.68", needs a
    // first baseline 0.3 mm shorter.
    assertThat(
            rows("out.gpkg", "SELECT c2, c3 FROM sheet WHERE section = 'Second step' AND line = 1")
                .get(0)
                .values())
        .containsExactly("-142.64 ppm", "+14.62\"");
    assertThat(number("SELECT residual FROM observations WHERE fid = 1"))
        .isCloseTo(-8 + 14.68 * 6978 / 7010.6, within(0.01));
    assertThat(point("E", "diff_e"))
        .isCloseTo(1000 * (point("E", "east") - 5817.745402), within(0.01));
    assertThat(read("r.html"))
        .contains("Computation sheet", "First correction", "109°14&#39;42.62");
  }

  @Test
  void checkFindsTheClosuresWithTheirLimits() {
    ok("check %examples/two-baselines");
    assertThat(
            rows(
                "out.gpkg",
                "SELECT round(misclosure) f, round(tolerance, 1) t, verdict FROM closures WHERE"
                    + " kind = 'triangle' ORDER BY f"))
        .extracting(r -> List.copyOf(r.values()))
        .containsExactly(
            List.of(-42.0, 34.6, "fail"),
            List.of(-18.0, 34.6, "pass"),
            List.of(24.0, 34.6, "pass"));
    assertThat(Double.parseDouble(summary("ferrero")))
        .isCloseTo(Math.sqrt((24 * 24 + 18 * 18 + 42 * 42) / 9.0), within(1e-6));
    assertThat(column("SELECT round(angle) FROM weak_angles"))
        .containsExactlyInAnyOrder(24.0, 28.0);
  }

  @Test
  void designSimulateAndAdjustFollowEachOther() {
    ok(
        "design %valley.gpkg --sd-direction 2 --sd-distance 2mm+2ppm --max-point-sd 12"
            + " --min-redundancy 0.01 -o @plan.gpkg");
    assertThat(rows("plan.gpkg", "SELECT * FROM dropped")).hasSizeGreaterThan(10);
    ok("estimate @plan.gpkg");
    assertThat(number("SELECT max(sd_pos) FROM points")).isLessThanOrEqualTo(12);
    assertThat(number("SELECT min(redundancy) FROM observations")).isGreaterThanOrEqualTo(0.01);
    List<Object> planned = column("SELECT round(sd_pos, 2) FROM points");
    ok("simulate @plan.gpkg --seed 4 -o @field.gpkg");
    ok("simulate @plan.gpkg --seed 4");
    assertThat(rows("out.gpkg", "SELECT value FROM observations"))
        .isEqualTo(rows("field.gpkg", "SELECT value FROM observations"));
    ok("adjust @field.gpkg --variance apriori");
    assertThat(column("SELECT round(sd_pos, 2) FROM points")).isEqualTo(planned);
    double meanVariance =
        IntStream.range(0, 20)
            .mapToDouble(
                seed -> {
                  ok("simulate @plan.gpkg -o @field.gpkg --overwrite --seed " + seed);
                  ok("adjust @field.gpkg");
                  return Math.pow(Double.parseDouble(summary("sigma0")), 2);
                })
            .average()
            .orElseThrow();
    assertThat(meanVariance)
        .isCloseTo(1, within(3 * Math.sqrt(2 / (20 * Double.parseDouble(summary("dof"))))));
  }

  @Test
  void aFailingPlanGetsRankedAdditions() {
    assertThat(
            ok("design %valley.gpkg --sd-direction 2 --sd-distance 2mm+2ppm --max-point-sd 4")
                .err())
        .contains("No choice of these sides meets the target");
    assertThat(summary("verdict")).isEqualTo("fail");
    assertThat(number("SELECT gain FROM additions WHERE rank = 1")).isPositive();
  }

  @Test
  void unconfirmedLimitsDecideNothingAndOwnStandardsDo() {
    assertThat(
            ok("estimate %examples/chain-9-triangles --standard gb50026-triangulation:second")
                .err())
        .contains("Not checked", "side error 1:120000");
    assertThat(summary("verdict")).isEqualTo("not assessed");
    write(
        "ours.txt",
        """
        source = our contract
        [fine]
        point_sd = 100
        [coarse]
        point_sd = 110
        side_ratio = 1000000 unconfirmed
        """);
    ok("estimate %examples/chain-9-triangles --standard @ours.txt:fine");
    assertThat(List.of(summary("verdict"), summary("best_order")))
        .containsExactly("fail", "coarse");
    write("ours.txt", "source = x\n[a]\npoint_error = 1\n");
    assertThat(refused("estimate %examples/chain-9-triangles --standard @ours.txt"))
        .contains("ours.txt, line 3");
  }

  @Test
  void altaAndFgdcUseTheirOwnMeasures() {
    write("in/points.csv", POINTS);
    write("in/sides.csv", "from_id,to_id,measure,sd_dist\nB,P,distance,14\nC,P,distance,3\n");
    ok("estimate @in --standard alta-nsps");
    assertThat(number("SELECT margin FROM sides WHERE from_id = 'B'"))
        .isCloseTo(100 * (1 - 2.4477 * 14 / (20 + 0.05 * 299.9)), within(0.02));
    ok("estimate @in --standard fgdc:1cm");
    assertThat(List.of(summary("verdict"), summary("best_order"))).containsExactly("fail", "1dm");
  }
}
