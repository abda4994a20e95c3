package org.surveynet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.surveynet.internal.file.SafeOutput;

class BadInputTest extends Bench {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          id,role          | peg,role             | points.csv has no field 'id'
          C,fixed          | A,fixed             | points.csv, row 4: id 'A' is also in row 2
          B,fixed          | B,fixd              | points.csv, row 3: role is 'fixd'
          B,fixed,1400,1000| B,fixed,,           | points.csv, row 3: the fixed point B has no position
          1400.2           | 14oo.2              | points.csv, row 5: east is '14oo.2'
          1400.2           | NaN                 | points.csv, row 5: east is 'NaN'
          P,new            | P,weighted          | points.csv, row 5: the weighted point P needs
          distance,B,,P    | distance,B,,p       | observations.csv, row 3: target 'p' is not a point of points.csv. Did you mean 'P'?
          distance,B,,P    | distance,P,,P       | observations.csv, row 3: the same point
          distance,B       | distanse,B          | observations.csv, row 3: kind is 'distanse'
          300.000,2        | 300.000,0           | observations.csv, row 3: sd is '0'
          300.000,2        | 300.000,            | observations.csv, row 3: sd is empty
          300.000,2        | 300.000,-1          | observations.csv, row 3: sd is '-1'
          300.000,2        | 300,000,2           | observations.csv, row 3 has 7 values
          300.000          | -300                | observations.csv, row 3: value is -300
          300.000,2        | ,2                  | observations.csv, row 3: value is empty
          53-07-48.37      | 53-67-48.37         | observations.csv, row 6: value is '53-67-48.37'
          target,value     | target,wert         | observations.csv has no field 'value'
          distance,C       | "distance,C         | observations.csv has a quotation mark that is not closed (line 4)
          fixed            | new                 | no datum
          """)
  void namesTheFileAndRow(String from, String to, String message) {
    job(POINTS.replace(from, to), OBSERVATIONS.replace(from, to));
    assertThat(refused("adjust @in")).contains(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "frobnicate",
        "adjust",
        "adjust @in",
        "adjust @in -o @o.gpkg --sd-angel 2",
        "adjust @in -o @o.gpkg --angle-unit rad",
        "adjust @in -o @o.gpkg --confidence 95",
        "adjust @in -o @o.csv",
        "adjust @in -o @o.gpkg --standard iso",
        "adjust @in -o @o.gpkg --standard cn-1959:first",
        "design @in -o @o.gpkg"
      })
  void aWrongCallExitsWith2(String line) {
    job(POINTS, OBSERVATIONS);
    Ran ran = run(line);
    assertThat(ran.status()).as(ran.err()).isEqualTo(2);
    assertThat(ran.out()).isEmpty();
  }

  @Test
  void anOutputIsReplacedOnlyOnRequestAndAnInputNever() {
    job(POINTS, OBSERVATIONS);
    write("old.gpkg", "old");
    assertThat(run("adjust @in -o @old.gpkg").err()).contains("--overwrite");
    assertThat(run("adjust @in -o @old.gpkg --overwrite --report @missing/r.html").status())
        .isEqualTo(1);
    assertThat(run("adjust @in -o @old.gpkg --overwrite --method chain").status()).isEqualTo(1);
    assertThat(read("old.gpkg")).isEqualTo("old");
    ok("adjust @in");
    Stream.of(
            "adjust @in -o @in",
            "adjust @in -o @",
            "adjust @out.gpkg -o @out.gpkg",
            "adjust @in -o @o.gpkg --report @in/points.csv",
            "export @in -o @in/points.csv")
        .forEach(
            line ->
                assertThat(run(line + " --overwrite").err()).contains("inputs are never replaced"));
    assertThat(dir.toFile().list()).containsExactlyInAnyOrder("in", "old.gpkg", "out.gpkg");
  }

  @Test
  void replacingAFolderKeepsTheUsersFilesAndDropsStaleLayers() {
    job(POINTS, OBSERVATIONS);
    ok("adjust @in -o @result --rel-ellipses");
    write("result/notes.txt", "mine");
    ok("adjust @in -o @result --overwrite");
    assertThat(dir.resolve("result").toFile().list())
        .contains("notes.txt", "points.shp", "sides.qml", "summary.dbf")
        .noneMatch(name -> name.startsWith("rel_"));
  }

  @Test
  void aFailedWriteLeavesTheOldOutputWhole() {
    write("old.gpkg", "old");
    try (SafeOutput output = new SafeOutput(dir.resolve("old.gpkg"), true)) {
      assertThatThrownBy(
              () ->
                  output.write(
                      draft -> {
                        Files.writeString(draft, "half");
                        throw new IOException("No space left on device");
                      }))
          .hasMessageContainingAll("old.gpkg", "No space left");
    }
    assertThat(read("old.gpkg")).isEqualTo("old");
    assertThat(dir.toFile().list()).containsExactly("old.gpkg");
  }

  @Test
  void usersTextStaysTextEverywhere() {
    List<String> ids = List.of("=1+1", "<b>", "a'b", "007");
    UnaryOperator<String> rename =
        text ->
            Pattern.compile("\\b[ABCP]\\b")
                .matcher(text)
                .replaceAll(m -> ids.get("ABCP".indexOf(m.group())));
    job(
        rename.apply(POINTS).replace("north", "north,\"x\"\");DROP TABLE points;--\",fid"),
        rename.apply(OBSERVATIONS));
    ok("adjust @in --crs EPSG:32633 --report @r.html");
    assertThat(column("SELECT id FROM points")).isEqualTo(ids);
    assertThat(column("SELECT name FROM pragma_table_info('points')"))
        .contains("x\");DROP TABLE points;--", "fid");
    assertThat(read("r.html"))
        .contains("&lt;b&gt;", "a&#39;b")
        .doesNotContain("<b>", "<script", "src=", "href=");
    ok("export @out.gpkg -o @e.kml");
    assertThat(read("e.kml")).contains("<name>&lt;b&gt;</name>", "<name>007</name>");
    ok("export @out.gpkg -o @in2.csv --columns P,E,N,role");
    assertThat(read("in2.csv")).contains("'=1+1,", "\n007,");
    ok("adjust @in --points @in2.csv");
    assertThat(column("SELECT id FROM points")).isEqualTo(ids);
    assertThat(run("export @out.gpkg -o @e.gsi").err()).contains("'007' does not fit GSI");
    assertThat(dir.resolve("e.gsi")).doesNotExist();
  }

  @Test
  void resultsDoNotDependOnLocaleOrTimeZone() {
    job(
        POINTS.toUpperCase(Locale.ROOT),
        OBSERVATIONS.replace("300.000", "300.004").toUpperCase(Locale.ROOT));
    Supplier<String> everything =
        () ->
            ok("adjust @in --report @r.html --json").out()
                + read("r.html")
                + ok("export @out.gpkg -o @e.dxf --overwrite").out()
                + read("e.dxf");
    String usual = everything.get();
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    try {
      TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
      for (String tag : List.of("tr-TR", "ar-EG", "de-DE")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertThat(everything.get()).isEqualTo(usual);
      }
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--crs --json|--crs needs a value",
        "--snap|--snap needs a value",
        "--json --json|more than once",
        "--json=maybe|true or false",
        "--sd_angle 2|Did you mean --sd-angle"
      })
  void aWrongCallSaysWhatIsWrong(String words, String expected) {
    Ran ran = run("adjust @in -o @out.gpkg " + words);
    assertThat(ran.status()).isEqualTo(2);
    assertThat(ran.err()).contains(expected, "See surveynet adjust --help");
  }

  @Test
  void valuesMayBeAttachedOrNegative() {
    job(POINTS, OBSERVATIONS);
    ok("adjust --mean-height -5 --fields=sd=sd --reject=false @in");
    assertThat(
            List.of(
                summary("option.mean_height"), summary("option.fields"), summary("option.reject")))
        .containsExactly("-5", "sd=sd", "false");
  }
}
