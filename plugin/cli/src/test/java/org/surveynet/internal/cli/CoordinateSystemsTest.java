package org.surveynet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoordinateSystemsTest extends Bench {
  private static final double US_FOOT = 1200.0 / 3937;

  private static String moved(
      String header, double east, double north, double unit, boolean northFirst) {
    return header
        + "\n"
        + POINTS
            .lines()
            .skip(1)
            .map(line -> line.split(",", -1))
            .map(
                f -> {
                  double e = (Double.parseDouble(f[2]) + east) / unit;
                  double n = (Double.parseDouble(f[3]) + north) / unit;
                  return f[0] + "," + f[1] + "," + (northFirst ? n + "," + e : e + "," + n) + "\n";
                })
            .collect(Collectors.joining());
  }

  @ParameterizedTest
  @CsvSource({"EPSG:2180,true", "EPSG:32633,false", "EPSG:32633,true"})
  void columnsCalledXAndYAreTakenTheWayThatFits(String crs, boolean northFirst) {
    job(moved("id,role,x,y", 5e5, 4e5, 1, northFirst), OBSERVATIONS);
    assertThat(ok("adjust @in --crs " + crs).err())
        .contains("x was taken as " + (northFirst ? "north" : "east"));
    assertAt("P", 501_400, 401_300);
    assertThat(column("SELECT name FROM pragma_table_info('points')")).doesNotContain("x", "y");
    assertThat(number("SELECT max_x FROM gpkg_contents WHERE table_name = 'points'"))
        .isCloseTo(501_400, within(1e-3));
  }

  @Test
  void aMirroredResultIsNeverReturned() {
    job(moved("id,role,east,north", 0, 0, 1, true), OBSERVATIONS);
    assertThat(refused("adjust @in")).contains("mirror image");
    job(
        moved("id,role,east,north", 0, 0, 1, true).replaceFirst("P,new.*", "P,new,,"),
        OBSERVATIONS);
    assertThat(refused("adjust @in")).contains("mirror image");
    job(
        "id,role,x,y\nA,fixed,0,0\nB,fixed,400,0\nP,new,,\n",
        HEADER + "angle,B,A,P,90,2\ndistance,B,,P,300,2\n");
    assertThat(refused("adjust @in")).contains("--axes");
  }

  @Test
  void aMapInFeetGivesTheSamePrecisions() {
    job(POINTS, OBSERVATIONS);
    ok("adjust @in --variance apriori");
    double[] metric = {
      point("P", "ell_a"),
      number("SELECT rel_n FROM sides"),
      number("SELECT max_x - min_x FROM gpkg_contents WHERE table_name = 'ellipses'")
    };
    job(
        moved("id,role,east,north", 3e5, 6e4, US_FOOT, false),
        OBSERVATIONS
            .replace("500.000", "1640.4167")
            .replace("300.000", "984.25")
            .replace("400.000", "1312.3333"));
    ok("adjust @in --variance apriori --crs EPSG:2263 --length-unit us-ft");
    assertAt("P", 301_400 / US_FOOT, 61_300 / US_FOOT);
    assertThat(
            new double[] {
              point("P", "ell_a"),
              number("SELECT rel_n FROM sides"),
              US_FOOT
                  * number("SELECT max_x - min_x FROM gpkg_contents WHERE table_name = 'ellipses'")
            })
        .containsExactly(metric, within(0.05));
    assertThat(refused("adjust @in --crs EPSG:2263")).contains("--length-unit us-ft");
  }

  private static final double[][] PLACES = {
    {46.00, 17.50, 900}, {46.04, 17.58, 1300}, {45.97, 17.61, 700}, {46.01, 17.66, 1100}
  };

  /** Sights between the places as GeographicLib gives them, with lengths at their mean height. */
  private String geodesics() {
    StringBuilder rows = new StringBuilder(HEADER);
    for (int k = 0; k < 16; k++) {
      double[] a = PLACES[k / 4];
      double[] b = PLACES[k % 4];
      GeodesicData line = Geodesic.WGS84.Inverse(a[0], a[1], b[0], b[1]);
      String sight = "," + k / 4 + ",," + k % 4 + ",";
      if (k / 4 != k % 4) {
        rows.append(
                "direction"
                    + sight
                    + (line.azi1 + 360)
                    + ",1\ndistance"
                    + sight
                    + line.s12 * (1 + (a[2] + b[2]) / 2 / 6_371_000)
                    + ",2\n")
            .append(k == 1 ? "azimuth" + sight + line.azi1 + ",1\n" : "");
      }
    }
    return rows.toString();
  }

  private static double[] project(double[] place, String code) throws Exception {
    double[] xy = {place[1], place[0]};
    CRS.findMathTransform(CRS.decode("EPSG:4326", true), CRS.decode(code, true))
        .transform(xy, 0, xy, 0, 1);
    return xy;
  }

  private String places(String code, int fixed) throws Exception {
    StringBuilder rows = new StringBuilder("id,role,east,north,height\n");
    for (int p = 0; p < PLACES.length; p++) {
      double[] xy = project(PLACES[p], code);
      rows.append(
          p + (p < fixed ? ",fixed," + xy[0] + "," + xy[1] : ",new,,") + "," + PLACES[p][2] + "\n");
    }
    return rows.toString();
  }

  @ParameterizedTest
  @CsvSource({"EPSG:32633,1", "EPSG:4326,111000", "EPSG:3857,0.7"})
  void groundMeasurementsReduceToTheGeodesicsPoints(String code, double metresPerUnit)
      throws Exception {
    job(places(code, 1), geodesics());
    ok("adjust @in --crs " + code + " --distances ground --azimuths true");
    for (int p = 1; p < PLACES.length; p++) {
      double[] xy = project(PLACES[p], code);
      assertThat(
              Math.hypot(point("" + p, "east") - xy[0], point("" + p, "north") - xy[1])
                  * metresPerUnit)
          .isLessThan(3e-4);
    }
    assertThat(number("SELECT max(abs(residual)) FROM observations")).isLessThan(0.02);
    assertThat(summary("north")).isEqualTo("true");
  }

  @Test
  void gridTakenForGroundAndTrueNorthAreWarnedOf() throws Exception {
    job(places("EPSG:32633", 2), geodesics().replaceFirst("azimuth.*\n", ""));
    assertThat(ok("adjust @in --crs EPSG:32633").err()).contains("Use --distances ground");
    job(places("EPSG:32633", 1), geodesics());
    assertThat(ok("adjust @in --crs EPSG:32633").err())
        .contains("grid north, which is 1°47'", "--azimuths true", "control cannot check");
  }

  @Test
  void degreesWithoutACrsAreRefused() throws Exception {
    job(places("EPSG:4326", 2), geodesics());
    assertThat(refused("adjust @in")).contains("longitude and latitude", "--crs");
  }

  @Test
  void geocentricVectorsLandOnTheirPoints() throws Exception {
    IntFunction<double[]> xyz =
        p -> {
          double sin = Math.sin(Math.toRadians(PLACES[p][0]));
          double n = 6_378_137 / Math.sqrt(1 - 0.00669437999014 * sin * sin);
          double h = PLACES[p][2] + 45 + 1 + p;
          double ring = (n + h) * Math.cos(Math.toRadians(PLACES[p][0]));
          return new double[] {
            ring * Math.cos(Math.toRadians(PLACES[p][1])),
            ring * Math.sin(Math.toRadians(PLACES[p][1])),
            (n * (1 - 0.00669437999014) + h) * sin
          };
        };
    job(
        places("EPSG:32633", 1).replaceAll("new,.*", "new,,,"),
        "kind,station,target,hi,ht,dx,dy,dz,cxx,cxy,cxz,cyy,cyz,czz\n"
            + IntStream.range(0, 4)
                .mapToObj(
                    a ->
                        "vector,"
                            + a
                            + ","
                            + (a + 1) % 4
                            + ","
                            + (1 + a)
                            + ","
                            + (1 + (a + 1) % 4)
                            + IntStream.range(0, 3)
                                .mapToObj(k -> "," + (xyz.apply((a + 1) % 4)[k] - xyz.apply(a)[k]))
                                .collect(Collectors.joining())
                            + ",9,1,2,9,1,9\n")
                .collect(Collectors.joining()));
    ok("adjust @in --crs EPSG:32633 --vectors geocentric --geoid-height 45 --variance apriori");
    assertAt("2", project(PLACES[2], "EPSG:32633")[0], project(PLACES[2], "EPSG:32633")[1]);
    assertThat(point("2", "height")).isCloseTo(700, within(1e-4));
    // Two routes of two vectors give the covariance of one, whose trace no rotation changes.
    assertThat(point("2", "sd_pos * sd_pos + sd_h * sd_h")).isCloseTo(27, withinPercentage(0.1));
  }

  /** The expected place is PROJ's. */
  @Test
  void aSouthOrientatedGridIsNotMirroredOnExport() {
    write(
        "in/points.csv",
        "id,role,east,north\nA,fixed,50000,3700000\nB,fixed,50400,3700000\nP,new,50000,3700300\n");
    write("in/sides.csv", "from_id,to_id\nA,B\nA,P\nB,P\n");
    ok("estimate @in --crs EPSG:2046");
    ok("export @out.gpkg --crs EPSG:4148 --columns P,E,N --decimals 3 -o @p.csv");
    assertThat(read("p.csv")).contains("A,14.46238447,-33.42488039");
    assertThat(refused("export @out.gpkg --crs EPSG:2065 --format csv"))
        .contains("cannot be converted");
  }
}
