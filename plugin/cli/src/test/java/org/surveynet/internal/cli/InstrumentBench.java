package org.surveynet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** What the tests of instruments' files share. */
abstract class InstrumentBench extends Bench {
  /** Imports the text under an ending that says nothing, and returns what was said. */
  String imported(String text) {
    write("job.txt", text);
    return ok("import @job.txt").err();
  }

  String adjusted(String text) {
    write("job.txt", text);
    return ok("adjust @job.txt").err();
  }

  /** Each as station>target, in the order of the file. */
  List<Object> sights(String kind) {
    return column(
        "SELECT station || '>' || target FROM observations WHERE enabled AND kind = '"
            + kind
            + "'");
  }

  double observed(String field, String kind, String target) {
    return number(
        "SELECT "
            + field
            + " FROM observations WHERE kind = '"
            + kind
            + "' AND target = '"
            + target
            + "'");
  }

  void assertPlace(String id, double[] truth, double tolerance) {
    assertThat(new double[] {point(id, "east"), point(id, "north"), point(id, "height")})
        .as(id)
        .containsExactly(truth, within(tolerance));
  }

  /**
   * Removes, doubles or overwrites characters. The file is then refused clearly, or has all its
   * observations, or a warning is given that the whole file does not get.
   */
  void assertSurvivesDamage(String name, String whole) {
    write(name, whole);
    List<String> usual = ok("import @" + name).err().lines().toList();
    double count = number("SELECT count(*) FROM observations");
    Random random = new Random(whole.hashCode());
    Set<Integer> statuses = new HashSet<>();
    for (int round = 0; round < Integer.getInteger("mutations", 150); round++) {
      int at = random.nextInt(whole.length() - 3);
      String piece =
          List.of("", "", "X", " ", "\n", "+", "|", "7", ".", "99999999999999999999")
              .get(random.nextInt(10));
      String damaged = whole.substring(0, at) + piece + whole.substring(at + random.nextInt(3));
      write(name, damaged);
      Ran ran = run("import @" + name + " -o @out.gpkg --overwrite");
      assertThat(ran.err()).as(damaged).doesNotContain("Internal error", "Exception");
      statuses.add(ran.status());
      if (ran.status() == 0 && number("SELECT count(*) FROM observations") < count) {
        assertThat(ran.err().lines())
            .as(damaged)
            .anyMatch(line -> line.startsWith("warning") && !usual.contains(line));
      }
    }
    assertThat(statuses).containsExactlyInAnyOrder(0, 1);
  }
}
