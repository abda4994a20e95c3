package org.surveynet.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;

/**
 * A scratch folder in which tests write inputs, run the command line and read its results by SQL.
 */
abstract class Bench {
  static final Path ROOT = Path.of(System.getProperty("surveynet.root"));
  static final Path TESTDATA = ROOT.resolve("testdata");

  /** The fixed points A, B and C and the new point P, truly at 1400, 1300. */
  static final String POINTS =
      """
      id,role,east,north
      A,fixed,1000,1000
      B,fixed,1400,1000
      C,fixed,1000,1300
      P,new,1400.2,1299.9
      """;

  static final String HEADER = "kind,station,backsight,target,value,sd\n";

  /** Exact to the digits shown. */
  static final String OBSERVATIONS =
      HEADER
          + """
          distance,A,,P,500.000,2
          distance,B,,P,300.000,2
          distance,C,,P,400.000,2
          direction,P,,B,0-00-00,2
          direction,P,,A,53-07-48.37,2
          direction,P,,C,90-00-00,2
          """;

  /** What a run printed and returned. */
  record Ran(int status, String out, String err) {}

  @TempDir Path dir;

  Path write(String name, String text) {
    return write(name, text.getBytes(UTF_8));
  }

  Path write(String name, byte[] bytes) {
    try {
      Files.createDirectories(dir.resolve(name).getParent());
      return Files.write(dir.resolve(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String read(String name) {
    try {
      return Files.readString(dir.resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes the folder "in". */
  void job(String points, String observations) {
    write("in/points.csv", points);
    write("in/observations.csv", observations);
  }

  /** In the words, @ stands for the scratch folder and % for testdata. */
  String[] words(String line) {
    return Arrays.stream(line.strip().split(" +", -1))
        .map(
            w ->
                w.startsWith("@")
                    ? dir + "/" + w.substring(1)
                    : w.startsWith("%") ? TESTDATA + "/" + w.substring(1) : w)
        .toArray(String[]::new);
  }

  Ran run(String line) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            words(line),
            InputStream.nullInputStream(),
            new PrintStream(out, true, UTF_8),
            new PrintStream(err, true, UTF_8));
    return new Ran(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Runs into out.gpkg unless the line names an output, and demands success. */
  Ran ok(String line) {
    Ran ran = run(line.contains(" -o ") ? line : line + " -o @out.gpkg --overwrite");
    assertThat(ran.status()).as(ran.err()).isZero();
    return ran;
  }

  /** Demands exit status 1 with nothing written, and returns the message. */
  String refused(String line) {
    Ran ran = run(line + " -o @refused.gpkg");
    assertThat(ran.status()).as(ran.out() + ran.err()).isEqualTo(1);
    assertThat(dir.toFile().list()).noneMatch(name -> name.contains("refused"));
    assertThat(ran.err()).doesNotContain("Internal error", "Exception");
    return ran.err();
  }

  List<Map<String, Object>> rows(String file, String sql) {
    try (Connection db = DriverManager.getConnection("jdbc:sqlite:" + dir.resolve(file));
        Statement statement = db.createStatement();
        ResultSet found = statement.executeQuery(sql)) {
      List<Map<String, Object>> rows = new ArrayList<>();
      while (found.next()) {
        Map<String, Object> row = new LinkedHashMap<>();
        for (int c = 1; c <= found.getMetaData().getColumnCount(); c++) {
          row.put(found.getMetaData().getColumnLabel(c), found.getObject(c));
        }
        rows.add(row);
      }
      return rows;
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The first column of a query on out.gpkg. */
  List<Object> column(String sql) {
    return rows("out.gpkg", sql).stream().map(row -> row.values().iterator().next()).toList();
  }

  double number(String sql) {
    return Double.parseDouble(String.valueOf(column(sql).get(0)));
  }

  double point(String id, String field) {
    return number("SELECT " + field + " FROM points WHERE id = '" + id.replace("'", "''") + "'");
  }

  String summary(String key) {
    return (String) column("SELECT value FROM summary WHERE key = '" + key + "'").get(0);
  }

  void assertAt(String id, double east, double north) {
    assertThat(new double[] {point(id, "east"), point(id, "north")})
        .containsExactly(new double[] {east, north}, within(2e-4));
  }

  /** Runs another program. Without it the test is skipped, except in CI. */
  String tool(String line) {
    try {
      Process process = new ProcessBuilder(words(line)).redirectErrorStream(true).start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      assumeTrue(
          "true".equals(System.getenv("CI")) || !output.contains("No module named"),
          "GDAL's Python package is not installed");
      assertThat(process.waitFor()).as(output).isZero();
      return output;
    } catch (IOException | InterruptedException e) {
      assumeTrue("true".equals(System.getenv("CI")), words(line)[0] + " is not installed");
      throw new IllegalStateException(e);
    }
  }
}
