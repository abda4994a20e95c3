package org.surveynet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The digits of the headlines and of the report follow the precision. */
class PrintedDigitsTest extends Bench {
  /**
   * P lies 3 scales north of B and 4 scales east of C, and each of those is measured four times. So
   * by hand its sd is half a distance's in each axis, and its position error that times the root of
   * 2.
   */
  private String adjust(double scale, double sd) {
    job(
        "id,role,east,north\nB,fixed,"
            + 4 * scale
            + ",0\nC,fixed,0,"
            + 3 * scale
            + "\nP,new,"
            + 4 * scale
            + ","
            + 3 * scale
            + "\n",
        HEADER
            + ("distance,B,,P,"
                    + 3 * scale
                    + ","
                    + sd
                    + "\ndistance,C,,P,"
                    + 4 * scale
                    + ","
                    + sd
                    + "\n")
                .repeat(4));
    return ok("adjust @in --variance apriori --report @r.html").out();
  }

  /** The cells of the report's first row that begins so, parted by blanks. */
  private String row(String start) {
    return read("r.html")
        .lines()
        .map(line -> line.replaceAll("(<[^>]*>)+", " ").strip())
        .filter(line -> line.startsWith(start))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aNetworkOfMicrometres() {
    assertThat(adjust(0.5, 0.01)).contains("position error 0.0071 mm");
    assertThat(row("P new"))
        .startsWith("P new 2.0000000 1.5000000 0.0050 0.0050 0.0071 0.0050 0.0050");
    assertThat(row("B fixed")).startsWith("B fixed 2.0000000 0.0000000");
    assertThat(row("B P"))
        .startsWith(
            "B P 1.5000000 0°00'00.0\" 0.0050 0.69\""
                .replace("\"", "&quot;")
                .replace("'", "&#39;"));
    assertThat(row("distance B P")).startsWith("distance B P 1.500000 0.010 mm 0.000 mm");
  }

  @Test
  void aNetworkOfMillimetresHasTheUsualDigits() {
    assertThat(adjust(100, 4)).contains("position error 2.8 mm");
    assertThat(row("P new")).startsWith("P new 400.0000 300.0000 2.0 2.0 2.8 2.0 2.0");
    assertThat(row("distance B P")).startsWith("distance B P 300.0000 4.0 mm 0.0 mm");
  }

  @Test
  void justBelowAMillimetreOnlyTheDeviationsGetAnotherDigit() {
    adjust(100, 1);
    assertThat(row("P new")).startsWith("P new 400.0000 300.0000 0.50 0.50 0.71");
  }

  @Test
  void aMisclosureHasTheDigitsOfItsDeviation() {
    job(
        "id,role,height\nA,fixed,1\nB,new,\nC,new,\n",
        HEADER + "dh,A,,B,0.1,0.01\ndh,B,,C,0.1,0.01\ndh,C,,A,-0.200012,0.01\n");
    ok("check @in --limit-factor 2 --report @r.html");
    assertThat(row("level-loop")).contains("0.012 mm 0.035 mm");
  }
}
