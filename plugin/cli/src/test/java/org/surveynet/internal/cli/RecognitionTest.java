package org.surveynet.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A file's content decides how it is read, whatever it is called. */
class RecognitionTest extends Bench {
  private static final List<String> ENDINGS = List.of("txt", "dat", "xml", "gpkg", "bak");

  private List<Object> imported(String file) {
    ok("import @" + file);
    return List.of(
        rows("out.gpkg", "SELECT id, role FROM points"),
        rows("out.gpkg", "SELECT * FROM observations"));
  }

  private void assertOpensUnderAnyEnding(String file) throws IOException {
    List<Object> usual = imported(file);
    for (String ending : ENDINGS) {
      write("copy." + ending, Files.readAllBytes(dir.resolve(file)));
      assertThat(imported("copy." + ending)).as(ending).isEqualTo(usual);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "gkf,UTF-8",
    "dat,UTF-8",
    "in2,UTF-8",
    "in1,GBK",
    "gsi,UTF-8",
    "gsi,UTF-16",
    "dat,UTF-16LE"
  })
  void aTextFormat(String ending, String encoding) throws IOException {
    String text =
        Map.of(
                "gkf",
                ForeignFilesTest.GAMA,
                "dat",
                ForeignFilesTest.STARNET,
                "in2",
                ForeignFilesTest.COSA,
                "in1",
                "已知,10.0\n已知,P,1.000,1\nP,已知,-1.003,2\n",
                "gsi",
                ForeignFilesTest.GSI)
            .get(ending);
    write("job." + ending, text.getBytes(Charset.forName(encoding)));
    assertOpensUnderAnyEnding("job." + ending);
  }

  @Test
  void aGeoPackageAZipAndAWorkbook() throws IOException {
    job(POINTS, OBSERVATIONS);
    ok("import @in -o @job.gpkg");
    assertOpensUnderAnyEnding("job.gpkg");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(dir.resolve("job.zip")))) {
      for (String table : List.of("in/points.csv", "in/observations.csv")) {
        zip.putNextEntry(new ZipEntry(table));
        zip.write(read(table).getBytes(UTF_8));
      }
    }
    assertOpensUnderAnyEnding("job.zip");
    tool("ogr2ogr @job.xlsx @in");
    assertOpensUnderAnyEnding("job.xlsx");
  }

  @Test
  void aTableAndADbaseFile() throws IOException {
    job(POINTS, OBSERVATIONS);
    ok("import @in -o @shapes");
    write("delimited.dat", "Control of the bridge\n" + POINTS.replace(',', '\t'));
    write("dbase.dat", Files.readAllBytes(dir.resolve("shapes/points.dbf")));
    for (String file : List.of("delimited.dat", "dbase.dat")) {
      ok("adjust @in --points @" + file);
      assertAt("P", 1400, 1300);
    }
  }

  @Test
  void aTableWithUnknownHeadingsIsReadByItsEnding() {
    job(POINTS, OBSERVATIONS);
    write("own.txt", POINTS.replace("id,role,east,north", "mark,art,rw,hw"));
    ok("adjust @in --points @own.txt --fields id=mark,role=art,east=rw,north=hw");
    assertAt("P", 1400, 1300);
  }

  @Test
  void aBareListOfCoordinatesIsNotTakenForLevellingOrAPlaneNetwork() {
    write("list.xyz", "1,1000.0,1000.0,10.0\n2,1400.0,1000.0,11.0\n");
    assertThat(refused("import @list.xyz")).contains("list.xyz is of no kind", ".gsi");
  }

  @Test
  void aBadRecordIsNamedWithItsLineUnderAnyEnding() {
    write("job.txt", ForeignFilesTest.STARNET + "XX A-B 5\n");
    assertThat(refused("import @job.txt")).contains("job.txt, line 18: the record XX");
  }

  @Test
  void aBadValueIsNamedWithTheIncludedFileThatHoldsIt() {
    write("job.dat", ForeignFilesTest.STARNET + ".INCLUDE more\n");
    write("more.dat", "\nD A-P -500 0.002\n");
    assertThat(ok("adjust @job.dat").err()).contains("more.dat, line 2");
  }
}
