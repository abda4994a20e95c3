package org.surveynet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.surveynet.internal.cli.M5Writer.length;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Leica's and Trimble's digital levels. Every line is written in both formats. */
class DigitalLevelTest extends InstrumentBench {
  private final GsiWriter gsi = new GsiWriter(16, '2', '8');
  private final M5Writer m5 = new M5Writer();
  private String method = "BF";
  private String at = "";
  private double height;
  private int setups;

  private void start(String how, String name, double given) {
    method = how;
    at = name;
    height = given;
    setups = 0;
    gsi.line(41, "?......" + (List.of("BF", "BFFB", "aBF", "aBFFB").indexOf(how) + 1));
    m5.line("TO", String.format(Locale.ROOT, "Start-Line %10s     1", how));
    result(name, given);
  }

  private void result(String name, double value) {
    gsi.line(11, name).length("83..0", value);
    m5.staff(name, "", M5Writer.NONE, M5Writer.NONE, length("Z", value, "m"));
  }

  private void staff(int word, String name, double reading, double sight, String code) {
    gsi.line(11, name).length("32...", sight).length(word + ".0", reading);
    String type = word == 333 ? "Rz" : word == 331 || word == 335 ? "Rb" : "Rf";
    m5.staff(name, code, length(type, reading, "m"), length("HD", sight, "m"));
  }

  /** Sights of 21 m back and 20 m ahead; the first height difference is 0.2 mm above the second. */
  private void step(String name, double rise) {
    boolean reversed = method.startsWith("a") && setups++ % 2 == 1;
    List<Integer> words =
        method.endsWith("BFFB")
            ? reversed ? List.of(332, 331, 335, 336) : List.of(331, 332, 336, 335)
            : reversed ? List.of(332, 331) : List.of(331, 332);
    for (int word : words) {
      if (word == 332 || word == 336) {
        staff(word, name, 1.5 - rise, 20, "");
      } else {
        staff(word, at, 1.5 + (words.size() == 2 ? 0 : word == 331 ? 1e-4 : -1e-4), 21, "");
      }
    }
    at = name;
    height += rise;
    result(name, height);
  }

  /** A line that rises by the same in each set-up. */
  private void line(String names, double given, double rise) {
    String[] stands = names.split(" ", -1);
    start("BF", stands[0], given);
    Arrays.stream(stands).skip(1).forEach(name -> step(name, rise));
  }

  private List<String> files() {
    return List.of(gsi.toString(), m5.toString());
  }

  private void assertSections(String... sections) {
    for (String file : files()) {
      imported(file);
      assertThat(sights("dh"))
          .map(section -> section.toString().replaceAll("@\\d+", "@"))
          .containsExactly(sections);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"BF", "BFFB", "aBF", "aBFFB"})
  void randomLinesComeBackWithTheirChecks(String how) {
    Random random = new Random(how.hashCode());
    Map<String, Double> truth = new LinkedHashMap<>();
    start(how, "BM", 100);
    for (String mark : List.of("K", "L", "M")) {
      for (String name : List.of("1", "2", "3", mark)) {
        step(name, random.nextInt(-90_000, 90_000) / 1e5);
      }
      truth.put(mark, height);
    }
    for (String file : files()) {
      assertThat(imported(file)).doesNotContain("check the levelling");
      assertThat(sights("dh")).containsExactly("BM>K", "K>L", "L>M");
      Map<String, Double> figures =
          new HashMap<>(
              Map.of(
                  "n_setups",
                  4.0,
                  "length_km",
                  0.164,
                  "max_bal",
                  1.0,
                  "sum_bal",
                  4.0,
                  "max_sight",
                  21.0));
      figures.putAll(how.endsWith("BFFB") ? Map.of("max_diff", 0.2, "sum_diff", 0.8) : Map.of());
      figures.forEach(
          (field, value) -> assertThat(observed(field, "dh", "L")).as(field).isEqualTo(value));
      adjusted(file);
      truth.forEach((id, value) -> assertThat(point(id, "height")).isCloseTo(value, within(1e-8)));
    }
  }

  @Test
  void turningPointsOfOneNameAreNeverJoined() {
    line("A 1 2 3", 10, 0.01);
    line("B 1 2 3", 10, 0.01);
    line("3 4 TP TP 900 T1 C", 10, 0.01);
    line("C T1 900 A", 10, 0.01);
    assertSections("A>3", "B>3@", "3@>900", "900>T1", "T1>C", "C>T1@", "T1@>900@", "900@>A");
  }

  @Test
  void marksAreJoinedByNameUnlessTheirHeightsForbidIt() {
    line("501 1 K 2 L 733", 10, 0.5);
    line("733 L 1 K 501", 12.5, -0.625);
    line("733 1 K", 12.5, -0.75);
    assertSections("501>K", "K>L", "L>733", "733>L@", "L@>K", "K>501", "733>K");
  }

  @Test
  void aLoopShowsItsMisclosure() {
    line("5 1 2 3 4 5", 10, 0.001);
    assertSections("5>3@", "3@>5");
    adjusted(gsi.toString());
    assertThat(number("SELECT abs(sum(residual)) FROM observations")).isCloseTo(5, within(1e-6));
  }

  @Test
  void anIntermediateSightHangsOnItsBacksight() {
    line("A 1", 10, 0.5);
    staff(331, "1", 1.2, 20, "");
    staff(333, "DOOR", 0.3, 5, "");
    result("DOOR", 11.4);
    staff(332, "B", 1.0, 20, "");
    result("B", 10.7);
    assertSections("A>1@", "1@>DOOR", "1@>B");
    assertThat(adjusted(m5.toString())).doesNotContain("check the levelling");
    assertThat(point("DOOR", "height")).isCloseTo(11.4, within(1e-9));
  }

  @Test
  void discardedReadingsDoNotCount() {
    start("BFFB", "A", 10);
    staff(331, "A", 2.9, 21, "#####");
    staff(332, "B", 0.1, 20, "#####");
    gsi.line(41, "!....331");
    step("B", 0.25);
    for (String file : files()) {
      assertThat(imported(file)).doesNotContain("check the levelling");
      assertThat(observed("value", "dh", "B")).isEqualTo(0.25);
    }
  }

  @Test
  void disorderAndADisagreeingHeightAreNamedWithTheirLines() {
    line("A 1", 10, 0.5);
    staff(331, "1", 2.9, 21, "");
    height += 0.0004;
    step("B", 0.5);
    at = "C";
    step("D", 0.5);
    for (String file : files()) {
      assertThat(imported(file))
          .contains(
              "set-up on line 6 lacks",
              "height on line 9 is 0.40 mm",
              "line 10 is to C, but the line had reached B");
      assertThat(sights("dh")).containsExactly("A>B", "C>D");
    }
  }

  @Test
  void aDiniLineIsHeldAtBothEndsWhenItIsClosed() {
    line("A 1 K 2 B", 10, 0.5);
    m5.staff("B", "", length("Sh", 2, "m"), length("dz", 0.002, "m"), length("Z", 12.002, "m"));
    adjusted(m5.toString().replace("Rb", "Lr").replace("Rf", "Lv").replace("HD", "E "));
    assertThat(point("K", "height")).isCloseTo(11.001, within(1e-9));
  }

  @Test
  void damageIsNeverSilent() {
    start("aBFFB", "A", 10);
    List.of("B", "C", "D").forEach(name -> step(name, 0.3));
    assertSurvivesDamage("job.gsi", gsi.toString());
    assertSurvivesDamage("job.m5", m5.toString());
  }
}
