package org.surveynet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.surveynet.internal.file.FolderSwap;

/** Replacing a result costs the user nothing of their own. */
class OverwriteTest extends Bench {
  private static final String LAYERS = "SELECT table_name FROM gpkg_contents";

  @BeforeEach
  void writeInputs() {
    job(POINTS, OBSERVATIONS);
    write("parcels.csv", "WKT,name\nPOINT (1 2),first\nPOINT (3 4),second\n");
  }

  private Connection connect() throws SQLException {
    return DriverManager.getConnection("jdbc:sqlite:" + dir.resolve("out.gpkg"));
  }

  private void execute(String... statements) throws SQLException {
    try (Connection db = connect();
        Statement statement = db.createStatement()) {
      for (String sql : statements) {
        statement.execute(sql);
      }
    }
  }

  private void assertValid() {
    assertThat(column("PRAGMA integrity_check")).containsExactly("ok");
    assertThat(tool("/usr/bin/python3 -m osgeo_utils.samples.validate_gpkg --extra @out.gpkg"))
        .isEmpty();
  }

  /** The bytes of every file at or below a path, by name. */
  private Map<String, String> contents(String path) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(dir.resolve(path))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(
            dir.relativize(file).toString(), HexFormat.of().formatHex(Files.readAllBytes(file)));
      }
    }
    return contents;
  }

  private void assertRefusedUntouched(String output, String message) throws IOException {
    Map<String, String> before = contents("");
    Ran ran = run("adjust @in --overwrite -o @" + output);
    assertThat(ran.status()).as(ran.err()).isEqualTo(1);
    assertThat(ran.err()).contains(message);
    assertThat(contents("")).isEqualTo(before);
  }

  @Test
  void theUsersLayersViewsAndRastersSurvive() throws SQLException {
    tool(
        "gdal_create -of GPKG -outsize 8 8 -burn 7 -a_srs EPSG:32633 -a_ullr 0 8 8 0 -co"
            + " RASTER_TABLE=photo @out.gpkg");
    ok("adjust @in --rel-ellipses");
    tool("ogr2ogr -update @out.gpkg @parcels.csv -nln readings");
    execute("CREATE VIEW fresh AS SELECT id FROM points WHERE role = 'new'");
    List<Map<String, Object>> tiles = rows("out.gpkg", "SELECT hex(tile_data) FROM photo");
    ok("adjust @in --crs EPSG:32633");
    assertAt("P", 1400, 1300);
    assertThat(column(LAYERS))
        .contains("photo", "readings", "points")
        .doesNotContain("rel_ellipses");
    assertThat(column("SELECT name FROM readings")).containsExactly("first", "second");
    assertThat(column("SELECT minx FROM rtree_readings_geom")).containsExactly(1.0, 3.0);
    assertThat(column("SELECT id FROM fresh")).containsExactly("P");
    assertThat(rows("out.gpkg", "SELECT hex(tile_data) FROM photo")).isNotEmpty().isEqualTo(tiles);
    assertThat(column("SELECT f_table_name FROM layer_styles"))
        .containsOnlyOnce("points")
        .doesNotContain("rel_ellipses");
    assertValid();
  }

  @Test
  void stylesAndIndexesOnOurLayersGoOverToTheNewOnes() throws SQLException {
    ok("adjust @in --rel-ellipses");
    tool(
        "ogrinfo @out.gpkg -sql SELECT"
            + "\tCreateSpatialIndex('points','geom'),CreateSpatialIndex('rel_ellipses','geom')");
    execute(
        "CREATE INDEX by_id ON points (id)",
        "INSERT INTO layer_styles (f_table_name, styleName, styleQML, useAsDefault, description)"
            + " VALUES ('points', 'mine', 'red', 1, '')",
        "UPDATE layer_styles SET styleQML = 'blue', description = 'today' WHERE styleName ="
            + " 'sides'");
    job(POINTS + "Z,fixed,7000,8000\n", OBSERVATIONS);
    ok("adjust @in");
    assertThat(
            column(
                "SELECT styleQML FROM layer_styles WHERE useAsDefault AND f_table_name IN"
                    + " ('points', 'sides')"))
        .containsExactlyInAnyOrder("red", "blue");
    assertThat(
            column(
                "SELECT p.id FROM points p JOIN rtree_points_geom r ON r.id = p.fid WHERE minx >"
                    + " 6000"))
        .containsExactly("Z");
    assertThat(column("SELECT name FROM sqlite_master"))
        .contains("by_id", "rtree_points_geom_insert")
        .noneMatch(name -> name.toString().contains("rel_ellipses"));
    assertValid();
  }

  @Test
  void aSystemOfTheUsersKeepsItsId() throws SQLException {
    tool("ogr2ogr @out.gpkg @parcels.csv -a_srs EPSG:4326");
    execute(
        "INSERT INTO gpkg_spatial_ref_sys VALUES ('site', 32633, 'NONE', 1, 'LOCAL_CS[\"site\"]',"
            + " '')");
    ok("adjust @in --crs EPSG:32633");
    assertThat(column("SELECT srs_name FROM gpkg_spatial_ref_sys WHERE srs_id = 32633"))
        .containsExactly("site");
    assertThat(tool("ogrinfo -so @out.gpkg points")).contains("UTM zone 33N");
    assertValid();
  }

  @Test
  void aLayerOfTheUsersUnderOneOfOurNamesIsRefused() throws IOException {
    ok("adjust @in");
    tool("ogr2ogr -update -overwrite @out.gpkg @parcels.csv -nln sides");
    assertRefusedUntouched("out.gpkg", "holds sides, which Surveynet did not write");
    tool("ogr2ogr @other.gpkg @parcels.csv -nln Points");
    assertRefusedUntouched("other.gpkg", "holds Points,");
  }

  @Test
  void aRenamedLayerIsTheUsersAndAnEditedOneStillOurs() throws SQLException {
    ok("adjust @in --rel-ellipses");
    execute(
        "ALTER TABLE rel_ellipses RENAME TO closures",
        "UPDATE gpkg_contents SET table_name = 'closures' WHERE table_name = 'rel_ellipses'",
        "UPDATE gpkg_geometry_columns SET table_name = 'closures' WHERE table_name ="
            + " 'rel_ellipses'",
        "ALTER TABLE points ADD COLUMN checked TEXT");
    ok("adjust @in --rel-ellipses");
    assertThat(column(LAYERS)).contains("closures", "rel_ellipses");
    assertThat(number("SELECT count(*) FROM closures")).isEqualTo(3);
    assertThat(column("SELECT name FROM pragma_table_info('points')")).doesNotContain("checked");
  }

  @Test
  void aResultOfTheFirstReleaseIsReplaced() throws IOException {
    write("out.gpkg", Files.readAllBytes(TESTDATA.resolve("release-1/result.gpkg")));
    tool("ogr2ogr -update @out.gpkg @parcels.csv -nln closures");
    ok("import @in");
    assertThat(column(LAYERS))
        .containsExactlyInAnyOrder("layer_styles", "closures", "points", "observations", "summary");
    assertThat(column("SELECT id FROM points")).containsExactly("A", "B", "C", "P");
  }

  @Test
  void aDatabaseOfAnotherKindIsNotReplaced() throws IOException, SQLException {
    write("text.gpkg", "my notes");
    ok("adjust @in -o @text.gpkg --overwrite");
    execute("CREATE TABLE addresses (name)");
    assertRefusedUntouched("out.gpkg", "not a GeoPackage");
    assertRefusedUntouched("new.gpkg --report @out.gpkg", "another database");
    write("empty.gpkg", "");
    ok("adjust @in -o @empty.gpkg --overwrite");
  }

  @ParameterizedTest
  @ValueSource(strings = {"WAL", "DELETE"})
  void aProgramThatHasTheFileOpenSeesTheNewResultAndCanSave(String journal) throws SQLException {
    ok("adjust @in");
    try (Connection gis = connect();
        Statement statement = gis.createStatement()) {
      statement.execute("PRAGMA journal_mode = " + journal);
      statement.executeQuery("SELECT * FROM points").close();
      ok("adjust @in --rel-ellipses");
      statement.execute("CREATE TABLE notes AS SELECT count(*) n FROM rel_ellipses");
    }
    assertThat(column("SELECT n FROM notes")).containsExactly(3);
    assertThat(column("PRAGMA integrity_check")).containsExactly("ok");
  }

  @Test
  void unsavedEditsOfAnotherProgramStopTheRun() throws SQLException {
    ok("adjust @in");
    try (Connection gis = connect();
        Statement statement = gis.createStatement()) {
      statement.execute("BEGIN");
      statement.execute("UPDATE points SET flag = 'edited'");
      assertThat(run("adjust @in -o @out.gpkg --overwrite --rel-ellipses").err())
          .contains("in use by another program");
      statement.execute("COMMIT");
    }
    assertThat(column("SELECT DISTINCT flag FROM points")).containsExactly("edited");
    assertThat(column(LAYERS)).doesNotContain("rel_ellipses");
  }

  @Test
  void aFailureHalfWayLeavesTheGeoPackageAsItWas() throws IOException, SQLException {
    ok("adjust @in");
    execute(
        "CREATE TRIGGER full BEFORE INSERT ON layer_styles WHEN NEW.f_table_name = 'sides' BEGIN"
            + " SELECT RAISE(FAIL, 'disk is full'); END");
    assertRefusedUntouched("out.gpkg --rel-ellipses", "disk is full");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aFolderKeepsAllThatIsTheUsers(boolean withItsList) throws IOException {
    ok("adjust @in -o @result --rel-ellipses");
    if (!withItsList) {
      Files.delete(dir.resolve("result/.surveynet"));
    }
    tool("ogr2ogr -lco ENCODING=UTF-8 @result/closures.shp @parcels.csv");
    tool("ogr2ogr @result/Readings.shp @parcels.csv");
    write("result/photos/points.shp", "in a subfolder");
    write("result/points.qml", "my style");
    write("result/sides.qix", "an index of the old rows");
    Map<String, String> own = contents("result");
    own.keySet().removeIf(name -> !name.matches(".*(closures|Readings|photos|points.qml).*"));
    ok("adjust @in -o @result --overwrite");
    assertThat(contents("result")).containsAllEntriesOf(own);
    assertThat(dir.resolve("result").toFile().list())
        .contains("points.shp", "sides.qml")
        .doesNotContain("sides.qix")
        .noneMatch(name -> name.startsWith("rel_") || name.contains("replaced"));
    ok("adjust @in -o @result --overwrite");
    assertThat(contents("result")).containsAllEntriesOf(own);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aShapefileOfTheUsersUnderOneOfOurNamesIsRefused(boolean withItsList) throws IOException {
    ok("adjust @in -o @result");
    if (!withItsList) {
      Files.delete(dir.resolve("result/.surveynet"));
    }
    tool("ogr2ogr -overwrite -lco ENCODING=UTF-8 @result @parcels.csv -nln sides");
    assertRefusedUntouched("result", "sides.shp");
    tool("ogr2ogr @other @parcels.csv -nln POINTS");
    assertRefusedUntouched("other", "POINTS.shp");
  }

  @Test
  void anExchangeThatFailsIsUndone() throws IOException {
    Path old = write("result/points.dbf", "old");
    write("result/sides.dbf/in the way", "the user's");
    write("draft/points.dbf", "new");
    write("draft/sides.dbf", "new");
    Map<String, String> before = contents("result");
    assertThatThrownBy(
            () -> FolderSwap.swap(dir.resolve("result"), List.of(old), dir.resolve("draft")))
        .isInstanceOf(IOException.class);
    assertThat(contents("result")).isEqualTo(before);
  }

  @Test
  void anExchangeThatWasKilledIsUndoneByTheNextReader() throws IOException {
    ok("adjust @in -o @result");
    Map<String, String> before = contents("result");
    Path waiting = dir.resolve("result/.surveynet-replaced-999999999");
    Files.move(dir.resolve("result"), dir.resolve("old"));
    write("result/points.dbf", "of the new result");
    Files.move(dir.resolve("old"), waiting);
    Files.write(waiting.resolve(".incoming"), List.of("points.dbf", "points.shp"));
    ok("adjust @result");
    assertThat(contents("result")).isEqualTo(before);
  }
}
