package org.surveynet.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as people save them. */
class TablesTest extends Bench {
  private static final String CHINESE_POINTS =
      "点号,类型,X,Y\nA,已知,1000,1000\nB,已知,1000,1400\nC,已知,1300,1000\nP,待定,,\n";
  private static final String CHINESE_BOOK =
      "测站,照准点,方向,边长\nP,B,0°00′00″,300.000\n,A,53°07′48.37″,500\n,C,90°00′00″,400\n";

  static Stream<Named<Function<String, byte[]>>> forms() {
    Map<String, Function<String, byte[]>> forms = new LinkedHashMap<>();
    forms.put("byte-order mark", t -> ("\uFEFF" + t).getBytes(UTF_8));
    forms.put(
        "UTF-16 with tabs",
        t -> t.replace(',', '\t').replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16));
    forms.put("UTF-16 without a mark", t -> t.getBytes(StandardCharsets.UTF_16LE));
    forms.put(
        "Windows, semicolons, decimal commas",
        t ->
            t.replace(',', ';')
                .replace('.', ',')
                .replace("53-07-48", "53°07'48")
                .getBytes(Charset.forName("windows-1252")));
    forms.put(
        "quoted decimal commas",
        t -> t.replaceAll("([\\d-]+)\\.(\\d+)", "\"$1,$2\"").getBytes(UTF_8));
    forms.put(
        "titles and empty rows",
        t -> ("Bridge survey, 2026\n\nsep\n" + t.replace("\n", "\n,,\n\n")).getBytes(UTF_8));
    forms.put(
        "capitals and stray spaces",
        t -> t.toUpperCase(Locale.ROOT).replace(",", "\u00A0, ").getBytes(UTF_8));
    forms.put(
        "aliases and trailing commas",
        t ->
            t.replace("id,role,east,north", "Point Name,Role,Easting (m),N")
                .replace("station", "From")
                .replace("target", "To")
                .replace("\n", ",,\r")
                .getBytes(UTF_8));
    forms.put(
        "thousands marks",
        t ->
            t.replace(',', ';')
                .replace("1400.2", "1,400.2")
                .replace("1299.9", "1 299.9")
                .replace(";1000", ";1,000")
                .getBytes(UTF_8));
    return forms.entrySet().stream().map(e -> Named.of(e.getKey(), e.getValue()));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void aResavedTableGivesTheSameResult(Function<String, byte[]> form) {
    write("in/Points.CSV", form.apply(POINTS));
    write("in/observations.csv", form.apply(OBSERVATIONS));
    ok("adjust @in");
    assertAt("P", 1400, 1300);
    assertThat(List.of(summary("points"), summary("dof"))).containsExactly("4", "3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"GBK", "UTF-8"})
  void aChineseFieldBook(String encoding) {
    write("in/points.csv", CHINESE_POINTS.getBytes(Charset.forName(encoding)));
    write("in/observations.csv", CHINESE_BOOK.getBytes(Charset.forName(encoding)));
    assertThat(ok("adjust @in --report @r.html --language zh").err())
        .contains("x was taken as north")
        .doesNotContain("encoding");
    assertAt("P", 1400, 1300);
    assertThat(read("r.html")).contains("最弱点：P", "平差报告").doesNotContain("Weakest", "c.sd", "fact.");
  }

  @Test
  void invisibleCharactersMakeNoPhantomPointsAndCodePagesAreNamed() {
    job(
        "\uFEFF" + POINTS.replace("A,", "控1,").replace("B,", "Ž2,").replace("P,", "P\u00A0,"),
        OBSERVATIONS.replace("A,", "控1\u200B,").replace("B,", "Ž2,"));
    ok("adjust @in");
    assertThat(column("SELECT id FROM points")).containsExactly("控1", "Ž2", "C", "P");
    write("in/points.csv", POINTS.replace("B,", "Ř2,").getBytes(Charset.forName("windows-1250")));
    write(
        "in/observations.csv",
        OBSERVATIONS.replace("B,", "Ř2,").getBytes(Charset.forName("windows-1250")));
    assertThat(ok("adjust @in").err()).contains("--encoding");
    ok("adjust @in --encoding windows-1250");
    assertThat(column("SELECT id FROM points")).contains("Ř2");
  }

  @Test
  void aMarkThatCouldBeEitherIsNeverTakenSilently() {
    job("id;role;height\nA;fixed;1,250\nB;new;\n", HEADER + "dh,A,,B,1,1\n");
    assertThat(ok("adjust @in").err()).contains("decimal commas");
    assertThat(point("B", "height")).isCloseTo(2.25, within(1e-9));
    write("in/points.csv", "id\trole\theight\nA\tfixed\t1,250\nB\tnew\t\n");
    assertThat(refused("adjust @in")).contains("row 2", "'1,250'", "thousands");
  }

  @Test
  void otherFieldNamesAreMapped() {
    job(POINTS.replace("id,", "nr,"), OBSERVATIONS.replace("value,sd", "wert,mf"));
    ok("adjust @in --id-field nr --fields value=wert,sd=mf");
    assertThat(number("SELECT max(sd_used) FROM observations")).isCloseTo(2, within(1e-9));
  }

  private void workbook(List<Object> ids, List<Object> names, Consumer<Worksheet> more)
      throws IOException {
    try (Workbook book =
        new Workbook(Files.newOutputStream(dir.resolve("job.xlsx")), "test", "1.0")) {
      for (Map.Entry<String, String> table :
          Map.of("Points", POINTS, "观测值", OBSERVATIONS).entrySet()) {
        Worksheet sheet = book.newWorksheet(table.getKey());
        sheet.value(0, 0, "A title");
        List<String> lines = table.getValue().lines().toList();
        for (int r = 0; r < lines.size(); r++) {
          String[] cells = lines.get(r).split(",", -1);
          for (int c = 0; c < cells.length; c++) {
            Object value =
                cells[c].matches("[ABCP]")
                    ? (table.getKey().equals("Points") ? ids : names).get("ABCP".indexOf(cells[c]))
                    : cells[c].matches("[\\d.]+") ? (Object) Double.valueOf(cells[c]) : cells[c];
            if (value instanceof Number number) {
              sheet.value(r + 2, c, number);
            } else {
              sheet.value(r + 2, c, (String) value);
            }
          }
        }
        if (!table.getKey().equals("Points")) {
          more.accept(sheet);
        }
      }
    }
  }

  @Test
  void numbersMatchNamesWhereThatIsUnambiguous() throws IOException {
    workbook(List.of("001", "2", "3.0", "P"), List.of(1, 2, 3, "P"), sheet -> {});
    ok("adjust @job.xlsx");
    assertAt("P", 1400, 1300);
    workbook(List.of("007", "7", "C", "P"), List.of(7, "7", "C", "P"), sheet -> {});
    assertThat(refused("adjust @job.xlsx")).contains("row 4", "'007' or '7'");
    workbook(List.of(7, "B", "C", "P"), List.of("007", "07", "C", "P"), sheet -> {});
    assertThat(refused("adjust @job.xlsx")).contains("'07' and elsewhere '007'");
    job(POINTS.replace("A,", "007,"), OBSERVATIONS.replace("A,", "7,"));
    assertThat(refused("adjust @in")).contains("'7' is not a point");
  }

  @Test
  void anAngleThatExcelMadeATimeIsRead() throws IOException {
    List<Object> ids = List.of("A", "B", "C", "P");
    workbook(
        ids,
        ids,
        sheet -> {
          sheet.value(7, 4, Math.toDegrees(Math.atan2(4, 3)) / 24);
          sheet.style(7, 4).format("[h]:mm:ss").set();
        });
    ok("adjust @job.xlsx");
    assertAt("P", 1400, 1300);
  }

  @Test
  void anAccentStoredAsTwoCharactersNamesTheSamePoint() {
    job(POINTS.replace("P,", "\u00e9,"), OBSERVATIONS.replace(",P,", ",e\u0301,"));
    ok("adjust @in");
    assertAt("é", 1400, 1300);
  }

  @Test
  void aLongTableIsReadToItsLastRowAndItsFaults() {
    String many = OBSERVATIONS + "distance,A,,P,500.000,2\n".repeat(9000);
    job(POINTS, many);
    ok("adjust @in");
    assertThat(summary("observations")).isEqualTo("9006");
    job(POINTS, many + "distance,\"A,,P,500.000,2\n");
    assertThat(refused("adjust @in")).contains("quotation mark", "9008");
  }
}
