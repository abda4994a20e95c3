package org.surveynet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

/**
 * Elevation angles in every command. P lies 40 m east of A and 30 m below it; B is 100 m north, 10
 * m above.
 */
class VerticalAnglesTest extends Bench {
  private static final String MARKS =
      "id,role,east,north,height\nA,fixed,0,0,100\nB,fixed,0,100,110\n";
  private static final String SIGHTS =
      """
      kind,station,target,value,sd,label
      direction,A,B,0,1,
      direction,A,P,90,1,
      slope,A,P,50,1,s
      vertical,A,P,-36-52-11.63,1,v
      slope,B,P,114.8913,1,
      vertical,B,P,-20-22-28.30,1,
      """;

  private void assertPlaced() {
    assertAt("P", 40, 0);
    assertThat(point("P", "height")).isCloseTo(70, within(2e-4));
  }

  @Test
  void theyPlaceAPointAndKeepTheirKindAndSign() {
    job(MARKS + "P,new,,,\n", SIGHTS);
    ok("adjust @in --report @report.html");
    assertPlaced();
    assertThat(number("SELECT adjusted FROM observations WHERE label = 'v'"))
        .isCloseTo(-36.8699, within(1e-4));
    assertThat(read("report.html")).contains("vertical", "-36°52&#39;11.63");
  }

  @Test
  void aBlunderShowsInTheClosuresAndTheResiduals() {
    job(MARKS + "P,new,,,\n", SIGHTS.replace("-36-52-11.63", "-36-50-11.63"));
    ok("check @in");
    // Two minutes at 40 m.
    assertThat(number("SELECT abs(misclosure) FROM closures WHERE kind = 'level-line'"))
        .isCloseTo(23.3, within(0.1));
    assertThat(summary("verdict")).isEqualTo("fail");
    ok("adjust @in");
    assertThat(summary("suspect_1")).contains("vertical");
  }

  @Test
  void correlatedTheyExportToGamaAsTheSameNetwork() {
    job(MARKS + "P,new,,,\n", SIGHTS.replace("A,P,50,", "A,P,50.002,"));
    write("in/correlations.csv", "first,second,corr\ns,v,0.7\n");
    ok("adjust @in");
    double[] own = {point("P", "east"), point("P", "height"), point("P", "sd_h")};
    ok("export @out.gpkg -o @net.gkf");
    assertThat(read("net.gkf")).contains("<z-angle").doesNotContain("vertical");
    ok("adjust @net.gkf");
    assertThat(new double[] {point("P", "east"), point("P", "height"), point("P", "sd_h")})
        .containsExactly(own, within(1e-5));
  }

  @Test
  void theyAreEstimatedSimulatedAndReadOnTwoFaces() {
    job(MARKS + "P,new,40,0,70\n", SIGHTS);
    ok("simulate @in --noise 0 -o @made.gpkg");
    ok("adjust @made.gpkg");
    assertPlaced();
    job(MARKS + "P,new,40,0,70\n", SIGHTS.replaceAll("(?m)^\\w+,B,P.*\n", ""));
    ok("estimate @in");
    assertThat(point("P", "sd_h"))
        .isCloseTo(Math.hypot(0.6, 0.8 * 50_000 * Math.toRadians(1 / 3600.0)), within(1e-4));
    job(
        MARKS + "P,new,,,\n",
        "station,target,hz,slope,竖直角\nA,B,0,,\nA,P,270,50,216-52-21.63\nA,P,90,50,-36-52-01.63\n");
    ok("adjust @in");
    assertPlaced();
    ok("reduce @in -o @means.gpkg");
    ok("adjust @means.gpkg");
    assertPlaced();
  }

  @Test
  void zenithReadingsUnderTheirNameGetAWarning() {
    job(MARKS + "P,new,,,\n", "station,target,hz,slope,vertical\nA,B,0,,\nA,P,90,50,88\n");
    assertThat(ok("adjust @in").err()).contains("almost plumb");
  }
}
