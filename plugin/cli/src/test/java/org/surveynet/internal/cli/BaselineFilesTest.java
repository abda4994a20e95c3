package org.surveynet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BaselineFilesTest extends ProgramBench {
  private static final int COUNT = 4;

  /** Latitude, longitude and height. The first is on the central meridian of UTM zone 19. */
  private final double[][] places = new double[COUNT][];

  BaselineFilesTest() {
    Random random = new Random(5);
    Arrays.setAll(
        places,
        p ->
            new double[] {
              -33 + 0.1 * random.nextDouble(),
              -69 + p * 0.05 * random.nextDouble(),
              500 * random.nextDouble()
            });
  }

  /** On WGS 84. */
  private double[] geocentric(int p) {
    double e2 = 0.00669437999014;
    double latitude = Math.toRadians(places[p][0]);
    double longitude = Math.toRadians(places[p][1]);
    double n = 6_378_137 / Math.sqrt(1 - e2 * Math.pow(Math.sin(latitude), 2));
    double ring = (n + places[p][2]) * Math.cos(latitude);
    return new double[] {
      ring * Math.cos(longitude),
      ring * Math.sin(longitude),
      (n * (1 - e2) + places[p][2]) * Math.sin(latitude)
    };
  }

  /** The vector from each point to the next, by a form with both numbers and the components. */
  private String vectors(String form, double metres) {
    return IntStream.range(0, COUNT)
        .mapToObj(
            a -> {
              int b = (a + 1) % COUNT;
              IntFunction<Double> d = axis -> (geocentric(b)[axis] - geocentric(a)[axis]) / metres;
              return text(form, a, b, d.apply(0), d.apply(1), d.apply(2));
            })
        .collect(Collectors.joining());
  }

  /** Stations are a metre or so off; only the control point is right. */
  private String tdef(String unit, double metres) {
    return text(
"""
[General]
ProjCoordinateSystem=WGS 84
GPSVectors=MarkToMark
ElevationHeightUnits=%s
DistanceUnits=%1$s
AngularUnits=degrees
MissingValue=?
Separator=:

[Stations]
""",
            unit)
        + IntStream.range(0, COUNT)
            .mapToObj(
                p ->
                    text(
                        "Station=2:?:P%s:%sS:%sW:%s:?:?:?\n",
                        p, -places[p][0] + 1e-5, -places[p][1], (places[p][2] + 1) / metres))
            .collect(Collectors.joining())
        + text(
"""
[Keyed In Coordinates]
LLCoord=1:?:P0:%sS:%sW:%s:?:C:C:U:E:W
LLCoord=1:?:P1:33S:69W:0:?:U:U:U:E:W
[GPS]
""",
            -places[0][0], -places[0][1], places[0][2] / metres)
        + vectors(
            "Vector=1:?:P%s:P%s:%s:%s:%s:4e-006:1e-006:-2e-006:9e-006:3e-006:1.6e-005:1.5:1.7:PostProcessed:E\n",
            metres)
        + "Vector=1:?:P0:P2:1:2:3:1:0:0:1:0:1:1.5:1.7:PostProcessed:D\n";
  }

  /** Ids differ from names, and the second point was occupied twice. */
  private String gvx(String session) {
    String point =
        "<POINT><ID>i%s</ID><NAME>P%s</NAME><POINT_TYPE>%s</POINT_TYPE><COORDINATES><REFERENCE_SYSTEM_ID>7</REFERENCE_SYSTEM_ID><GEODETIC_COORDINATES><LATITUDE>%s</LATITUDE><LONGITUDE>%s</LONGITUDE><ELLIPSOIDAL_HEIGHT>%s</ELLIPSOIDAL_HEIGHT></GEODETIC_COORDINATES></COORDINATES></POINT>\n";
    return "<?xml version=\"1.0\"?>\n"
        + "<GVX VERSION=\"1.0\">\n"
        + "<REFERENCE_SYSTEM><ID>7</ID><NAME>WGS 84</NAME></REFERENCE_SYSTEM>\n"
        + IntStream.range(0, COUNT)
            .mapToObj(
                p ->
                    text(
                        point,
                        p,
                        p,
                        p == 0 ? "Keyed-in" : "Fixed",
                        places[p][0] + p * 1e-5,
                        places[p][1] + 360,
                        places[p][2] + p))
            .collect(Collectors.joining())
        + text(point, "again", 1, "Fixed", places[1][0], places[1][1], 0)
        + vectors(
                "<GNSS_VECTOR><ID>v%1$s</ID><INITIAL_POINT_ID>i%1$s</INITIAL_POINT_ID><TERMINAL_POINT_ID>i%2$s</TERMINAL_POINT_ID><ECEF_DELTAS><DX>%3$s</DX><DY>%4$s</DY><DZ>%5$s</DZ></ECEF_DELTAS><CORRELATION_MATRIX><SDX>0.002</SDX><SDY>0.003</SDY><SDZ>0.004</SDZ><PXY>0.1666666666667</PXY><PXZ>-0.25</PXZ><PYZ>0.25</PYZ></CORRELATION_MATRIX></GNSS_VECTOR>\n",
                1)
            .replace("<INITIAL_POINT_ID>i1<", "<INITIAL_POINT_ID>iagain<")
        + session
        + "</GVX>\n";
  }

  private void assertTruth() {
    for (int p = 0; p < COUNT; p++) {
      assertThat(new double[] {point("P" + p, "north"), point("P" + p, "east")})
          .containsExactly(new double[] {places[p][0], places[p][1]}, within(1e-9));
      assertThat(point("P" + p, "height")).isCloseTo(places[p][2], within(1e-4));
    }
  }

  @Test
  void bothFormatsGiveTheTruePlacesAndTheSameCovariances() {
    for (String file : List.of(tdef("meters", 1), gvx(""))) {
      write("job.txt", file);
      ok("adjust @job.txt");
      assertTruth();
      ok("import @job.txt");
      assertThat(
              Stream.of("cxx", "cxy", "cxz", "cyy", "cyz", "czz")
                  .mapToDouble(field -> number("SELECT " + field + " FROM observations"))
                  .toArray())
          .containsExactly(new double[] {4, 1, -2, 9, 3, 16}, within(1e-9));
      ok("import @job.txt -o @layers.gpkg --overwrite");
      ok("adjust @layers.gpkg");
      assertTruth();
    }
  }

  @Test
  void feetAreConverted() {
    write("job.asc", tdef("US survey feet", 1200.0 / 3937));
    ok("adjust @job.asc");
    assertTruth();
  }

  @Test
  void pointsGoOntoTheGridAndGiveWayToControl() {
    write("job.asc", tdef("meters", 1));
    ok("adjust @job.asc --crs EPSG:32719");
    assertThat(point("P0", "east")).isCloseTo(500_000, within(1e-4));
    write(
        "known.csv",
        text(
            "id,east,north,height\nP2,%s,%s,%s\n",
            point("P2", "east"), point("P2", "north"), places[2][2] + 0.5));
    ok("adjust @job.asc --crs EPSG:32719 --control @known.csv");
    assertThat(point("P0", "height")).isCloseTo(places[0][2] + 0.5, within(1e-3));
  }

  @Test
  void withoutAKnownPointTheFirstIsHeldAndNamed() {
    write("job.gvx", gvx("").replace("Keyed-in", "Code"));
    assertThat(ok("adjust @job.gvx").err()).containsPattern("held.*P0");
    assertTruth();
  }

  @Test
  void theVectorsOfASessionAreCorrelated() {
    write(
        "job.gvx",
        gvx(
            "<SESSION><CROSS_CORRELATION_MATRIX ORDER=\"XYZ\"><CCM_BLOCK VECTOR_ID_ROW=\"v0\""
                + " VECTOR_ID_COL=\"v1\"><CORRELATIONS>0,0.2,0,0,0,0,0,0,0</CORRELATIONS></CCM_BLOCK></CROSS_CORRELATION_MATRIX></SESSION>"));
    ok("import @job.gvx");
    assertThat(column("SELECT first || ' ' || second FROM correlations WHERE corr > 0"))
        .containsExactly("job.gvx:v0.x job.gvx:v1.y");
    ok("adjust @job.gvx");
    assertTruth();
  }

  @Test
  void whatIsNotReadIsSaid() {
    write(
        "job.asc",
        tdef("meters", 1).replace("WGS 84", "Site")
            + "Vector=1:?:P0:P2:1\n[Terrestrial]\nTerrObs=1:2\n");
    assertThat(ok("adjust @job.asc").err()).contains("left out", "TerrObs (1)", "taken as WGS 84");
    write("job.asc", tdef("meters", 1).replace("MarkToMark", "APCToAPC"));
    assertThat(refused("adjust @job.asc")).contains("line 3", "APCToAPC");
  }

  @Test
  void damageIsNeverSilent() {
    survivesDamage("job.asc", tdef("meters", 1), "import @job.asc");
    survivesDamage("job.gvx", gvx(""), "import @job.gvx");
  }
}
