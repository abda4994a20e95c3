package org.surveynet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geotools.api.feature.type.Name;
import org.geotools.process.Processors;
import org.junit.jupiter.api.Test;
import org.surveynet.format.SurveynetFileProcessFactory;
import org.surveynet.process.SurveynetProcessFactory;

/** What release 1 promises: its interface stays, and its files stay readable. */
class PromisesTest extends Bench {
  private static final String STORED = "%release-1/result.gpkg";

  @Test
  void aStoredResultAdjustsAgainToItsOwnCoordinates() {
    String file = TESTDATA.resolve("release-1/result.gpkg").toString();
    assertThat(rows(file, "SELECT value FROM summary WHERE key = 'format_version'"))
        .containsExactly(Map.of("value", "1"));
    ok("adjust " + STORED);
    List<Map<String, Object>> points = rows(file, "SELECT * FROM points");
    assertThat(points).hasSize(40);
    for (Map<String, Object> p : points) {
      assertAt((String) p.get("id"), (double) p.get("east"), (double) p.get("north"));
      if (p.get("sd_pos") instanceof Double sd) {
        assertThat(point((String) p.get("id"), "sd_pos")).isCloseTo(sd, within(1e-3));
      }
    }
    assertThat(rows("out.gpkg", "SELECT kind, station, target, value, sd FROM observations"))
        .isEqualTo(rows(file, "SELECT kind, station, target, value, sd FROM observations"));
  }

  @Test
  void aStoredResultExports() {
    ok("export " + STORED + " --columns P,E,N --no-header --decimals 3 -o @points.csv");
    assertThat(read("points.csv").lines().toList())
        .isEqualTo(
            rows(
                    TESTDATA.resolve("release-1/result.gpkg").toString(),
                    "SELECT printf('%s,%.3f,%.3f', id, east, north) AS line FROM points")
                .stream()
                .map(row -> row.get("line"))
                .toList());
  }

  /** A later release may add lines to the snapshot, but never remove or change one. */
  @Test
  void parametersFlagsAndFieldsAreThoseOfTheSnapshot() throws IOException {
    Set<String> lines = new TreeSet<>();
    for (Name name :
        Stream.of(new SurveynetProcessFactory(), new SurveynetFileProcessFactory())
            .flatMap(f -> f.getNames().stream())
            .toList()) {
      String process = name.getLocalPart();
      Processors.getParameterInfo(name)
          .forEach(
              (key, p) ->
                  lines.add(
                      process
                          + " parameter "
                          + key
                          + " "
                          + p.getType().getSimpleName()
                          + (p.isRequired() ? " required" : "")
                          + (p.getDefaultValue() == null ? "" : " = " + p.getDefaultValue())));
      Processors.getResultInfo(name, Map.of())
          .keySet()
          .forEach(key -> lines.add(process + " result " + key));
      Pattern.compile("(?m)^(?: {6}|  -\\w, )(--[a-z-]+)")
          .matcher(run(process + " --help").out())
          .results()
          .forEach(flag -> lines.add(process + " flag " + flag.group(1)));
    }
    write("book.csv", "kind,station,target,value\ndistance,A,B,100.001\ndistance,A,B,100.003\n");
    write("net.dat", "C A 0 0 ! !\nD A-B 100\n");
    Stream.of(
            "estimate %valley.gpkg --rel-ellipses --min-side-ratio 150000",
            "estimate %examples/traverse-21-points --method weights",
            "estimate %examples/chain-9-triangles --method formula",
            "design %valley.gpkg --max-point-sd 9",
            "design %valley.gpkg --max-point-sd 6",
            "simulate %valley.gpkg",
            "import @net.dat",
            "reduce --readings @book.csv",
            "check %valley.gpkg",
            "adjust %valley.gpkg",
            "adjust %examples/two-baselines --method chain")
        .forEach(line -> addFields(line, lines));
    Path now = Files.write(Path.of("target", "interface.txt"), lines);
    assertThat(lines)
        .as("compare with %s", now.toAbsolutePath())
        .containsExactlyInAnyOrderElementsOf(
            Files.readAllLines(TESTDATA.resolve("release-1/interface.txt")));
  }

  private void addFields(String line, Set<String> lines) {
    ok(line);
    String process = line.substring(0, line.indexOf(' '));
    column(
            "SELECT c.table_name || '.' || f.name || ' ' || f.type FROM gpkg_contents c,"
                + " pragma_table_info(c.table_name) f WHERE c.table_name <> 'layer_styles'")
        .forEach(field -> lines.add(process + " field " + field));
    column("SELECT key FROM summary WHERE key NOT LIKE 'option.%'")
        .forEach(
            key -> lines.add(process + " summary " + key.toString().replaceAll("[._]\\d+$", ".N")));
  }
}
