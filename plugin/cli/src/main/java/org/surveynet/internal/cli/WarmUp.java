package org.surveynet.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.surveynet.internal.crs.Crs;

/**
 * Runs a tiny job of each usual sort, so that a launcher can record the classes for a quick start.
 */
final class WarmUp {
  private static final String POINTS =
      """
      id,role,east,north
      A,fixed,500000,5000000
      B,fixed,500400,5000000
      P,new,500400,5000300
      Q,new,,
      """;
  private static final String OBSERVATIONS =
      """
      kind,station,target,value,sd
      direction,A,B,90-00-01,2
      direction,A,P,53.130102,2
      direction,A,Q,0,2
      direction,P,A,0,2
      direction,P,B,306.869898,2
      direction,B,A,0,2
      direction,B,P,90,2
      distance,A,P,500.001,2
      distance,A,Q,300,2
      distance,B,P,300,2
      """;

  private WarmUp() {}

  static int run() {
    try {
      Path folder = Files.createTempDirectory("surveynet");
      try {
        return runIn(folder);
      } finally {
        try (Stream<Path> all = Files.walk(folder)) {
          all.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static int runIn(Path folder) throws IOException {
    Files.writeString(folder.resolve("points.csv"), POINTS);
    Files.writeString(folder.resolve("observations.csv"), OBSERVATIONS);
    String utm =
        "PROJCS[\"UTM 33N\","
            + Crs.WGS84.wkt()
            + ",PROJECTION[\"Transverse_Mercator\"],PARAMETER[\"central_meridian\",15],PARAMETER[\"scale_factor\",0.9996],PARAMETER[\"false_easting\",500000],UNIT[\"metre\",1]]";
    PrintStream silence = new PrintStream(OutputStream.nullOutputStream(), false, UTF_8);
    int status = 0;
    for (String job :
        List.of(
            "adjust @ -o @a.gpkg --crs UTM --report @a.html",
            "check @a.gpkg -o @b.gpkg --json",
            "adjust @a.gpkg -o @shapes",
            "adjust @shapes -o @b.gpkg --overwrite",
            "estimate @a.gpkg -o @c.gpkg --standard cn-1959",
            "export @a.gpkg -o @a.gkf",
            "adjust @a.gkf -o @c.gpkg --overwrite")) {
      String[] args =
          Arrays.stream(job.split(" ", -1))
              .map(
                  word ->
                      word.startsWith("@")
                          ? folder.resolve(word.substring(1)).toString()
                          : word.equals("UTM") ? utm : word)
              .toArray(String[]::new);
      status |= Main.run(args, InputStream.nullInputStream(), silence, silence);
    }
    return status;
  }
}
