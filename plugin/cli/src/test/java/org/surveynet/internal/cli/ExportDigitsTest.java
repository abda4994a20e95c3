package org.surveynet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Exported digits follow the precision. */
class ExportDigitsTest extends Bench {
  /** A result whose new points P and Q have this position error in millimetres, and R its own. */
  private void result(double sd, double sdOfR) throws SQLException {
    job(POINTS + "Q,fixed,0,0\nR,fixed,5,5\n", OBSERVATIONS);
    ok("adjust @in --crs EPSG:32633");
    try (Connection db = DriverManager.getConnection("jdbc:sqlite:" + dir.resolve("out.gpkg"));
        Statement statement = db.createStatement()) {
      statement.execute(
          "UPDATE points SET east = 1.234567891, north = 2000.987654321, height = 3.456789123");
      statement.execute("UPDATE points SET sd_pos = " + sd + ", sd_h = 1.5 WHERE id IN ('P', 'Q')");
      statement.execute("UPDATE points SET sd_pos = " + sdOfR + " WHERE id = 'R'");
    }
  }

  private String exported(String call) {
    ok("export @out.gpkg --overwrite -o @" + call);
    return read(call.split(" ", 2)[0]);
  }

  @ParameterizedTest
  @CsvSource({
    "3.714,1.2346,3.71",
    "0.3,1.2346,0.30",
    "0.0371,1.23457,0.037",
    "0.00371,1.234568,0.0037"
  })
  void aCoordinateIsGoodToItsDeviation(double sd, String east, String shown) throws SQLException {
    result(sd, sd);
    assertThat(exported("e.csv --columns P,E,Z,SP").lines())
        .contains("P," + east + ",3.4568," + shown)
        .anyMatch(line -> line.startsWith("A," + east + ","));
    assertThat(exported("e.geojson --crs EPSG:32633"))
        .contains("[" + east + ",", "\"sd_pos\":" + shown + ",");
    assertThat(exported("e.dxf")).contains("\n" + east + "\r", "sd " + shown + " mm");
    assertThat(exported("e.kml"))
        .contains("<value>" + shown + "</value>")
        .containsPattern("<coordinates>\\d+\\.\\d{" + (east.length() + 3) + "},");
    assertThat(exported("e.csv --columns P,E,SP --decimals 2").lines()).contains("P,1.23," + shown);
  }

  @Test
  void onePointThatIsAllButHeldDoesNotLengthenTheOthers() throws SQLException {
    result(4, 0.01);
    assertThat(exported("e.csv --columns P,E").lines())
        .contains("A,1.2346", "P,1.2346", "R,1.23457");
  }

  @Test
  void gsiHoldsWhatItCanAndWarnsOfTheRest() throws SQLException {
    result(3, 3);
    assertThat(ok("export @out.gpkg -o @a.gsi --format gsi8").err()).isEmpty();
    assertThat(read("a.gsi")).contains("81..10+00001235 82..10+02000988");
    result(0.03, 0.03);
    assertThat(ok("export @out.gpkg -o @b.gsi").err()).isEmpty();
    assertThat(read("b.gsi")).contains("81..18+0000000000123457 82..18+0000000200098765 83..16+");
    assertThat(ok("export @out.gpkg -o @c.gsi --format gsi8").err()).contains("GSI-8 cannot hold");
    assertThat(read("c.gsi")).contains("81..18+00123457 82..16+20009877");
    result(0.003, 0.003);
    assertThat(ok("export @out.gpkg -o @d.gsi").err()).contains("GSI-16 cannot hold", "P");
    assertThat(ok("export @out.gpkg -o @e.gsi --decimals 4").err()).isEmpty();
  }
}
