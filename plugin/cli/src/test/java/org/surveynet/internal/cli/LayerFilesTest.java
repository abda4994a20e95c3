package org.surveynet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.surveynet.SurveyException;
import org.surveynet.SurveyException.Problem;
import org.surveynet.format.LayerFiles;

/** Programs get the public exception, in whole words. */
class LayerFilesTest extends Bench {
  private static void assertRefuses(Runnable call, Problem problem, String words) {
    assertThatThrownBy(call::run)
        .isInstanceOfSatisfying(
            SurveyException.class, e -> assertThat(e.problem()).isEqualTo(problem))
        .hasMessageContaining(words);
  }

  @Test
  void whenReading() {
    assertRefuses(
        () -> LayerFiles.read(dir.resolve("none.gpkg"), warning -> {}),
        Problem.BAD_FILE,
        "none.gpkg does not exist");
    write("in/points.csv", POINTS + "Q,new,1,2,3\n");
    assertRefuses(
        () -> LayerFiles.read(dir.resolve("in"), warning -> {}),
        Problem.BAD_VALUE,
        "points.csv, row 6 has 5 values");
  }

  @Test
  void whenWriting() {
    job(POINTS, OBSERVATIONS);
    Map<String, SimpleFeatureCollection> layers = LayerFiles.read(dir.resolve("in"), warning -> {});
    Path file = dir.resolve("out.gpkg");
    LayerFiles.write(layers, file, false, warning -> {});
    assertRefuses(
        () -> LayerFiles.write(layers, file, false, warning -> {}),
        Problem.CANNOT_WRITE,
        "out.gpkg exists");
    assertRefuses(
        () -> LayerFiles.write(layers, dir.resolve("out.csv"), false, warning -> {}),
        Problem.BAD_OPTION,
        "must be a .gpkg file");
    LayerFiles.write(Map.of("own name", layers.get("points")), file, true, warning -> {});
    assertThat(LayerFiles.read(file, warning -> {})).containsOnlyKeys("own name");
  }
}
