package org.surveynet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Known points joined to a job. A is at 1000, 2000, 50; B 100 m north of it, and P 50 m east. */
class KnownPointsTest extends Bench {
  private static final String KNOWN =
      """
      id,east,north,height
      A,1000,2000,50
      B,1000,2100,50
      """;

  private static String word(String head, double value) {
    return " %s+%016d".formatted(head, Math.round(value));
  }

  private static String name(String id) {
    return "*110001+" + "0".repeat(16 - id.length()) + id;
  }

  private static String coordinates(
      String id, int first, double east, double north, double height) {
    return name(id)
        + word(first + "..10", 1000 * east)
        + word(first + 1 + "..10", 1000 * north)
        + word(first + 2 + "..10", 1000 * height)
        + "\n";
  }

  /** A level sight. */
  private static String sight(String id, double degrees, double metres) {
    return name(id)
        + word("21.323", 1e5 * degrees)
        + word("22.323", 90e5)
        + word("31..00", 1000 * metres)
        + "\n";
  }

  private void polar(String before) {
    write("job.gsi", before + sight("B", 30, 100) + sight("P", 120, 50));
  }

  private Ran adjust(String known, String options) {
    write("known.csv", known);
    return ok("adjust @job.gsi --control @known.csv " + options);
  }

  @ParameterizedTest
  @CsvSource({"0,0,0", "1000,1000,100", "1000,2000,50"})
  void theListOverrulesWhatTheStationHad(double east, double north, double height) {
    polar(coordinates("A", 84, east, north, height));
    Ran ran = adjust(KNOWN + "FAR,1,2,3\n", "");
    assertAt("P", 1050, 2000);
    assertThat(point("P", "height")).isCloseTo(50, within(1e-4));
    assertThat(ran.err()).contains("not observed: FAR").doesNotContain("are local", "were held");
    assertThat(ran.err().contains("A by 1000.000 m")).isEqualTo(north == 1000);
  }

  @Test
  void aStoredPointThatTheListLacksIsComputed() {
    polar(
        coordinates("P", 81, 1050.2, 2000, 50)
            + coordinates("Q", 81, 5, 5, 5)
            + coordinates("A", 84, 0, 0, 0));
    assertThat(adjust(KNOWN, "").err()).contains("for P were not held", "known points: Q");
    assertAt("P", 1050, 2000);
  }

  @Test
  void withoutKnownPointsTheVerdictSaysThatTheFrameIsLocal() {
    polar(coordinates("A", 84, 0, 0, 0) + sight("B", 30, 100));
    assertThat(ok("adjust @job.gsi").err()).contains("coordinates are local", "heights are local");
    assertAt("P", 50 * Math.sin(Math.toRadians(120)), -25);
  }

  @Test
  void namesMatchDespiteLeadingZerosAndLetterCase() {
    write("job.gsi", coordinates("7", 84, 0, 0, 0) + sight("B", 30, 100) + sight("P", 120, 50));
    assertThat(adjust(KNOWN.replace("A,", "007,").replace("B,", "b,"), "").err())
        .contains("7 is 007", "B is b");
    assertAt("P", 1050, 2000);
    write("known.csv", KNOWN.replace("A,", "007,") + "07,1,2,3\n");
    assertThat(refused("adjust @job.gsi --control @known.csv")).contains("lists 007, 07");
  }

  @Test
  void aListOfOtherPointsIsRefused() {
    polar(coordinates("A", 84, 0, 0, 0));
    write("known.csv", "id,east,north\nX,1,2\n");
    assertThat(refused("adjust @job.gsi --control @known.csv"))
        .contains("No point of known.csv", "It lists X");
  }

  @Test
  void aListWithoutHeadingsTakesItsAxesFromTheAngles() {
    polar(coordinates("A", 84, 0, 0, 0));
    assertThat(
            adjust("A,2000,1000,50,nail\nB,2100,1000.000,50.0,pin\nP,2000.0,1050,50.00,pipe\n", "")
                .err())
        .contains("has no headings");
    assertAt("P", 1050, 2000);
  }

  @Test
  void aListMayBePartedByBlanks() {
    polar(coordinates("A", 84, 0, 0, 0));
    adjust("A  1000.0 2000.0 50.0\nB  1000.0  2100.0 50.0\n", "--axes x-east");
    assertAt("P", 1050, 2000);
  }

  @Test
  void aListOfHeightsLeavesThePositionsAlone() {
    polar(coordinates("B", 81, 1000, 2100, 7) + coordinates("A", 84, 1000, 2000, 7));
    adjust("id,height\nA,50\n", "");
    assertAt("P", 1050, 2000);
    assertThat(point("B", "height")).isCloseTo(50, within(1e-4));
  }

  @Test
  void weightedPointsKeepTheirDeviations() {
    polar(coordinates("A", 84, 0, 0, 0));
    adjust(
        """
        id,east,north,height,role,sd_e,sd_n,sd_h
        A,1000,2000,50,weighted,3,4,5
        B,1000,2100,50,fixed,,,
        """,
        "");
    assertThat(List.of(point("A", "given_se"), point("A", "given_sn"), point("A", "given_sh")))
        .containsExactly(3.0, 4.0, 5.0);
  }

  @Test
  void aTableOfObservationsNeedsNoListOfItsNewPoints() {
    write(
        "book.csv",
        "kind,station,target,value\ndirection,A,B,0\ndirection,A,P,90\ndistance,A,P,50\n");
    write("known.csv", KNOWN);
    ok("adjust @book.csv --control @known.csv");
    assertAt("P", 1050, 2000);
  }

  @Test
  void aTablesOwnFixedPointsStay() {
    job(POINTS.replace("A,fixed,1000,1000", "A,fixed,1000.03,1000"), OBSERVATIONS);
    write("known.csv", "id,east,north\nA,1000,1000\n");
    assertThat(ok("adjust @in --control @known.csv").err()).contains("A by 0.030 m");
    assertAt("P", 1400, 1300);
    assertThat(column("SELECT id FROM points WHERE role = 'fixed'")).containsExactly("A", "B", "C");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--length-unit us-ft", "--crs EPSG:2263 --distances grid"})
  void knownPointsInFeetGiveAResultInFeet(String options) {
    polar(coordinates("A", 84, 0, 0, 0));
    adjust("id,east,north,height\nA,1000000,200000,50\nB,1000000,200328.08333,50\n", options);
    assertAt("P", 1_000_000 + 50 * 3937 / 1200.0, 200_000);
    assertThat(point("P", "height")).isCloseTo(50, within(1e-4));
  }

  /** On the central meridian of UTM the scale is 0.9996, and 50 m of height make 7.8 ppm. */
  @Test
  void anInstrumentsDistancesAreOnTheGround() {
    polar(coordinates("A", 84, 0, 0, 0));
    adjust(
        "id,east,north,height\nA,500000,5000000,50\nB,500000,5000099.9592,50\n",
        "--crs EPSG:32633");
    assertAt("P", 500_000 + 50 * 0.9996 * (1 - 7.8e-6), 5_000_000);
  }

  /** Level at both ends, 1 km apart: each sight dips by 0.87 d / 2R = 0.00391 degrees. */
  @ParameterizedTest
  @CsvSource({"90.00391,true", "90,false"})
  void curvatureIsAllowedForWhereSightsBothWaysShowIt(double zenith, boolean curved) {
    String readings = word("21.323", 0) + word("22.323", 1e5 * zenith) + word("31..00", 1e6) + "\n";
    write(
        "job.gsi",
        coordinates("A", 84, 0, 0, 0)
            + name("B")
            + readings
            + sight("P", 90, 50)
            + coordinates("B", 84, 0, 0, 0)
            + name("A")
            + readings);
    assertThat(ok("adjust @job.gsi").err().contains("show the earth's curvature"))
        .isEqualTo(curved);
    assertThat(number("SELECT max(abs(residual)) FROM observations WHERE kind = 'zenith'"))
        .isLessThan(0.1);
  }

  @Test
  void aStationAtTheOriginIsRealWhereTheJobLiesAroundIt() {
    polar(
        name("B")
            + " 81..10-0000000000100000 82..10+0000000000000000\n"
            + coordinates("A", 84, 0, 0, 0));
    assertThat(ok("adjust @job.gsi").err()).doesNotContain("coordinates are local");
    assertAt("P", 0, 50);
  }

  /** The equator's point on the central meridian of UTM zone 33 is 500000, 0. */
  @Test
  void latitudesAndLongitudesAreBroughtOntoTheGrid() {
    polar(coordinates("A", 84, 0, 0, 0));
    adjust("id,lon,lat,height\nA,15,0,1\nB,15,0.00090437,1\n", "--crs EPSG:32633");
    assertAt("P", 500_000 + 50 * 0.9996, 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"import", "reduce"})
  void storedMetresAreNeverTakenForFeet(String first) {
    polar(coordinates("A", 84, 0, 0, 0));
    write("known.csv", "id,east,north,height\nA,1000,2000,50\nB,1000,2328.08333,50\n");
    String adjust = "adjust @layers.gpkg --control @known.csv --length-unit us-ft";
    assertThat(run(first + " @job.gsi -o @layers.gpkg").status()).isZero();
    assertThat(run(adjust + " -o @out.gpkg").err()).contains("are in m, not us-ft");
    assertThat(run(first + " @job.gsi --length-unit us-ft -o @layers.gpkg --overwrite").status())
        .isZero();
    ok(adjust);
    assertAt("P", 1000 + 50 * 3937 / 1200.0, 2000);
  }

  /** 1,500 m of height make 235.4 ppm. */
  @Test
  void withoutKnownHeightsTheMeanHeightReducesTheDistances() {
    polar(coordinates("A", 84, 0, 0, 0));
    String known = "id,east,north\nA,500000,5000000\nB,500000,5000099.9365\n";
    assertThat(adjust(known, "--crs EPSG:32633").err())
        .contains("at sea level", "heights are local")
        .doesNotContain("coordinates are local");
    adjust(known, "--crs EPSG:32633 --mean-height 1500");
    assertAt("P", 500_000 + 50 * 0.9996 * (1 - 235.4e-6), 5_000_000);
  }

  @Test
  void oneKnownPointLeavesTheOrientationToTheCircle() {
    polar(coordinates("A", 84, 0, 0, 0));
    assertThat(adjust("id,east,north,height\nA,1000,2000,50\n", "").err())
        .contains("orientation rests on");
    assertAt("P", 1000 + 50 * Math.sin(Math.toRadians(120)), 1975);
  }

  @Test
  void zerosBehindASightingAreNoCoordinates() {
    write(
        "job.gsi",
        coordinates("A", 84, 1000, 2000, 50)
            + name("B")
            + word("21.323", 0)
            + word("81..00", 0)
            + word("82..00", 0)
            + word("83..00", 0)
            + "\n"
            + sight("P", 90, 50));
    ok("adjust @job.gsi");
    assertAt("P", 1050, 2000);
  }
}
