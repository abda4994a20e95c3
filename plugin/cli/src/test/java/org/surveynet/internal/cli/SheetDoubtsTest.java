package org.surveynet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

/** Field books that could be misread are read rightly, or the doubt is told. */
class SheetDoubtsTest extends SheetBench {
  private static final String USUAL = "Station,Target,Hz,V,SD,HI,HR";

  private static String flat(TrueSight s) {
    return row(s.station(), s.target(), s.hz(), level(s.station(), s.target()));
  }

  private String said(String book) {
    job(KNOWN, book);
    return run("adjust @in -o @out.gpkg --overwrite").err();
  }

  @Test
  void anAngleWithoutAUnitTakesThatOfItsSister() {
    for (String angles : List.of("Hz,V [gon]", "Hz [gon],V")) {
      String book =
          book(
              USUAL.replace("Hz,V", angles),
              s ->
                  row(
                      s.station(),
                      s.target(),
                      s.hz() / 0.9,
                      s.zenith() / 0.9,
                      s.slope(),
                      s.hi(),
                      s.ht()));
      assertThat(spatial(book, "")).contains("names no unit, and was given that of");
    }
  }

  @Test
  void degreesByDefaultAreTold() {
    String book = book("Station,Target,Hz,HD", SheetDoubtsTest::flat);
    assertThat(plane(book, "")).contains("under 'Hz' were taken as decimal degrees");
    assertThat(plane(book, "--angle-unit deg")).doesNotContain("decimal degrees");
  }

  @Test
  void heightsBesideHeightDifferencesAreSaidToBeUnused() {
    String book =
        book(
            "Station,Target,Hz,HD,dH,sd_dh,HI,HR",
            s -> flat(s).strip() + "," + row(s.rise(), 3, s.hi(), s.ht()));
    assertThat(said(book)).contains("'HI' and 'HR' were not applied");
    assertThat(said(book.replace("sd_dh", "code")))
        .contains("Add a column sd_dh")
        .doesNotContain("sd is empty");
  }

  @Test
  void aPlainDistanceBesideZenithAnglesIsInDoubt() {
    for (String word : List.of("Dist", "Distance", "距离", "Strecke")) {
      String book = book(USUAL.replace("SD", word), SheetBench::usual);
      assertThat(said(book)).contains("\"slope=" + word + "\"");
      assertThat(spatial(book, "--fields slope=" + word)).doesNotContain("beside vertical");
    }
  }

  @Test
  void aPointThatMayStandBetweenThousandsIsRefused() {
    job(
        "id;role;east;north\nA;fixed;601.000;4.100.000\nB;new;601.300;4.100.400\n",
        "kind,station,target,value\ndistance,A,B,500\n");
    assertThat(refused("adjust @in")).contains("'601.000', where the mark may be");
  }

  @Test
  void aPlainNumberAmongSexagesimalAnglesIsNamed() {
    String book = book(USUAL, SheetBench::usual);
    double hz = SIGHTS.get(1).hz();
    assertThat(said(book)).doesNotContain("mixes");
    assertThat(said(book.replace(dms(hz), dms("%d.%02d%02d%03d", hz))))
        .contains("'Hz' mixes", "in row 3");
  }

  @Test
  void percentIsNoUnitOfAngles() {
    job(KNOWN, book(USUAL.replace("V", "V (%)"), SheetBench::usual));
    assertThat(refused("adjust @in")).contains("unit of the column 'V (%)' is not known");
  }

  @Test
  void aDisabledRowIsLeftOut() {
    String book =
        book(USUAL + ",Disabled", SheetBench::usual) + "C,P,10-00-00,80-00-00,55.5,1.61,1.3,x\n";
    assertThat(spatial(book, "")).contains("marked under 'Disabled' are left out");
  }

  private String workbook(Consumer<Worksheet> change) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "test", "1.0")) {
      Worksheet sheet = book.newWorksheet("book");
      List<String> lines = book(USUAL, SheetBench::usual).lines().toList();
      for (int r = 0; r < lines.size(); r++) {
        String[] cells = lines.get(r).split(",", -1);
        for (int c = 0; c < cells.length; c++) {
          sheet.value(r, c, cells[c]);
        }
      }
      change.accept(sheet);
    }
    write("book.xlsx", bytes.toByteArray());
    write("points.csv", KNOWN);
    return "adjust --points @points.csv --observations @book.xlsx";
  }

  @Test
  void aFormulaWithoutAResultIsRefused() throws IOException {
    assertThat(refused(workbook(sheet -> sheet.formula(3, 6, "1+0.3"))))
        .contains("cell G4 holds a formula");
  }

  @Test
  void hiddenAndStruckRowsAreNamed() throws IOException {
    String line =
        workbook(
            sheet -> {
              sheet.hideRow(2);
              sheet.style(4, 4).strikethrough().set();
              sheet.style(5, 4).bold().set();
            });
    assertThat(ok(line).err()).contains("like any other: row 3.", "like any other, in row 5.");
  }

  @Test
  void titlesAndFootersThatStateAUnitOrASenseAreWarnedOf() {
    String book = book(USUAL, SheetBench::usual);
    for (String text : List.of("Angles in DDD.MMSS", "单位:英尺", "导线(右角)", "All angles in gon")) {
      assertThat(said(text + ",,,\n" + book)).contains("'" + text + "' stands above");
      assertThat(said(book + text + ",,,\n")).contains("'" + text + "' is not applied");
    }
  }

  @Test
  void usualHeadingsOfAPointListAreRead() {
    for (String heading : List.of("Point,role,E,N,Ortho Ht", "Nr,role,Rechtswert,Hochwert,Höhe")) {
      job(KNOWN.replace("id,role,east,north,height", heading), book(USUAL, SheetBench::usual));
      ok("adjust @in");
      assertPlane();
      assertHeights();
    }
  }

  @Test
  void namesThatDifferInCaseAreWarnedOf() {
    job("id,east,north,height\nA,500,800,20\nB,640,830,23.5\nC,905,1040,22\nD,1030,1015,21\n", "");
    write("book.csv", book(USUAL, SheetBench::usual).replace("B,P", "B,p"));
    assertThat(ok("adjust @book.csv --control @in/points.csv").err())
        .contains("differ only in letter case");
  }

  @Test
  void theSymbolsOfTheHeightsAreRead() {
    assertThat(spatial(book(USUAL.replace("HI,HR", "i [m],t [m]"), SheetBench::usual), ""))
        .contains("'i [m]' as instrument height");
  }

  @Test
  void numberedColumnsAreFacesOnlyIfTheirReadingsShowIt() {
    Function<TrueSight, String> faces =
        s -> usual(s).strip() + "," + row(dms((s.hz() + 180) % 360), dms(360 - s.zenith()));
    spatial(book("Station,Target,Hz1,V1,SD,HI,HR,Hz2,V2", faces), "");
    spatial(book("Station,Target,Hz Direct,V Direct,SD,HI,HR,Hz Reverse,V Reverse", faces), "");
    job(KNOWN, book("Station,Target,Hz1,HD,Hz2", s -> flat(s).strip() + "," + row(s.hz())));
    assertThat(refused("adjust @in")).contains("\"KIND=Hz1\"");
  }

  @Test
  void levellingIsWeightedByItsDistancesAndMayBeRunBothWays() {
    for (String book :
        List.of(
            "From,To,dh (mm),Distance (m)\nA,P,-1746,250\nP,B,5262,750\n",
            "Von,Nach,dh,,Länge [km]\n,,Hin,Rück,\nA,P,-1.745,1.747,0.25\nP,B,5.260,-5.264,0.75\n",
            "起点,终点,往测高差,返测高差,距离(km)\nA,P,-1.745,1.747,0.25\nP,B,5.260,-5.264,0.75\n")) {
      write("known.csv", "id,east,north,height\nA,500,800,20\nB,640,830,23.5\n");
      write("book.csv", book);
      ok("adjust @book.csv --control @known.csv");
      assertThat(point("P", "height")).isCloseTo(18.25, within(1e-6));
    }
  }
}
