package org.surveynet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The sample field job, whose files and true coordinates come from a script of its own. */
class FieldJobTest extends Bench {
  private static final String FILES = "@day1.gsi @day2.gsi";

  @BeforeEach
  void copy() throws IOException {
    for (String name : List.of("day1.gsi", "day2.gsi", "known.csv")) {
      write(name, Files.readAllBytes(TESTDATA.resolve("field").resolve(name)));
    }
  }

  private void assertTrueCoordinates() throws IOException {
    List<String> truth = Files.readAllLines(TESTDATA.resolve("field/truth.csv"));
    for (String line : truth.subList(1, truth.size())) {
      String[] cells = line.split(",", -1);
      for (int axis = 1; axis < 4; axis++) {
        assertThat(point(cells[0], truth.get(0).split(",", -1)[axis]))
            .as(line)
            .isCloseTo(Double.parseDouble(cells[axis]), within(0.004));
      }
    }
    assertThat(summary("verdict")).isEqualTo("pass");
  }

  @Test
  void twoFilesAndAListGiveTheCoordinates() throws IOException {
    ok("adjust " + FILES + " --control @known.csv");
    assertTrueCoordinates();
  }

  @ParameterizedTest
  @ValueSource(strings = {"import", "reduce"})
  void soDoTheirLayers(String first) throws IOException {
    assertThat(run(first + " " + FILES + " -o @layers.gpkg").status()).isZero();
    ok("adjust @layers.gpkg --control @known.csv");
    assertTrueCoordinates();
  }

  /** The shot to 103 is 5 m long, so it cannot be better than 1:5,000. */
  @Test
  void sideShotsDecideNeitherTheWeakestSideNorTheLimits() {
    assertThat(ok("adjust " + FILES + " --control @known.csv --min-side-ratio 20000").out())
        .contains("3 side shots were computed", "not counted among the weakest: 3");
    assertThat(summary("verdict")).isEqualTo("pass");
    assertThat(summary("weakest_side")).doesNotContain("10");
    assertThat(number("SELECT rel_n FROM sides WHERE to_id = '103'")).isLessThan(20_000);
    assertThat(column("SELECT id FROM points WHERE side_shot"))
        .containsExactly("101", "102", "103");
  }

  @Test
  void aFileTwiceOrATableAmongThemIsRefused() {
    assertThat(run("adjust @day1.gsi @day1.gsi -o @out.gpkg").err())
        .contains("day1.gsi is given twice");
    assertThat(run("adjust @day1.gsi @known.csv -o @out.gpkg").err())
        .contains("known.csv holds tables", "--control");
  }

  @Test
  void aDownloadThatRepeatsAnEarlierOneCountsOnce() throws IOException {
    ok("adjust " + FILES + " --control @known.csv");
    String once = summary("dof");
    write("all.gsi", read("day1.gsi") + read("day2.gsi"));
    assertThat(ok("adjust @day1.gsi @all.gsi --control @known.csv").err())
        .contains("all.gsi repeats");
    assertThat(summary("dof")).isEqualTo(once);
    assertTrueCoordinates();
  }
}
