package org.surveynet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import org.geotools.process.ProcessFactory;
import org.geotools.process.Processors;
import org.junit.jupiter.api.Test;
import org.surveynet.SurveyException;
import org.surveynet.format.LayerFiles;
import org.surveynet.format.SurveynetFileProcessFactory;
import org.surveynet.process.SurveynetProcessFactory;

/** What release 1 promises: its interface stays, and its files stay readable. */
class PromisesTest extends Bench {
  private static final String STORED = "%release-1/result.gpkg";
  private static final List<Class<?>> PUBLIC =
      List.of(
          SurveyException.class,
          SurveyException.Problem.class,
          SurveynetProcessFactory.class,
          SurveynetFileProcessFactory.class,
          LayerFiles.class);

  /** Fields and summary rows whose values are fixed words that programs compare. */
  private static final Pattern CODED_FIELDS =
      Pattern.compile("\\w+\\.(verdict|flag|role|h_role|kind|unit|limit_by)");

  private static final Pattern CODED_ROWS =
      Pattern.compile(
          "verdict|method|variance|global_test|control_test|test|distances|north|angle_unit|precision_from");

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

  /** The snapshot was written by this test running on release 1. A later release may offer more. */
  @Test
  void everythingInTheSnapshotIsStillThere() throws IOException {
    Set<String> today = new TreeSet<>();
    Stream.of(new SurveynetProcessFactory(), new SurveynetFileProcessFactory())
        .flatMap(factory -> factory.getNames().stream())
        .forEach(name -> addDeclaration(name, today));
    PUBLIC.forEach(type -> addSignatures(type, today));
    for (String job : Files.readAllLines(TESTDATA.resolve("release-1/jobs.txt"))) {
      if (!job.isBlank() && !job.startsWith("#")) {
        addOutput(job.replace("$", "%release-1/jobs/"), today);
      }
    }
    Path written = Files.write(Path.of("target", "interface.txt"), today);
    List<String> promised = Files.readAllLines(TESTDATA.resolve("release-1/interface.txt"));
    assertThat(promised.stream().filter(line -> !today.contains(line)))
        .as("promised, but not in %s", written.toAbsolutePath())
        .isEmpty();
    Set<String> processes =
        promised.stream().map(PromisesTest::firstWord).collect(Collectors.toSet());
    assertThat(
            today.stream()
                .filter(line -> line.endsWith(" required") && processes.contains(firstWord(line))))
        .as("no process may demand more")
        .isSubsetOf(promised);
  }

  private static String firstWord(String line) {
    return line.substring(0, line.indexOf(' '));
  }

  private void addDeclaration(Name name, Set<String> lines) {
    String process = name.getLocalPart();
    Processors.getParameterInfo(name)
        .forEach(
            (key, p) -> {
              lines.add(
                  process
                      + " parameter "
                      + key
                      + " "
                      + p.getType().getSimpleName()
                      + (p.isRequired() ? " required" : "")
                      + (p.getDefaultValue() == null ? "" : " = " + p.getDefaultValue()));
              for (String list : List.of(Parameter.OPTIONS, "surveynet.suggestions")) {
                if (p.metadata.get(list) instanceof List<?> values) {
                  values.forEach(value -> lines.add(process + " choice " + key + " " + value));
                }
              }
            });
    Processors.getResultInfo(name, Map.of())
        .keySet()
        .forEach(key -> lines.add(process + " result " + key));
    Pattern.compile("(?m)^(?: {6}|  -\\w, )(--[a-z-]+)")
        .matcher(run(process + " --help").out())
        .results()
        .forEach(flag -> lines.add(process + " flag " + flag.group(1)));
  }

  /** What a program can call, inherited members of our own classes included. */
  private static void addSignatures(Class<?> type, Set<String> lines) {
    String prefix = "class " + type.getName() + " ";
    lines.add(prefix + Modifier.toString(type.getModifiers()));
    Stream.of(ProcessFactory.class, RuntimeException.class, Enum.class)
        .filter(base -> base.isAssignableFrom(type))
        .forEach(base -> lines.add(prefix + "is " + base.getName()));
    for (Constructor<?> constructor : type.getConstructors()) {
      lines.add(prefix + "new" + signature(constructor));
    }
    for (Method method : type.getMethods()) {
      if (isOurs(method)) {
        lines.add(
            prefix
                + isStatic(method)
                + method.getGenericReturnType().getTypeName()
                + " "
                + method.getName()
                + signature(method));
      }
    }
    for (Field field : type.getFields()) {
      if (isOurs(field)) {
        lines.add(
            prefix
                + isStatic(field)
                + field.getGenericType().getTypeName()
                + " "
                + field.getName());
      }
    }
  }

  private static boolean isOurs(Member member) {
    return member.getDeclaringClass().getName().startsWith("org.surveynet.");
  }

  private static String isStatic(Member member) {
    return Modifier.isStatic(member.getModifiers()) ? "static " : "";
  }

  private static String signature(Executable executable) {
    return Arrays.stream(executable.getGenericParameterTypes())
            .map(Type::getTypeName)
            .collect(Collectors.joining(", ", "(", ")"))
        + Arrays.stream(executable.getExceptionTypes())
            .map(e -> " throws " + e.getName())
            .collect(Collectors.joining());
  }

  private void addOutput(String job, Set<String> lines) {
    String process = firstWord(job);
    String printed = ok(job).out();
    if (process.equals("export")) {
      Pattern.compile("(?m)^  \"(\\w+)\" :")
          .matcher(printed)
          .results()
          .forEach(key -> lines.add(process + " summary " + key.group(1)));
      return;
    }
    for (Map<String, Object> field :
        rows(
            "out.gpkg",
            "SELECT c.table_name AS layer, f.name, f.type FROM gpkg_contents c,"
                + " pragma_table_info(c.table_name) f WHERE c.table_name <> 'layer_styles'")) {
      String name = field.get("layer") + "." + field.get("name");
      lines.add(process + " field " + name + " " + field.get("type"));
      if (CODED_FIELDS.matcher(name).matches()) {
        column(
                "SELECT DISTINCT "
                    + name
                    + " FROM "
                    + field.get("layer")
                    + " WHERE "
                    + name
                    + " NOTNULL")
            .forEach(value -> lines.add(process + " value " + name + " " + value));
      }
    }
    for (Map<String, Object> row :
        rows("out.gpkg", "SELECT key, value FROM summary WHERE key NOT LIKE 'option.%'")) {
      String key = String.valueOf(row.get("key"));
      lines.add(process + " summary " + key.replaceAll("[._]\\d+$", ".N"));
      if (CODED_ROWS.matcher(key).matches()) {
        lines.add(process + " value summary." + key + " " + row.get("value"));
      }
    }
  }
}
