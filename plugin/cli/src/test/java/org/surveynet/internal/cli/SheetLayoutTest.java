package org.surveynet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Cells that are written once, merged, split or left to the order of the rows. */
class SheetLayoutTest extends SheetBench {
  private static final List<String> ROUTE = List.of("A", "B", "P", "Q", "C", "D");

  private static String once(TrueSight s) {
    return row(
        s.isFirst() ? s.station() : "",
        s.isFirst() ? s.hi() : "",
        s.target(),
        s.ht(),
        dms(s.hz()),
        dms(s.zenith()),
        s.slope());
  }

  @Test
  void theInstrumentsHeightHoldsForItsSetUpAlone() {
    String book = book("station,hi,target,ht,Hz,V,SD", SheetLayoutTest::once);
    assertThat(spatial(book, ""))
        .contains("'station', 'hi' were filled")
        .doesNotContain("taken as 0");
    job(KNOWN, book.replace("C,1.610000", "C,"));
    assertThat(run("adjust @in -o @gap.gpkg").err())
        .contains("'hi' is empty in row 5, row 6, row 7");
    assertThat(
            rows("gap.gpkg", "SELECT hi FROM observations WHERE station = 'C' AND hi IS NOT NULL"))
        .isEmpty();
    job(KNOWN, book.replace("\n,,Q,1.3", "\nB,,Q,1.3").replace("\nC,", "\n,,A,1.3,,90,\nC,"));
    assertThat(run("adjust @in -o @twice.gpkg").err()).contains("'hi' is empty in row 4, row 5");
  }

  @Test
  void aMissingTargetHeightIsNeverSilent() {
    String book = book("station,hi,target,ht,Hz,V,SD", SheetLayoutTest::once);
    job(KNOWN, book.replace("Q,1.450000", "Q,"));
    assertThat(run("adjust @in -o @gap.gpkg").err()).contains("'ht' is empty in row 6");
    assertThat(
            spatial(
                book(
                    "station,hi,target,ht,Hz,V,SD",
                    s ->
                        once(new TrueSight(s.station(), s.target(), s.hi(), 1.7))
                            .replace(",1.700000,", s.isFirst() ? ",1.7," : ",,")),
                ""))
        .contains("'ht' is given once for each set-up");
  }

  @Test
  void aTableOfRowsFillsOnlyWhatItWritesOnce() {
    spatial(
        book(
            "station,setup,hi,target,ht,kind,value",
            s ->
                row(
                        s.isFirst() ? s.station() + ",1," + s.hi() : ",,",
                        s.target(),
                        s.ht(),
                        "direction",
                        s.hz())
                    + row(",,", s.target(), "", "zenith", s.zenith())
                    + row(",,", s.target(), "", "slope", s.slope())),
        "");
    assertThat(summary("dof")).isEqualTo("10");
    job(POINTS, OBSERVATIONS.replace("direction,P,,C", "direction,,,C"));
    assertThat(refused("adjust @in")).contains("row 7", "station is empty");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "station,target,Hz,,,V,,",
        "station,target,Hz,,,V,,\n,,°,′,″,°,′,″",
        "station,target,Hz,,,V,,\n,,D,M,S,D,M,S",
        "station,target,hz_d,hz_m,hz_s,V deg,V min,V sec",
        "测站,目标,水平方向,,,天顶距,,\n,,度,分,秒,度,分,秒",
        "station,target,deg,min,sec,Zenith (°),(′),(″)"
      })
  void degreesMinutesAndSecondsInThreeColumns(String heading) {
    String split = "%d,%d,%d.%03d";
    assertThat(
            spatial(
                book(
                    "hi,ht," + heading.replace("\n", "\n,,"),
                    s ->
                        row(
                            s.hi(),
                            s.ht(),
                            s.station(),
                            s.target(),
                            dms(split, s.hz()),
                            dms(split, s.zenith()))),
                "--angle-unit gon"))
        .contains("three columns");
  }

  @Test
  void aSplitAngleKeepsItsSignAndAHalfOneIsRefused() {
    write("book.csv", "station,target,vertical,,\nA,B,-0,30,36\n");
    ok("reduce @book.csv");
    assertThat(number("SELECT value FROM observations")).isCloseTo(-0.51, within(1e-8));
    write("book.csv", "station,target,direction,,distance\nA,B,12,30,100\n");
    assertThat(refused("reduce @book.csv")).contains("'direction' holds whole numbers");
    write("book.csv", "station,target,direction,,\nA,B,12,75,10\n");
    assertThat(refused("reduce @book.csv")).contains("row 2", "not an angle");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "station,target,hi,ht,Hz FL,V FL,Hz FR,V FR",
        "station,target,hi,ht,Hz I,V I,Hz II,V II",
        "测站,目标,仪高,镜高,盘左,天顶距(盘左),盘右,天顶距(盘右)",
        ",,,,Face left,,Face right,\nstation,target,hi,ht,Hz,V,Hz,V",
        "测站,目标,仪高,镜高,盘左,,盘右,\n,,,,水平方向,竖盘读数,水平方向,竖盘读数"
      })
  void aColumnForEachFace(String heading) {
    double error = 6.0 / 3600;
    spatial(
        book(
            heading,
            s -> {
              double collimation = s.isFirst() ? error : -error;
              return row(
                  s.station(),
                  s.target(),
                  s.hi(),
                  s.ht(),
                  dms(s.hz() + collimation),
                  dms(s.zenith() + error),
                  dms((s.hz() + 180 - collimation) % 360),
                  dms(360 - s.zenith() + error));
            }),
        "");
    assertThat(column("SELECT face FROM observations LIMIT 4")).containsExactly("1", "1", "2", "2");
  }

  @Test
  void aFaceOrATargetThatIsWrittenOnce() {
    for (String book :
        List.of(
"""
测站,测回数,竖盘位置,目标,水平度盘读数
O,1,左,A,0 00 10
,,,B,40 00 14
,,右,A,180 00 12
,,,B,220 00 20
""",
"""
station,target,face,Hz
O,A,L,0 00 10
,,R,180 00 12
,B,L,40 00 14
,,R,220 00 20
""")) {
      write("book.csv", book);
      ok("reduce @book.csv");
      assertThat(number("SELECT max(value + 0) - min(value + 0) FROM observations"))
          .isCloseTo(40 + 6.0 / 3600, within(1e-8));
    }
  }

  private static double left(List<String> route, int i) {
    return (azimuth(route.get(i), route.get(i + 1)) - azimuth(route.get(i), route.get(i - 1)) + 360)
        % 360;
  }

  private static String traverse(String heading, IntFunction<String> line) {
    return heading
        + "\n"
        + IntStream.rangeClosed(1, 4).mapToObj(line).collect(Collectors.joining());
  }

  private static Object leg(int i) {
    return i >= 1 && i < 4 ? (Object) level(ROUTE.get(i), ROUTE.get(i + 1)) : "";
  }

  @Test
  void traverseSheets() {
    for (String book :
        List.of(
            traverse(
                "测站,后视,前视,左角,边长",
                i ->
                    row(
                        ROUTE.get(i),
                        ROUTE.get(i - 1),
                        ROUTE.get(i + 1),
                        dms(left(ROUTE, i)),
                        leg(i))),
            traverse(
                "测站,后视,前视,观测角(右角),边长",
                i ->
                    row(
                        ROUTE.get(i),
                        ROUTE.get(i - 1),
                        ROUTE.get(i + 1),
                        dms(360 - left(ROUTE, i)),
                        leg(i))),
            traverse(
                "station,foresight,angle,distance\nA,B,,",
                i -> row(ROUTE.get(i), ROUTE.get(i + 1), dms(left(ROUTE, i)), leg(i))),
            traverse(
                    "Point,Angle right,Distance\nA,,",
                    i -> row(ROUTE.get(i), dms(left(ROUTE, i)), leg(i)))
                + "D,,\n",
            traverse("点号,右角,距离\nA,,", i -> row(ROUTE.get(i), dms(360 - left(ROUTE, i)), leg(i - 1)))
                + "D,,\n",
            traverse(
                    "点号,转折角,坐标方位角,边长\nA,,,",
                    i ->
                        row(ROUTE.get(i), dms(left(ROUTE, i)), "", "")
                            + row("", "", "10-20-30", leg(i)))
                + "D,,,\n合计,720-00-00,,400\n")) {
      plane(book, "");
      assertThat(List.of(summary("observations"), summary("dof")))
          .as(book)
          .containsExactly("7", "3");
    }
  }

  @Test
  void aLoopClosesOnItsFirstPointAndAnOpenEndIsRefused() {
    List<String> loop = List.of("Q", "A", "B", "P", "Q", "A");
    String sheet =
        traverse(
            "station,angle,distance",
            i -> row(loop.get(i), dms(left(loop, i)), level(loop.get(i), loop.get(i + 1))));
    assertThat(plane(sheet, "")).contains("close from Q to A");
    assertThat(plane(sheet + "A,,\n", "")).doesNotContain("close from");
    job(
        KNOWN,
        traverse("station,angle,distance", i -> row(ROUTE.get(i), dms(left(ROUTE, i)), leg(i))));
    assertThat(refused("adjust @in")).contains("row 2", "no backsight or no foresight");
  }

  private void workbook(Consumer<Worksheet> fill) throws IOException {
    write("in/points.csv", KNOWN);
    try (OutputStream out = Files.newOutputStream(dir.resolve("in/observations.xlsx"));
        Workbook book = new Workbook(out, "test", "1.0")) {
      Worksheet sheet = book.newWorksheet("observations");
      List<String> names = List.of("station", "hi", "target", "ht", "SD", "V", "Hz");
      IntStream.range(0, names.size()).forEach(c -> sheet.value(0, c + 1, names.get(c)));
      for (int r = 1; r <= SIGHTS.size(); r++) {
        TrueSight given = SIGHTS.get(r - 1);
        TrueSight s =
            new TrueSight(given.station(), given.target(), given.hi(), r <= 2 ? 1.25 : given.ht());
        if (s.isFirst()) {
          sheet.value(r, 1, s.station());
          sheet.value(r, 2, s.hi());
          sheet.range(r, 1, r + 2, 1).merge();
          sheet.range(r, 2, r + 2, 2).merge();
        }
        sheet.value(r, 3, s.target());
        sheet.value(r, 4, r == 2 ? null : (Number) s.ht());
        sheet.value(r, 5, s.slope());
        sheet.value(r, 6, Double.valueOf(dms("%d%02d%02d.%03d", s.zenith())));
        sheet.style(r, 6).format("0\"°\"00\"′\"00.0\"″\"").set();
        sheet.value(r, 7, s.hz() / 24);
        sheet.style(r, 7).format(r % 2 == 0 ? "[h]:mm:ss" : "mm:ss.0").set();
      }
      sheet.range(1, 4, 2, 4).merge();
      fill.accept(sheet);
    }
  }

  @Test
  void aWorkbookWithMergedCellsAndAnglesAsTimes() throws IOException {
    workbook(sheet -> {});
    assertThat(ok("adjust @in").err()).doesNotContain("'ht'");
    assertPlane();
    assertHeights();
  }

  @Test
  void aMergedMeasurementCountsOnce() throws IOException {
    workbook(
        sheet -> {
          sheet.value(7, 3, "P");
          sheet.value(7, 7, dms(SIGHTS.get(5).hz()));
          sheet.range(6, 5, 7, 5).merge();
        });
    ok("adjust @in");
    assertThat(number("SELECT count(*) FROM observations WHERE kind = 'slope'")).isEqualTo(6);
  }

  @Test
  void aNameOrAValueThatBecameADateIsRefused() throws IOException {
    for (int column : new int[] {3, 7}) {
      workbook(
          sheet -> {
            sheet.value(2, column, 46024);
            sheet.style(2, column).format("d-mmm").set();
          });
      assertThat(refused("adjust @in")).contains("row 3", "2026-01-02", "as text");
    }
    write("csv/points.csv", POINTS.replace("P,", "2-Jan,"));
    write("csv/observations.csv", OBSERVATIONS.replace("P,", "2-Jan,"));
    assertThat(refused("adjust @csv")).contains("row 5", "'2-Jan'", "date");
  }

  /** Whatever one cell is changed to, no reading is lost without a word. */
  @Test
  void aDamagedBookGivesAllItsReadingsOrNamesTheLoss() {
    Random random = new Random(13);
    List<String> junk = List.of("", "?", "Hz", "(m)", "1e9", "°", "盘右", "0", "A", "\"", "sd", "-3");
    List<String> lines =
        book("station,hi,target,ht,Hz,V,SD", SheetLayoutTest::once).lines().toList();
    for (int trial = 0; trial < 60; trial++) {
      List<String> damaged = new ArrayList<>(lines);
      int line = trial % 3 == 0 ? 0 : random.nextInt(lines.size());
      String[] cells = lines.get(line).split(",", -1);
      int cell = random.nextInt(cells.length);
      cells[cell] = junk.get(random.nextInt(junk.size()));
      damaged.set(line, String.join(",", cells));
      write("book.csv", String.join("\n", damaged) + "\n");
      Ran ran = run("reduce @book.csv -o @out.gpkg --overwrite");
      assertThat(ran.err()).as("%s", damaged).doesNotContain("Internal error", "Exception");
      if (ran.status() == 0 && !ran.err().contains("Not used")) {
        assertThat(number("SELECT count(*) FROM readings"))
            .as("%s", damaged)
            .isEqualTo(cell >= 4 && cells[cell].isEmpty() ? 17 : 18);
      }
    }
  }
}
