package org.surveynet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StarNetDataTest extends ProgramBench {
  private static final String PLANE =
      ".UNITS METERS\n.ORDER NE ATFROMTO\n.2D\nC A 1000 2000 ! !\nC B 1100 2000 ! !\n";
  private static final String SPACE =
      ".UNITS METERS\n.ORDER NE ATFROMTO\n.3D\nC A 1000 2000 100 !!!\nC B 1100 2000 100 !!!\n";

  /** Writes a traverse of known points, each leg in another kind of record. */
  private static final class Writer {
    static final int COUNT = 9;
    final double[] east;
    final double[] north;
    final double[] height;
    final boolean gons;
    final boolean turned;
    final double metres;
    final StringBuilder file = new StringBuilder();

    Writer(int seed) {
      Random random = new Random(seed);
      east = random.doubles(COUNT, 0, 150).toArray();
      north = random.doubles(COUNT, 0, 150).toArray();
      height = random.doubles(COUNT, 0, 15).toArray();
      gons = seed % 2 == 0;
      turned = seed % 4 > 1;
      metres = new double[] {1, 0.3048, 1200.0 / 3937}[seed % 3];
      line(".u %s %s", List.of("Meters", "FeetInt", "FeetUS").get(seed % 3), gons ? "GONS" : "DMS");
      line(turned ? ".ORDER EN FromAtTo\n.SEP :\n.3D" : ".ord ne atf\n.3d");
      for (int p = 0; p < 2; p++) {
        line(
            "C %s %s %s %s ! ! ! 'pillar",
            p,
            (turned ? east : north)[p] / metres,
            (turned ? north : east)[p] / metres,
            height[p] / metres);
      }
      String heights = text("%s/%s", 1.5 / metres, 1.8 / metres);
      line("M %s %s %s %s %s", corner(1), angle(turn(1)), slope(1), angle(zenith(1)), heights);
      line(
          "A %s %s\nDV %s %s %s %s",
          corner(2), angle(turn(2)), side(2), slope(2), angle(zenith(2)), heights);
      line("DB 3\nDN 2 %s", angle(1));
      line("DM 4 %s %s %s %s", angle(1 + turn(3)), slope(3), angle(zenith(3)), heights);
      line(
          "DM 4 %s %s %s %s\nDE",
          angle(1 + turn(3) + Math.PI), slope(3), angle(-zenith(3)), heights);
      line("TB 3\nT 4 %s %s %s %s", angle(turn(4)), slope(4), angle(zenith(4)), heights);
      line(
          ".DELTA ON\nT 5 %s %s %s %s",
          angle(turn(5)), flat(5) / metres, rise(5) / metres, heights);
      line(
          "TE 6\n.DELTA OFF\nBM %s %s %s %s %s",
          side(6), angle(azimuth(6, 7)), slope(6), angle(zenith(6)), heights);
      line(".2D\nSS %s %s %s", corner(7), angle(turn(7)), flat(7) / metres);
      line("L %s %s 200", side(7), (height[8] - height[7]) / metres);
    }

    void line(String form, Object... values) {
      file.append(text(form, values)).append("\r\n");
    }

    String corner(int p) {
      return turned ? (p - 1) + ":" + side(p) : p + "-" + (p - 1) + "-" + (p + 1);
    }

    String side(int p) {
      return p + (turned ? ":" : "-") + (p + 1);
    }

    String angle(double radians) {
      return gons
          ? text("%s", (radians * 200 / Math.PI + 800) % 400)
          : sexagesimal(radians, "%d-%02d-%02d.%05d");
    }

    double azimuth(int from, int to) {
      return Math.atan2(east[to] - east[from], north[to] - north[from]);
    }

    double turn(int p) {
      return azimuth(p, p + 1) - azimuth(p, p - 1);
    }

    double flat(int p) {
      return Math.hypot(east[p + 1] - east[p], north[p + 1] - north[p]);
    }

    double rise(int p) {
      return height[p + 1] + 1.8 - height[p] - 1.5;
    }

    double slope(int p) {
      return Math.hypot(flat(p), rise(p)) / metres;
    }

    double zenith(int p) {
      return Math.atan2(flat(p), rise(p));
    }
  }

  private Ran adjust(String file) {
    write("n.dat", file);
    return ok("adjust @n.dat");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 5, 6})
  void everyRecordComesBackInEveryUnitAndOrder(int seed) {
    Writer truth = new Writer(seed);
    write("job.txt", truth.file.toString());
    ok("import @job.txt -o @layers.gpkg");
    for (String input : List.of("job.txt", "layers.gpkg")) {
      ok("adjust @" + input);
      IntStream.range(0, Writer.COUNT)
          .forEach(p -> assertPoint("" + p, truth.east[p], truth.north[p], truth.height[p]));
    }
  }

  @Test
  void damageIsNeverSilent() {
    survivesDamage("n.dat", new Writer(3).file.toString(), "import @n.dat");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "TB N0-00-00E\nT A 90-00-00 100\nTE P 90-00-00 N0-00-00E",
        "TB B\nT A 90-00-00 100\nTE P 45-00-00 B",
        ".MAPMODE ON\nTB\nT A N90-00-00E 100\nTE P",
        "B A-MARK S45-00-00W !\nM A-MARK-P 225-00-00 100",
        "B MARK-A N45-00-00E !\nA A-P-MARK 135-00-00\nD A-P 100",
        ".ALIAS NAME P P1 P2\nA A-B-P1 90-00-00\nD A-P2 100",
        ".DATA OFF\nD A-P 7\n.INCLUDE nothing\n.DATA ON\nM A-B-P 90-00-00 100",
        ".MULT 0.5\nM A-B-P 90-00-00 200",
        ".SCALE 0.8\nM A-B-P 90-00-00 125",
        ".REL /EVERY\n.ELLIPSE P\n.PTOL /CON A P\nM A-B-P 90-00-00 100",
        "C P 1000 2099 ! *\nD A-P 100",
        "C A 1001 2001\nC SPARE 5 5\nM A-B-P 90-00-00 100 2 &\nD A-P 100 0.01"
      })
  void eachOfTheseMeans100MetresDueEast(String lines) {
    adjust(PLANE + lines + "\n");
    assertAt("P", 2100, 1000);
  }

  @Test
  void aScaleFactorLeavesHeightsAlone() {
    adjust(SPACE + ".SCALE 0.9996\nA A-B-P 90-00-00\nD A-P 100\nV A-P 60-00-00\n");
    assertPoint("P", 2000 + 0.9996 * 100 * Math.sqrt(0.75), 1000, 150);
  }

  @Test
  void refractionIsTwiceThatOfStarNet() {
    adjust(SPACE + ".CURVE ON\n.REF 0.07\nM A-B-P 90-00-00 800 90-00-00\n");
    assertThat(point("P", "height"))
        .isCloseTo(100 + 0.86 * 800 * 800 / (2 * 6_371_000), within(1e-5));
    assertThat(
            adjust(SPACE + ".CURVE ON\nM A-B-P 90-00-00 80 90-00-00\n.CURVE OFF\nV A-P 90-00-00\n")
                .err())
        .contains("line 9: curvature or refraction changes");
  }

  @Test
  void aFreeZenithAngleStillTellsTheFace() {
    adjust(
        SPACE
            +
"""
L A-P 0 100
DB A
DN B 0-00-00
DM P 90-00-02 100 90-00-00 &&*
DM P 269-59-58 100 270-00-00 &&*
DE
""");
    assertPoint("P", 2100, 1000, 100);
  }

  @Test
  void repeatedLinesStayObservationsBesideASetOnTwoFaces() {
    String round = "DN B 0-00-00\nDM P 90-00-00 100 90-00-00\n";
    adjust(SPACE + "DB A\n" + round + round + "DE\n");
    assertThat(summary("dof")).isEqualTo("4");
    adjust(
        SPACE
            + "DB A\n"
            + round
            + round
            + "DE\nDB A\n"
            + round
            + "DM P 270-00-00 100 270-00-00\nDE\n");
    assertThat(summary("dof")).isEqualTo("7");
    assertPoint("P", 2100, 1000, 100);
  }

  @Test
  void everyGuessIsSaid() {
    assertThat(
            adjust("C A 2000 1000 50 ! ! !\nC B 2100 1000 51 ! ! !\nA A-B-P 90.3000\nD A-P 100\n")
                .err())
        .contains("metres", "north before east", "at-from-to", "2D data", "D.MMSS");
    assertAt(
        "P",
        1000 + 100 * Math.cos(Math.toRadians(0.5)),
        2000 - 100 * Math.sin(Math.toRadians(0.5)));
    assertThat(
            adjust(
                    PLANE.replace(".2D\n", "")
                        + "E A 100 !\nA A-B-P 90-00-00\nD A-P 100 1.5/1.7\nL A-P 10 120\n")
                .err())
        .contains("3D data", "not a number of turns")
        .doesNotContain("north before east");
    assertAt("P", 2000 + Math.sqrt(100 * 100 - 10.2 * 10.2), 1000);
    assertThat(adjust(PLANE + "M A-B-P 90-00-00 100\n").err()).doesNotContain("Assumed");
  }

  @Test
  void whatIsNotUsedIsSaid() {
    assertThat(
            adjust(
                    PLANE
                        +
"""
C SPARE 5 5
.INST T1
.REL
M A-B-P 90-00-00 100
D A-P 1o0
SS B-A-P 315-00-00 141.4214
""")
                .err())
        .contains("SPARE", ".INST T1", ".RELATIVE (1)", "line 10: '1o0'", "side shots to P");
    for (String line :
        List.of(
            ".VLEVEL 1",
            ".PRISM 0.03",
            ".RE",
            "G4 1 2 3",
            "C A 1000 2001 ! !",
            "D A-P 1 2 3",
            "C P 1 2 3 !")) {
      write("n.dat", PLANE + line + "\n");
      assertThat(refused("import @n.dat")).contains("n.dat, line 6");
    }
  }

  @Test
  void theOptionsOfAnIncludedFileEndWithIt() {
    write("feet.dat", ".UNITS FeetInt\nM A-B-Q 270-00-00 100\n");
    adjust(PLANE + ".INCLUDE FEET.DAT\nM A-B-P 90-00-00 100\n");
    assertAt("Q", 2000 - 30.48, 1000);
    assertAt("P", 2100, 1000);
  }

  @Test
  void aStrainWithoutFreeRedundancyQuotesNoSigma0() {
    assertThat(
            adjust(
                    PLANE
                        +
"""
C E 1000 2200 ! !
TB B
T A 90-00-00 100.03
T P 180-00-00 100.03
TE E
""")
                .err())
        .contains("without them nothing checks");
  }

  @Test
  void feetStayFeetOnAGridInFeet() {
    write(
        "n.dat",
        ".UNITS FeetUS\nC A 200000 1000000 ! !\nC B 200500 1000000 ! !\nM A-B-P 90-00-00 300\n");
    ok("adjust @n.dat --crs EPSG:2263");
    assertAt("P", 1_000_300, 200_000);
  }

  /** On the equator, on the central meridian of zone 31, up is 3 degrees from X towards Y. */
  @ParameterizedTest
  @ValueSource(strings = {"COVARIANCE\nG2 4E-6 4E-6 4E-6", "STDERRCORR\nG2 0.002 0.002 0.002"})
  void vectorsAreGeocentricAndTheirFactorsLocal(String precision) {
    String[] parts = precision.split("\n", 2);
    write(
        "n.dat",
        text(
"""
.GPS WEIGHT %s
.GPS FACTOR 2 VERT 3
.GPS IGNORE 2
PH A 0-00-00 -3-00-00 0 !!!
G0 'V1 day
G1 A-P 0 0 10
%s
G3 0 0 0
G0 'V2 night
G1 A-P 9 9 9
%2$s
G3 0 0 0
""",
            parts[0], parts[1]));
    assertThat(refused("import @n.dat")).contains("--crs");
    ok("adjust @n.dat --crs EPSG:32631");
    assertPoint("P", 500_000, 9.996, 100 / (2 * 6_335_439.0));
    assertThat(new double[] {point("P", "sd_e"), point("P", "sd_n"), point("P", "sd_h")})
        .containsExactly(new double[] {4, 4, 6}, within(0.002));
  }
}
