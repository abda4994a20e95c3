package org.surveynet.internal.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.surveynet.Nets;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.solve.Adjustment;

class FiguresTest {
  private static Map<String, Long> census(Nets nets) {
    return Figures.of(nets.network()).closures().stream()
        .collect(Collectors.groupingBy(c -> c.figure().label(), Collectors.counting()));
  }

  private static Nets quadrilateral() {
    return new Nets(1, 1)
        .fixed("A", 0, 0)
        .fixed("B", 600, 0)
        .fresh("C", 650, 500)
        .fresh("D", -40, 450);
  }

  @Test
  void findsTheTypicalFigures() {
    assertThat(
            census(
                quadrilateral()
                    .directions("A", "D", "C", "B")
                    .directions("B", "A", "D", "C")
                    .directions("C", "B", "A", "D")
                    .directions("D", "C", "B", "A")))
        .isEqualTo(Map.of("triangle", 3L, "pole", 1L));
    assertThat(
            census(
                new Nets(1, 1)
                    .lattice(3, 3, 0.3, (r, c) -> r == 0 && c < 2 ? Role.FIXED : Role.NEW)
                    .latticeAngles()))
        .isEqualTo(Map.of("triangle", 8L, "horizon", 1L, "pole", 1L));
    assertThat(
            census(
                new Nets(1, 1)
                    .lattice(2, 5, 0.3, (r, c) -> c == 0 ? Role.FIXED : Role.NEW)
                    .latticeAngles()
                    .distance("0.4", "1.4")
                    .bearing("0.4", "1.4")))
        .isEqualTo(Map.of("triangle", 8L, "baseline", 1L, "azimuth", 1L));
    assertThat(
            census(
                new Nets(1, 1)
                    .lattice(2, 5, 0.3, (r, c) -> c % 4 == 0 ? Role.FIXED : Role.NEW)
                    .latticeAngles()))
        .isEqualTo(Map.of("triangle", 8L, "baseline", 1L, "azimuth", 1L, "coordinate", 1L));
    assertThat(
            census(
                Nets.rectangle()
                    .directions("A", "C", "P", "B")
                    .directions("B", "A", "P")
                    .directions("C", "P", "A")
                    .directions("P", "B", "A", "C")))
        .isEqualTo(Map.of("triangle", 2L, "fixed-angle", 1L, "baseline", 1L));
  }

  @Test
  void findsTraversesAndTheirLoops() {
    Supplier<Nets> points =
        () ->
            new Nets(1, 1)
                .fixed("R", -200, 300)
                .fixed("A", 0, 0)
                .fresh("1", 200, 50)
                .fresh("2", 400, -60)
                .fixed("B", 620, 40)
                .fixed("S", 800, 400)
                .fresh("3", 300, -300);
    assertThat(census(points.get().traverse("R", "A", "1", "2", "B", "S")))
        .isEqualTo(Map.of("azimuth", 1L, "traverse", 1L));
    assertThat(census(points.get().traverse("A", "1", "2", "B"))).isEqualTo(Map.of("traverse", 1L));
    assertThat(census(points.get().traverse("R", "A", "1", "2", "3", "A").angle("A", "3", "1")))
        .isEqualTo(Map.of("polygon", 1L, "traverse-loop", 1L));
  }

  @Test
  void aLevellingLoopGivesItsMisclosureWithItsSign() {
    Nets nets =
        new Nets()
            .point("A", Role.FIXED, 0, 0, 10)
            .point("B", Role.NEW, 0, 0, 11)
            .point("C", Role.NEW, 0, 0, 13)
            .dh("A", "B", 0.002)
            .dh("B", "C", 0.003)
            .dh("C", "A", 0.006)
            .blunder(2, 0.05);
    Misclosures found = new Misclosures(Figures.of(nets.network()));
    assertThat(found.value(0)).isCloseTo(0.05, within(1e-12));
    assertThat(found.sd(0)).isCloseTo(0.007, within(1e-12));
  }

  private static Nets field(int seed, double noise) {
    Nets nets =
        new Nets(seed, noise)
            .lattice(6, 6, 0.4, (r, c) -> r % 5 + c % 5 == 0 ? Role.FIXED : Role.NEW);
    return (seed % 2 == 0 ? nets.latticeAngles() : nets.latticeDirections())
        .latticeDistances(seed % 3 / 2.0);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5})
  void theConditionsAreAsManyAsTheRedundancyAndVanishOnExactValues(int seed) {
    Network network = field(seed, 0).network();
    Figures figures = Figures.of(network);
    assertThat(figures.closures(Closure.Figure.TRIANGLE)).hasSize(50);
    assertThat(figures.closures().stream().mapToInt(c -> c.parts().size()).sum())
        .isEqualTo(Adjustment.run(network).dof());
    assertThat(figures.closures())
        .allSatisfy(c -> assertThat(c.misclosure(figures.observed())).isCloseTo(0, within(1e-7)));
  }

  @Test
  void misclosuresScatterAsTheyArePropagated() {
    Map<Closure.Figure, Double> meanSquares =
        IntStream.range(0, 600)
            .mapToObj(seed -> new Misclosures(Figures.of(field(seed, 1).network())))
            .flatMap(
                m ->
                    IntStream.range(0, m.figures().closures().size())
                        .mapToObj(
                            c ->
                                Map.entry(
                                    m.figures().closures().get(c).figure(),
                                    Math.pow(m.value(c) / m.sd(c), 2))))
            .collect(
                Collectors.groupingBy(
                    Map.Entry::getKey, Collectors.averagingDouble(Map.Entry::getValue)));
    assertThat(meanSquares)
        .hasSizeGreaterThanOrEqualTo(6)
        .allSatisfy(
            (figure, mean) -> assertThat(mean).as(figure.label()).isCloseTo(1, within(0.17)));
  }

  @Test
  void ferreroRecoversTheAngleErrorAndABlunderIsNamed() {
    Nets nets =
        new Nets(1, 1)
            .lattice(30, 30, 0.3, (r, c) -> r == 0 && c < 2 ? Role.FIXED : Role.NEW)
            .latticeAngles();
    assertThat(Figures.of(nets.network()).ferrero() / Nets.SECOND).isCloseTo(3, within(0.16));
    int inner =
        nets.observations.stream().map(Observation::station).toList().indexOf(nets.at("12.12"));
    Misclosures found =
        new Misclosures(Figures.of(nets.blunder(inner, 100 * Nets.SECOND).network()));
    assertThat(
            found.culprits(c -> Math.abs(found.value(c)) > 2 * found.sd(c)).get(0).observations())
        .containsExactly(inner);
  }

  @Test
  void listsAnglesOutside30To120Degrees() {
    Nets nets =
        new Nets()
            .fixed("A", 0, 0)
            .fixed("B", 1000, 0)
            .fresh("C", 500, 200)
            .angle("A", "C", "B")
            .angle("B", "A", "C")
            .angle("C", "B", "A");
    assertThat(
            Figures.of(nets.network()).weakAngles().stream()
                .map(a -> Math.round(Math.toDegrees(a.value()))))
        .containsExactlyInAnyOrder(22L, 22L, 136L);
  }
}
