package org.surveynet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** GDAL writes our input and reads our output. */
class GdalTest extends Bench {
  private List<Double> precisions() {
    return column(
            "SELECT ell_a FROM points WHERE ell_a > 0 UNION ALL SELECT rel_n FROM sides WHERE rel_n"
                + " > 0")
        .stream()
        .map(Double.class::cast)
        .toList();
  }

  private void assertSamePrecisions(List<Double> expected, double percent) {
    assertThat(precisions())
        .hasSameSizeAs(expected)
        .zipSatisfy(
            expected,
            (got, wanted) -> assertThat(got).isCloseTo(wanted, withinPercentage(percent)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "estimate %valley --rel-ellipses",
        "adjust %examples/two-baselines --method chain --standard cn-1959",
        "check %valley.gpkg",
        "design %valley.gpkg --max-point-sd 4"
      })
  void ourOutputIsValid(String call) {
    ok(call);
    assertThat(tool("/usr/bin/python3 -m osgeo_utils.samples.validate_gpkg --extra @out.gpkg"))
        .isEmpty();
    ok(call + " -o @shapes");
    tool("ogr2ogr @back.gpkg @shapes");
    for (Object layer :
        column("SELECT table_name FROM gpkg_contents WHERE table_name <> 'layer_styles'")) {
      assertThat(rows("back.gpkg", "SELECT count(*) FROM " + layer))
          .isEqualTo(rows("out.gpkg", "SELECT count(*) FROM " + layer));
      assertThat(column("SELECT max(length(name)) FROM pragma_table_info('" + layer + "')"))
          .allMatch(length -> (int) length <= 10);
    }
    String points = "SELECT id, east, north, hex(substr(geom, -16)) FROM points";
    assertThat(rows("back.gpkg", points)).isEqualTo(rows("out.gpkg", points));
    assertThat(tool("ogrinfo -so @out.gpkg points"))
        .contains(call.contains("valley") ? "UTM zone 33N" : "Undefined Cartesian");
  }

  @ParameterizedTest
  @CsvSource({
    "EPSG:4326,in.gpkg",
    "EPSG:4326,in",
    "EPSG:3857,in.gpkg",
    "EPSG:3857,in",
    "EPSG:3035,in.gpkg",
    "EPSG:31255,in.gpkg",
    "EPSG:31255,in"
  })
  void aPlanInAnyCrsGivesTheSamePrecisionsAndTrueEllipses(String crs, String input) {
    ok("estimate %valley.gpkg --magnify 1000");
    List<Double> expected = precisions();
    double area = area();
    tool("ogr2ogr -t_srs " + crs + " @" + input + " %valley.gpkg");
    ok("estimate @" + input + " --magnify 1000");
    assertSamePrecisions(expected, 0.2);
    assertThat(area()).isCloseTo(area, withinPercentage(0.4));
  }

  private double area() {
    tool("ogr2ogr -overwrite -t_srs EPSG:32633 -nln e @area.gpkg @out.gpkg ellipses");
    return Double.parseDouble(
        tool("ogrinfo -q -dialect OGRSQL -sql SELECT\tOGR_GEOM_AREA\tFROM\te\tWHERE\tid='V3'"
                + " @area.gpkg")
            .replaceAll("(?s).*= (\\S+).*", "$1"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-dim XYZM -nlt PROMOTE_TO_MULTI @in",
        "-dim XYM @in",
        "-dim XYZM -nlt PROMOTE_TO_MULTI -lco FID=OBJECTID -lco GEOMETRY_NAME=Shape @in.gpkg",
        "@in.shp.zip"
      })
  void layersInEveryDress(String target) {
    ok("estimate %valley.gpkg");
    List<Double> expected = precisions();
    tool("ogr2ogr " + target + " %valley.gpkg");
    ok("estimate " + target.substring(target.indexOf('@')));
    assertSamePrecisions(expected, 1e-6);
  }

  @Test
  void bareUpperCaseShapefilesWithADeletedRecordAndSidesInAnotherCrs() throws IOException {
    ok("estimate %valley.gpkg");
    List<Double> expected = precisions();
    for (String file : List.of("points.shp", "points.dbf", "points.prj")) {
      write(
          "in/" + file.toUpperCase(Locale.ROOT),
          Files.readAllBytes(TESTDATA.resolve("valley/" + file)));
    }
    tool("ogr2ogr -t_srs EPSG:4326 @in/sides.shp %valley.gpkg sides");
    ok("estimate @in");
    assertSamePrecisions(expected, 1e-6);

    byte[] dbf = Files.readAllBytes(dir.resolve("in/sides.dbf"));
    dbf[65 + 81 * 8] = '*';
    write("in/sides.dbf", dbf);
    assertThat(ok("estimate @in").err()).contains("1 record marked as deleted");
    assertThat(precisions()).hasSize(expected.size() - 1);
  }

  @Test
  void chineseNamesNullShapesAndLinesThatMissTheirPoints() {
    job(
        POINTS.replace("A,", "控制点甲,").replace("1400.2,1299.9", ","),
        OBSERVATIONS.replace("A,", "控制点甲,"));
    tool(
        "ogr2ogr -lco ENCODING=GBK -oo X_POSSIBLE_NAMES=east -oo Y_POSSIBLE_NAMES=north -oo"
            + " KEEP_GEOM_COLUMNS=NO @points.shp @in/points.csv");
    assertThat(dir.resolve("points.cpg").toFile().delete()).isTrue();
    ok("adjust @in --points @points.shp");
    assertAt("P", 1400, 1300);
    write(
        "lines.csv",
        "WKT,n\n\"LINESTRING (1000 1000,1400 1000)\",1\n\"LINESTRING (1400 1000,1000 1304)\",2\n");
    tool("ogr2ogr @sides.shp @lines.csv");
    assertThat(refused("estimate @in --sides @sides.shp"))
        .contains("sides.shp, row 2", "nearest is C, 4.00 m");
  }

  @Test
  void aGeoPackageThatIsOpenForEditingIsReadWithItsSavedEdits() throws IOException, SQLException {
    Path file = write("open.gpkg", Files.readAllBytes(TESTDATA.resolve("valley.gpkg")));
    try (Connection db = DriverManager.getConnection("jdbc:sqlite:" + file);
        Statement statement = db.createStatement()) {
      statement.execute("PRAGMA journal_mode = WAL");
      statement.execute("UPDATE points SET mark = 'saved'");
      statement.execute("BEGIN");
      statement.execute("UPDATE points SET mark = 'unsaved'");
      ok("adjust @open.gpkg");
      assertThat(run("adjust %valley.gpkg -o @open.gpkg --overwrite").err())
          .contains("did not write");
    }
    assertThat(column("SELECT DISTINCT mark FROM points")).containsExactly("saved");
  }

  @ParameterizedTest
  @CsvSource({
    "e.geojson,id,",
    "e.kml,Name,",
    "e.dxf,Text,-s_srs EPSG:32633",
    "e.csv,id,-s_srs EPSG:25832 -oo X_POSSIBLE_NAMES=east -oo Y_POSSIBLE_NAMES=north"
  })
  void exportsReadBack(String file, String idField, String options) {
    job(
        POINTS
            .replace("A,", "007,")
            .replace("P,", "控^1,")
            .replace(",1", ",501")
            .replaceAll(",501([\\d.]+)\n", ",5001$1\n"),
        OBSERVATIONS.replace("A,", "007,").replace("P,", "控^1,"));
    ok("adjust @in --crs EPSG:32633");
    ok("export @out.gpkg -o @" + file + (file.endsWith("csv") ? " --crs EPSG:25832" : ""));
    tool(
        "ogr2ogr -t_srs EPSG:32633 -lco GEOMETRY=AS_XY "
            + Objects.requireNonNullElse(options, "")
            + " -select "
            + idField
            + " @back.csv @"
            + file);
    assertThat(read("back.csv")).contains("007");
    String[] p =
        read("back.csv")
            .lines()
            .filter(line -> line.contains("控^1"))
            .findFirst()
            .orElseThrow()
            .split(",", -1);
    assertThat(new double[] {Double.parseDouble(p[0]), Double.parseDouble(p[1])})
        .containsExactly(new double[] {501_400, 5_001_300}, within(3e-4));
  }

  @Test
  void aSouthOrientatedGridAsGdalWritesItIsNotMirroredOnExport() {
    write(
        "lo.csv",
        "id,role,e,n\nA,fixed,50000,3700000\nB,fixed,50400,3700000\nP,new,50000,3700300\n");
    write("sides.csv", "from_id,to_id\nA,B\nA,P\nB,P\n");
    tool(
        "ogr2ogr @lo.gpkg @lo.csv -oo X_POSSIBLE_NAMES=e -oo Y_POSSIBLE_NAMES=n -a_srs EPSG:2046"
            + " -select id,role");
    ok("estimate --points @lo.gpkg --sides @sides.csv");
    ok("export @out.gpkg --crs EPSG:4326 --columns P,E,N --decimals 2 -o @p.csv");
    assertThat(read("p.csv")).contains("A,14.4623845,-33.4248804");
  }
}
