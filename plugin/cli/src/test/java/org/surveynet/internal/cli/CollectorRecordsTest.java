package org.surveynet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.surveynet.internal.cli.CollectorJob.element;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The records of JobXML, SDR, Nikon RAW and GTS-7 that a plain job does not have. */
class CollectorRecordsTest extends Bench {
  private static final String SDR_HEAD =
      """
      00NMSDR20 V03-05        02-Jan-20 08:00 111111
      08KI   B1100      2000      10
      02TP   A1000      2000      10        1.5
      07TP   A   B0         20
      03NM1.5
      """;
  private static final String NIKON_HEAD =
      """
      CO,Dist Units: Metres
      CO,Angle Units: DDDMMSS
      CO,Coord Order: NEZ
      MP,A,,1000,2000,10,
      MP,B,,1000,2100,10,
      """;
  private static final String GTS_HEAD =
      """
      UNITS   M,D
      STN     A,1.5,
      XYZ     2000,1000,10
      BKB     B,0.0000,0.0000
      XYZ     2000,1100,10
      """;

  private String on(String command, String text) {
    write("job", text);
    return ok(command + " @job").err();
  }

  private List<Object> slopes() {
    return column("SELECT value FROM observations WHERE kind = 'slope' AND enabled");
  }

  private static String jobXml(String... records) {
    return "<JOBFile><FieldBook>\n"
        + element("AtmosphereRecord", 1, "PPM", -2.9, "ApplyPPMToRawDistances", true)
        + element("StationRecord", 2, "StationName", "A", "AtmosphereID", 1, "TheodoliteHeight", "")
        + element("TargetRecord", 3, "PrismConstant", -0.0344, "TargetHeight", 1.5)
        + "\n"
        + String.join("\n", records)
        + "</FieldBook></JOBFile>";
  }

  private static String shot(String name, String distance, String field, Object value) {
    String circle =
        element(
            "Circle", "", "HorizontalCircle", "9E1", "VerticalCircle", 90, "EDMDistance", distance);
    return element(
        "PointRecord", name, field, value, "Name", name, "", circle, "StationID", 2, "TargetID", 3);
  }

  @Test
  void jobXmlCorrectsRawDistancesAndSkipsWhatIsDeletedOrMeaned() {
    on(
        "import",
        jobXml(
            shot("P", "100", "Deleted", false),
            shot("Q", "", "Method", "AngleOnly"),
            shot("R", "50", "Deleted", true),
            shot("P", "100", "Method", "MeanTurnedAngle")));
    assertThat(slopes()).containsExactly("99.965310");
    assertThat(column("SELECT target FROM observations WHERE kind = 'direction'"))
        .containsExactly("P", "Q");
  }

  @Test
  void jobXmlNamesWhatItDoesNotUseAndRefusesALostRecord() {
    String level = element("PointRecord", 9, "Name", "L", "LevelData", "");
    assertThat(on("import", jobXml(shot("P", "9", "Code", ""), level, "<OddRecord/>")))
        .contains("line 4: the record 'LevelData'", "line 5: the record 'OddRecord'");
    write("job", jobXml(shot("P", "9", "TargetID", 8)));
    assertThat(refused("import @job")).contains("line 3", "no TargetRecord with the ID '8'");
  }

  @Test
  void jobXmlTakesGnssAndLinkedPointsAsKnown() {
    String grid = element("ComputedGrid", "", "North", 5, "East", 6, "Elevation", "");
    String linked =
        element(
            "Point", "", "Name", "L", "SurveyMethod", "KeyedIn", "", grid.replace("Computed", ""));
    on(
        "import",
        jobXml(
                element("PointRecord", 9, "Name", "G", "ECEF", "", "", grid),
                shot("L", "9", "Code", ""))
            .replace("</JOBFile>", "<Reductions>" + linked + "</Reductions></JOBFile>"));
    assertThat(column("SELECT id FROM points WHERE given_as = 'known'"))
        .containsExactlyInAnyOrder("G", "L");
  }

  /** Both are from mark to mark, so the target's height must not count. */
  @ParameterizedTest
  @ValueSource(
      strings = {"09MC   A   P50        53.130102 90", "11TP   A   P90        40        30"})
  void sdrUsesReducedRecordsOnlyWithoutTheirReadings(String reduced) {
    assertThat(on("adjust", SDR_HEAD + "03NM2.9\n" + reduced)).contains("line 7", "only reduced");
    assertAt("P", 2040, 1000);
    assertThat(point("P", "height")).isCloseTo(40, within(4e-4));
    on("import", SDR_HEAD + "09F1   A   P51        90        110\n" + reduced);
    assertThat(column("SELECT value FROM observations WHERE kind IN ('slope', 'distance')"))
        .containsExactly("51");
  }

  @Test
  void sdrHoldsAStationWhoseShotWasStoredAsAPositionAlone() {
    on(
        "adjust",
        SDR_HEAD
            + """
            08TP   S1000      2050      10
            02TP   S1000      2050      10        1.5
            07TP   S   B333.434949333.434949
            09F1   S   P20        90        0
            """);
    assertAt("P", 2050, 1020);
  }

  @Test
  void sdrLeavesOutDeletedRecordsAndBadSets() {
    String shot = "09F1%16s%16s%-16s90              0\n";
    String err =
        on(
            "import",
            "00NMSDR33 V04-04.02     02-Jan-20 08:00 111111\n"
                + "12SC%16s  1  1211\n".formatted("A")
                + shot.formatted("A", "P", "11")
                + "DD"
                + shot.formatted("A", "P", "12")
                + shot.formatted("A", "P", "13")
                + shot.formatted("A", "点", "14").replace(" 点", "点"));
    assertThat(slopes()).containsExactly("13", "14");
    assertThat(err).contains("line 3: disabled");
  }

  /** F is at 2040, 1030, as in Rw5Test, and 10 m high. */
  @ParameterizedTest
  @ValueSource(
      strings = {"13F1   0   A77        90        0\n13NMStart of Resection\n13F1   0", "09F1   F"})
  void sdrGivesAResectionToTheStationAfterIt(String start) {
    String source = start.substring(start.length() - 8);
    on(
        "adjust",
        SDR_HEAD.replace("02TP", "08KI").replace("07TP   A   B0         20\n", "")
            + start
            + "   A50        90        0\n"
            + source
            + "   B80.62258  90        97.125016\n"
            + "02RS   F1030.05   2040      10        1.5\n");
    assertAt("F", 2040, 1030);
    assertThat(point("F", "height")).isCloseTo(10, within(4e-4));
  }

  @ParameterizedTest
  @CsvSource({"06NM0.9996,scale factor", "04CL0.001     0,collimation", "63LV   A,record '63LV'"})
  void sdrNamesWhatItDoesNotApply(String record, String words) {
    assertThat(on("import", SDR_HEAD + record)).contains("line 6", words);
  }

  @Test
  void sdrFindsTheVerticalOptionBehindNamesThatOverrun() {
    String instrument = "01KI1%17s123456%17s12345612     0.000     0.000     0.000\n";
    on("adjust", SDR_HEAD + instrument.formatted("N", "N") + "09F1   A   P50        0         110");
    assertAt("P", 2050, 1000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.0000", "90.0000"})
  void nikonPutsTheBacksightOnTheCircleOfItsAzimuths(String reading) {
    on(
        "adjust",
        NIKON_HEAD
            + "ST,A,,B,,1.5,90.0000,90.0000\nF1,B,1.5,,"
            + reading
            + ",90.0000,08:00:00\n*SS,P,1.5,9,9.0000,90.0000,08:00:10,\n"
            + "SS,P,1.5,30,180.0000,90.0000,08:01:00,\nSO,Q,7,1.5,20,0.0000,90.0000,08:02:00\n");
    assertAt("P", 2000, 970);
    assertAt("Q", 2000, 1020);
  }

  @Test
  void nikonLeavesOutASightingWhoseFieldsHaveMoved() {
    String job =
        NIKON_HEAD + "ST,A,,B,,1.5,90.0000,0.0000\nSS,P,1,5,30,18.0000,90.0000,08:01:00,\n";
    assertThat(on("import", job)).contains("line 7", "left out");
    assertThat(slopes()).isEmpty();
    write("job", job.replace("Metres", "Chains"));
    assertThat(refused("import @job")).contains("line 1", "Chains");
  }

  @Test
  void gts7ReadsLevelDistancesAndNamesAnOffset() {
    String err =
        on("adjust", GTS_HEAD + "SS      P,2.0,\nHD      -90.0000,40,3\nOFFSET  0.2,0,0\n");
    assertAt("P", 1960, 1000);
    assertThat(point("P", "height")).isCloseTo(12.5, within(4e-4));
    assertThat(err).contains("line 8: the offset was not applied").doesNotContain("east was taken");
  }

  @Test
  void gts7SaysWhenNothingShowsTheOrderOfCoordinates() {
    assertThat(on("import", "UNITS   M,D\nSTN     A,1.5,\nXYZ     2000,1000,10\nSS      P,2,\n"))
        .contains("line 3: nothing shows the order", "line 4: the point has no reading");
  }
}
