package org.surveynet.internal.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Damaged files end in a result or a clear error, never in a crash. */
class MutationTest extends Bench {
  private static final String[] TOKENS = {
    "",
    "-",
    ",",
    "\n",
    "\"",
    "0",
    "1e999",
    "NaN",
    "99999999999999999999",
    "<",
    " ",
    "!",
    "A",
    "P",
    ".",
    "/",
    "\0",
    "控"
  };
  private static final int ROUNDS = Integer.getInteger("mutations", 120);

  private static byte[] mutate(byte[] whole, Random random, boolean text) {
    int at = random.nextInt(whole.length);
    if (random.nextInt(8) == 0) {
      return Arrays.copyOf(whole, at);
    }
    if (text) {
      String all = new String(whole, ISO_8859_1);
      return (all.substring(0, at)
              + new String(TOKENS[random.nextInt(TOKENS.length)].getBytes(UTF_8), ISO_8859_1)
              + all.substring(Math.min(all.length(), at + random.nextInt(6))))
          .getBytes(ISO_8859_1);
    }
    byte[] changed = whole.clone();
    random
        .ints(
            1 + whole.length / 2000,
            0,
            random.nextBoolean() ? whole.length : Math.min(whole.length, 200))
        .forEach(i -> changed[i] = (byte) random.nextInt(256));
    return changed;
  }

  @ParameterizedTest
  @CsvSource({
    "adjust,n.gkf,n.gkf",
    "adjust,n.dat,n.dat",
    "adjust,n.in2,n.in2",
    "adjust,n.in1,n.in1",
    "adjust,n.gsi,n.gsi",
    "adjust,in,in/points.csv",
    "adjust,in,in/observations.csv",
    "check,in,in/observations.csv",
    "reduce,in,in/observations.csv",
    "adjust,shp,shp/points.shp",
    "adjust,shp,shp/points.shx",
    "adjust,shp,shp/points.dbf",
    "adjust,shp,shp/points.prj",
    "adjust,shp,shp/sides.shp",
    "adjust,r.gpkg,r.gpkg",
    "adjust,r.zip,r.zip"
  })
  @Timeout(300)
  void neverCrashes(String command, String input, String victim) throws IOException {
    Map.of(
            "n.gkf",
            ForeignFilesTest.GAMA,
            "n.dat",
            ForeignFilesTest.STARNET,
            "n.in2",
            ForeignFilesTest.COSA,
            "n.in1",
            "A,10.0\nA,P,1.000,1\nP,A,-1.003,2\n",
            "n.gsi",
            ForeignFilesTest.GSI)
        .forEach(this::write);
    job(POINTS, OBSERVATIONS);
    ok("adjust @in --crs EPSG:32633 -o @shp");
    ok("adjust @in -o @r.gpkg");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(dir.resolve("r.zip")))) {
      for (String table : List.of("in/points.csv", "in/observations.csv")) {
        zip.putNextEntry(new ZipEntry(table));
        zip.write(read(table).getBytes(UTF_8));
      }
    }
    byte[] whole = Files.readAllBytes(dir.resolve(victim));
    Random random = new Random(victim.hashCode());
    Set<Integer> statuses = new HashSet<>();
    for (int round = 0; round < ROUNDS; round++) {
      write(victim, mutate(whole, random, !victim.matches(".*(shp|shx|dbf|gpkg|zip)")));
      Ran ran = run(command + " @" + input + " -o @out.gpkg --overwrite --report @r.html");
      assertThat(ran.err()).as("round %d", round).doesNotContain("Internal error", "out of memory");
      statuses.add(ran.status());
    }
    assertThat(statuses).contains(1).isSubsetOf(0, 1);
  }
}
