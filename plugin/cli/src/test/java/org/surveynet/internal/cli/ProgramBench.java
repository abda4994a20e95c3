package org.surveynet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** What the tests of other programs' files share. */
abstract class ProgramBench extends Bench {
  /** With twelve decimals for each %s that is given a Double. */
  static String text(String form, Object... values) {
    return form.formatted(
        Arrays.stream(values)
            .map(v -> v instanceof Double d ? String.format(Locale.ROOT, "%.12f", d) : v)
            .toArray());
  }

  /** Degrees, minutes and seconds to five decimals, between 0 and 360 degrees. */
  static String sexagesimal(double radians, String form) {
    long parts = Math.floorMod(Math.round(Math.toDegrees(radians) * 3600e5), 360 * 360_000_000L);
    return String.format(
        Locale.ROOT,
        form,
        parts / 360_000_000,
        parts / 6_000_000 % 60,
        parts / 100_000 % 60,
        parts % 100_000);
  }

  void assertPoint(String id, double east, double north, double height) {
    assertThat(new double[] {point(id, "east"), point(id, "north"), point(id, "height")})
        .as(id)
        .containsExactly(new double[] {east, north, height}, within(1e-5));
  }

  /** Each damaged copy is refused with its name, or gives as many rows, or says what it lacks. */
  void survivesDamage(String file, String sound, String command) {
    write(file, sound);
    List<String> usual = ok(command).err().lines().toList();
    double rows = number("SELECT count(*) FROM observations");
    Random random = new Random(13);
    for (int trial = 0; trial < 60; trial++) {
      int at = random.nextInt(sound.length());
      String put =
          List.of("", "x", "-", " ", "\n", ",", ":", "/", "9e999", "!", "<")
              .get(random.nextInt(11));
      String damaged = sound.substring(0, at) + put + sound.substring(at + 1);
      write(file, damaged);
      Ran ran = run(command + " -o @out.gpkg --overwrite");
      assertThat(ran.status()).as(damaged + ran.err()).isIn(0, 1);
      assertThat(ran.err()).as(damaged).doesNotContain("Exception", "\tat ");
      if (ran.status() == 1) {
        assertThat(ran.err()).as(damaged).containsPattern("error: .*\\w\\.[a-z]");
      } else if (number("SELECT count(*) FROM observations") < rows) {
        assertThat(ran.err().lines().filter(line -> !usual.contains(line)))
            .as(damaged)
            .anyMatch(line -> line.startsWith("warning"));
      }
    }
  }
}
