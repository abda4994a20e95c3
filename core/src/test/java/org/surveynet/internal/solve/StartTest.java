package org.surveynet.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.surveynet.Nets;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.quality.Estimator;
import org.surveynet.internal.quality.Robust;
import org.surveynet.internal.quality.Significance;
import org.surveynet.internal.quality.Suspects;
import org.surveynet.internal.text.Progress;

class StartTest {
  private static Nets known() {
    return new Nets().fixed("A", 1000, 1000).fixed("B", 1400, 1000).fixed("C", 1000, 1300);
  }

  static Stream<Named<Nets>> figures() {
    Map<String, Nets> figures = new LinkedHashMap<>();
    figures.put("polar", Nets.rectangle().directions("A", "C", "P").distance("A", "P"));
    figures.put("azimuth and distance", Nets.rectangle().bearing("P", "A").distance("A", "P"));
    figures.put(
        "narrow forward intersection",
        known().fresh("Q", 1200, 5000).directions("A", "B", "Q").directions("B", "A", "Q"));
    figures.put("side intersection", Nets.rectangle().angle("A", "B", "P").angle("P", "B", "A"));
    figures.put("resection", known().fresh("P", 1150, 1100).directions("P", "A", "B", "C"));
    figures.put(
        "resection by angles from outside",
        known().fresh("P", 300, 200).angle("P", "C", "A").angle("P", "A", "B"));
    figures.put(
        "two-point problem",
        known()
            .fresh("P", 1050, 600)
            .fresh("Q", 1500, 650)
            .directions("P", "A", "B", "Q")
            .directions("Q", "A", "B", "P"));
    figures.put("three arcs", Nets.rectangle().distance("P", "A", "B", "C"));
    figures.put(
        "arcs settled by the next point",
        known()
            .fresh("P", 1300, 1400)
            .fresh("Q", 1700, 1250)
            .distance("P", "A", "B", "Q")
            .distance("Q", "B", "C"));
    figures.put(
        "free stations in a chain",
        Nets.rectangle()
            .fresh("T", 1600, 1500)
            .fresh("U", 1700, 1200)
            .fresh("Q", 1900, 1400)
            .directions("P", "A", "B", "C", "T", "U")
            .distance("P", "A", "B", "C", "T", "U")
            .directions("Q", "T", "U")
            .distance("Q", "T", "U"));
    figures.put(
        "traverse without orientation",
        known()
            .fresh("1", 1100, 800)
            .fresh("2", 1250, 700)
            .fresh("3", 1380, 820)
            .traverse("A", "1", "2", "3", "B"));
    figures.put(
        "traverse with an azimuth at its far end",
        known()
            .fresh("1", 1100, 800)
            .fresh("2", 1250, 700)
            .fresh("3", 1380, 820)
            .traverse("A", "1", "2", "3")
            .bearing("2", "3"));
    figures.put(
        "triangulation on far corners",
        new Nets(1, 0)
            .lattice(6, 7, 0.4, (r, c) -> r + c == 0 || r + c == 11 ? Role.FIXED : Role.NEW)
            .latticeAngles());
    figures.put(
        "trilateration on far corners",
        new Nets(2, 0)
            .lattice(5, 5, 0.4, (r, c) -> r % 4 + c % 4 == 0 ? Role.FIXED : Role.NEW)
            .latticeDistances(1)
            .distance("0.0", "1.1")
            .distance("4.0", "3.1")
            .distance("0.4", "2.4")
            .distance("4.4", "2.3"));
    figures.put(
        "four spheres",
        new Nets()
            .point("A", Role.FIXED, 0, 0, 0)
            .point("B", Role.FIXED, 300, 0, 90)
            .point("C", Role.FIXED, 0, 300, 10)
            .point("D", Role.FIXED, 280, 310, -60)
            .point("P", Role.NEW, 120, 170, 150)
            .slope("A", "P")
            .slope("B", "P")
            .slope("P", "C")
            .slope("P", "D"));
    figures.put(
        "spatial polar",
        new Nets()
            .point("A", Role.FIXED, 0, 0, 10)
            .fixed("B", 100, 0)
            .point("P", Role.NEW, 40, 70, 55)
            .directions("A", "B", "P")
            .slope("A", "P")
            .zenith("A", "P"));
    return figures.entrySet().stream().map(e -> Named.of(e.getKey(), e.getValue()));
  }

  @ParameterizedTest
  @MethodSource("figures")
  void findsEveryDeterminedPoint(Nets nets) {
    assertThat(nets.error(Adjustment.run(nets.blind()).state())).isLessThan(1e-5);
  }

  private static Nets field(int seed) {
    Nets nets =
        new Nets(seed, 1).lattice(7, 8, 0.5, (r, c) -> r % 6 + c % 7 == 0 ? Role.FIXED : Role.NEW);
    return seed % 2 == 0
        ? nets.latticeDirections().latticeDistances(seed % 4 / 2.0)
        : nets.latticeAngles().latticeDistances(0.3);
  }

  @Test
  void aRoughSketchGivesTheSameResult() {
    for (int seed = 0; seed < 30; seed++) {
      Nets nets = field(seed);
      assertThat(
              Nets.apart(
                  Adjustment.run(nets.sketched(40 + 12 * seed)).state(),
                  Adjustment.run(nets.network()).state(),
                  56))
          .as("seed %d", seed)
          .isLessThan(1e-5);
    }
  }

  @Test
  void oneGrossBlunderDerailsNothing() {
    Estimator rejecting = new Estimator(0, Robust.NONE, false, new Significance(1e-6, 0.8, false));
    for (int seed = 0; seed < 120; seed++) {
      Nets nets = field(seed);
      Solution clean = Adjustment.run(nets.network());
      int wrong =
          new Random(seed)
              .ints(0, nets.observations.size())
              .filter(i -> clean.redundancy(i) > 0.35)
              .findFirst()
              .orElseThrow();
      nets.blunder(
          wrong,
          nets.observations.get(wrong).kind().angular()
              ? Math.toRadians(new int[] {1, 10, 90, 180, -30}[seed % 5])
              : 100);
      Solution solution =
          rejecting
              .apply(
                  Adjustment.run(nets.blind(), new Settings(false, true), Progress.NONE),
                  Progress.NONE)
              .solution();
      assertThat(IntStream.range(0, nets.observations.size()).filter(solution::rejected))
          .as("seed %d", seed)
          .containsExactly(wrong);
      assertThat(nets.error(solution.state())).isLessThan(0.1);

      Solution plain = Adjustment.run(nets.blind());
      assertThat(
              plain.rejected(wrong) || Suspects.ranked(plain, Significance.USUAL).get(0) == wrong)
          .as("seed %d without rejection", seed)
          .isTrue();
    }
  }
}
