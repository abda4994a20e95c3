package org.surveynet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Jobs of known truth through each collector's format, whole and damaged. */
class CollectorRoundTripTest extends Bench {
  private static final List<String> NAMES =
      List.of("job", "job.txt", "job.csv", "job.raw", "job.sdr", "job.dat");

  @ParameterizedTest
  @EnumSource(CollectorJob.Format.class)
  void givesTheTruthInEveryUnitAndUnderEveryEnding(CollectorJob.Format format) {
    for (int seed = 0; seed < NAMES.size(); seed++) {
      CollectorJob job = new CollectorJob(seed);
      write(NAMES.get(seed), job.write(format));
      Ran ran = ok("adjust @" + NAMES.get(seed));
      assertThat(ran.err()).doesNotContain("not used", "left out", "Left out");
      for (String id : job.truth.keySet()) {
        assertAt(id, job.at(id)[0], job.at(id)[1]);
        assertThat(point(id, "height")).isCloseTo(job.at(id)[2], within(4e-4));
      }
      assertThat(column("SELECT id FROM points WHERE role = 'fixed'"))
          .containsExactlyInAnyOrderElementsOf(CollectorJob.KNOWN);
    }
  }

  @ParameterizedTest
  @EnumSource(CollectorJob.Format.class)
  void importKeepsEachReadingAndAdjustsTheSame(CollectorJob.Format format) {
    CollectorJob job = new CollectorJob(3);
    write("job", job.write(format));
    ok("import @job -o @in.gpkg");
    assertThat(rows("in.gpkg", "SELECT * FROM observations")).hasSize(3 * job.sightings());
    assertThat(rows("in.gpkg", "SELECT DISTINCT setup FROM observations")).hasSize(3);
    ok("adjust @in.gpkg");
    assertAt("Q", job.at("Q")[0], job.at("Q")[1]);
  }

  /** One character is replaced at a time. */
  @ParameterizedTest
  @EnumSource(CollectorJob.Format.class)
  void damageLosesNoReadingInSilence(CollectorJob.Format format) {
    CollectorJob job = new CollectorJob(0);
    String whole = job.write(format);
    Random random = new Random(format.name().hashCode());
    for (int k = 0; k < 60; k++) {
      int at = random.nextInt(whole.length());
      write("job", whole.substring(0, at) + "X?~".charAt(k % 3) + whole.substring(at + 1));
      Ran ran = run("import @job -o @out.gpkg --overwrite");
      String place = whole.substring(Math.max(0, at - 30), at + 1);
      assertThat(ran.err()).as(place).doesNotContain("Internal error", "Exception");
      assertThat(ran.status()).as(place).isIn(0, 1);
      if (ran.status() == 0 && number("SELECT count(*) FROM observations") < 3 * job.sightings()) {
        assertThat(ran.err()).as(place).containsPattern("warning: .*lines? \\d");
      }
    }
  }

  @ParameterizedTest
  @EnumSource(CollectorJob.Format.class)
  void aFileThatIsCutOrShuffledIsReadOrRefused(CollectorJob.Format format) {
    String whole = new CollectorJob(1).write(format);
    Random random = new Random(format.name().hashCode());
    for (int k = 0; k < 20; k++) {
      List<String> lines =
          new ArrayList<>(
              whole.substring(0, whole.length() - random.nextInt(k * 40 + 1)).lines().toList());
      Collections.swap(lines, random.nextInt(lines.size()), random.nextInt(lines.size()));
      lines.remove(random.nextInt(lines.size()));
      write("job", String.join("\n", lines));
      Ran ran = run("import @job -o @out.gpkg --overwrite");
      assertThat(ran.err()).doesNotContain("Internal error", "Exception");
      assertThat(ran.status()).isIn(0, 1);
    }
  }

  @Test
  void aTableWhoseNamesLookLikeRecordsIsStillATable() {
    write("points.txt", "id,east,north\nSS,1,2\nST,3,4\nCO,5,6\nOC,7,8\nCP,9,10\n");
    ok("import @points.txt");
    assertThat(column("SELECT id FROM points")).containsExactly("SS", "ST", "CO", "OC", "CP");
  }
}
