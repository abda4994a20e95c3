package org.surveynet.internal.classical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.surveynet.Nets;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.solve.Adjustment;
import org.surveynet.internal.text.Message;

class ClassicalTest {
  private static Classical adjust(Nets nets, Classical.Method method) {
    return Classical.adjust(nets.blind(), method);
  }

  private static double fromRigorous(Nets nets, Classical.Method method) {
    return Nets.apart(
        adjust(nets, method).state(), Adjustment.run(nets.network()).state(), nets.truth.size());
  }

  private static List<List<SheetCell>> section(Classical result, String title) {
    return result.sheet().sections().stream()
        .filter(s -> s.title().key().equals(title))
        .findFirst()
        .orElseThrow()
        .rows();
  }

  @Test
  void conditionsAndTwoGroupsGiveTheRigorousCoordinatesOnRandomNetworks() {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed * 7919L);
      boolean free = seed % 5 == 4;
      Nets nets =
          new Nets(seed, 2)
              .lattice(
                  4,
                  4,
                  0.5,
                  (r, c) ->
                      r + c == 0 || r + c == 6 || random.nextInt(7) == 0
                          ? free ? Role.DATUM : Role.FIXED
                          : Role.NEW);
      (seed % 2 == 0 ? nets.latticeAngles() : nets.latticeDirections())
          .latticeDistances(seed % 3 / 2.0)
          .distance("0.1", "2.2")
          .angle("1.1", "3.0", "0.3");
      IntStream.range(0, 3).forEach(k -> nets.observations.remove(10 + random.nextInt(30)));
      for (Classical.Method method :
          List.of(Classical.Method.CONDITION, Classical.Method.TWO_GROUP)) {
        assertThat(
                Nets.apart(
                    Classical.adjust(nets.sketched(0.2), method).state(),
                    Adjustment.run(nets.network()).state(),
                    16))
            .as("%s, seed %d", method, seed)
            .isLessThan(1e-4);
      }
    }
  }

  @Test
  void conditionsServeIntersectionsAndTrilateration() {
    Nets resection =
        new Nets(1, 2)
            .fixed("A", 0, 0)
            .fixed("B", 900, 100)
            .fixed("C", 800, 900)
            .fixed("D", -100, 700)
            .fresh("P", 350, 420)
            .directions("P", "A", "B", "C", "D")
            .distance("P", "A", "C");
    assertThat(fromRigorous(resection, Classical.Method.CONDITION)).isLessThan(1e-4);
    Network arcs =
        new Nets(1, 2)
            .lattice(4, 4, 0.4, (r, c) -> r == 0 ? Role.FIXED : Role.NEW)
            .latticeDistances(1)
            .sketched(0.2);
    assertThat(
            Nets.apart(
                Classical.adjust(arcs, Classical.Method.CONDITION).state(),
                Adjustment.run(arcs).state(),
                16))
        .isLessThan(1e-4);
  }

  @Test
  void thePolygonRuleIsLeastSquaresAndItsTwoStepFormComesClose() {
    Nets nets =
        new Nets(2, 1)
            .lattice(4, 4, 0.3, (r, c) -> r == 0 && c < 2 ? Role.FIXED : Role.NEW)
            .latticeAngles()
            .distance("3.2", "3.3")
            .bearing("3.2", "3.3");
    assertThat(fromRigorous(nets, Classical.Method.POLYGON)).isLessThan(1e-4);
    assertThat(fromRigorous(nets, Classical.Method.POLYGON_TWO_STEP)).isBetween(1e-4, 0.05);
    assertThat(adjust(nets, Classical.Method.APPROXIMATE).method())
        .isEqualTo(Classical.Method.TWO_GROUP);
  }

  @Test
  void chainBetweenTwoFixedPoints() {
    Supplier<Nets> chain =
        () ->
            new Nets(3, 1)
                .lattice(2, 5, 0.3, (r, c) -> r == 0 && c % 4 == 0 ? Role.FIXED : Role.NEW)
                .latticeAngles();
    // With triangle conditions alone, a third of each misclosure is least squares.
    assertThat(fromRigorous(chain.get(), Classical.Method.CHAIN)).isLessThan(1e-5);
    Nets connected =
        chain
            .get()
            .fixed("R", 499_000, 3_401_000)
            .fixed("S", 503_000, 3_399_000)
            .angle("0.0", "R", "0.1")
            .angle("0.4", "0.3", "S");
    Classical result = adjust(connected, Classical.Method.APPROXIMATE);
    assertThat(result.method()).isEqualTo(Classical.Method.CHAIN);
    assertThat(section(result, "sheet.second_step"))
        .singleElement()
        .satisfies(
            row ->
                assertThat(((SheetCell.Label) row.get(0)).text().arguments())
                    .startsWith(Message.of("figure.azimuth")));
    assertThat(fromRigorous(connected, Classical.Method.CHAIN)).isBetween(1e-5, 0.03);
    assertThat(
            fromRigorous(
                new Nets(3, 1)
                    .lattice(2, 5, 0.3, (r, c) -> c % 4 == 0 ? Role.FIXED : Role.NEW)
                    .latticeDirections(),
                Classical.Method.CHAIN))
        .isBetween(1e-5, 0.03);
  }

  private static Nets straight() {
    return new Nets()
        .fixed("R", 0, 500)
        .fixed("A", 0, 0)
        .fresh("1", 100, 0)
        .fresh("2", 400, 0)
        .fixed("B", 1000, 0)
        .fixed("S", 1000, 500);
  }

  @Test
  void compassRuleSharesByLength() {
    for (Nets nets :
        List.of(
            straight().traverse("R", "A", "1", "2", "B", "S").blunder(2, 0.1),
            straight().traverse("A", "1", "2", "B").blunder(1, 0.1))) {
      Classical result = adjust(nets, Classical.Method.APPROXIMATE);
      assertThat(result.method()).isEqualTo(Classical.Method.TRAVERSE);

      assertThat(result.state().east(2)).isCloseTo(100.1 - 0.1 * 100.1 / 1000.1, within(1e-6));
      assertThat(result.state().east(3)).isCloseTo(400.1 - 0.1 * 400.1 / 1000.1, within(1e-6));
    }
  }

  @Test
  void compassRuleSharesTheAngularMisclosureEqually() {
    Nets closed =
        new Nets()
            .fixed("R", -300, 0)
            .fixed("A", 0, 0)
            .fresh("1", 0, 200)
            .fresh("2", 200, 200)
            .fresh("3", 200, 0)
            .traverse("R", "A", "1", "2", "3", "A")
            .angle("A", "3", "1");
    assertThat(
            section(
                    adjust(closed.blunder(3, 20 * Nets.SECOND), Classical.Method.TRAVERSE),
                    "sheet.angles")
                .stream()
                .mapToDouble(
                    row -> ((SheetCell.Correction) row.get(3)).parts().get(0) / Nets.SECOND)
                .toArray())
        .containsExactly(new double[] {0, -5, -5, -5, -5}, within(1e-3));
  }

  @Test
  void aLevelledJunctionIsTheWeightedMean() {
    Nets nets =
        new Nets()
            .point("A", Role.FIXED, 0, 0, 10)
            .point("B", Role.FIXED, 0, 0, 20)
            .point("C", Role.FIXED, 0, 0, 30)
            .point("J", Role.NEW, 0, 0, 15)
            .point("M", Role.NEW, 0, 0, 12);
    nets.dh("A", "M", 0.001)
        .dh("M", "J", 0.001)
        .dh("B", "J", 0.001)
        .dh("J", "C", 0.002)
        .blunder(0, 0.014)
        .blunder(3, 0.007);
    Classical result = adjust(nets, Classical.Method.APPROXIMATE);
    assertThat(result.method()).isEqualTo(Classical.Method.JUNCTION);
    assertThat(result.state().height(3))
        .isCloseTo(15 + (0.014 / 2 - 0.007 / 4) / (0.5 + 1 + 0.25), within(1e-9));
    assertThatThrownBy(() -> adjust(nets, Classical.Method.TRAVERSE))
        .hasMessageContainingAll("routes meet at J", "Use method junction");
  }

  @Test
  void substitutionAndPolygonsAreLeastSquaresForLevelling() {
    Nets nets = new Nets(4, 1);
    Random random = new Random(4);
    IntStream.range(0, 25)
        .forEach(
            p ->
                nets.point(
                    "H" + p, p % 12 == 0 ? Role.FIXED : Role.NEW, 0, 0, 50 * random.nextDouble()));
    IntStream.range(1, 40)
        .forEach(
            k ->
                nets.dh(
                    "H" + k % 25,
                    "H" + (k < 25 ? k - 1 : (k + 2 + random.nextInt(20)) % 25),
                    0.001 + 0.003 * random.nextDouble()));
    Network levelling = nets.network();
    for (Classical.Method method :
        List.of(Classical.Method.JUNCTION, Classical.Method.POLYGON, Classical.Method.CONDITION)) {
      assertThat(
              Nets.apart(
                  Classical.adjust(levelling, method).state(),
                  Adjustment.run(levelling).state(),
                  25))
          .isLessThan(1e-7);
    }
  }

  @Test
  void junctionsAndPolygonsAgreeOnATraverseNetwork() {
    Nets nets =
        new Nets(5, 1)
            .fixed("R", -200, 300)
            .fixed("A", 0, 0)
            .fresh("1", 200, 50)
            .fresh("J", 400, -60)
            .fresh("2", 620, 40)
            .fresh("K", 820, -40)
            .fixed("B", 1100, 60)
            .fixed("S", 1200, 400)
            .fresh("3", 450, -330)
            .fresh("4", 760, -300);
    nets.traverse("R", "A", "1", "J", "2", "K", "B", "S")
        .traverse("J", "3", "4", "K")
        .angle("J", "2", "3")
        .angle("K", "B", "4");
    assertThat(
            Nets.apart(
                adjust(nets, Classical.Method.JUNCTION).state(),
                adjust(nets, Classical.Method.POLYGON).state(),
                10))
        .isLessThan(1e-7);
    assertThat(fromRigorous(nets, Classical.Method.JUNCTION)).isBetween(1e-5, 0.01);
    assertThatThrownBy(() -> adjust(nets, Classical.Method.CHAIN))
        .hasMessageContainingAll("no triangle", "Use method junction");
  }
}
