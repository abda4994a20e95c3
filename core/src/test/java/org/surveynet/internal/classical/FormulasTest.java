package org.surveynet.internal.classical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.surveynet.Nets;
import org.surveynet.internal.network.Mounting;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.network.Side;
import org.surveynet.internal.network.State;
import org.surveynet.internal.plan.Measure;
import org.surveynet.internal.plan.Plan;
import org.surveynet.internal.plan.PlannedSide;
import org.surveynet.internal.quality.Precision;
import org.surveynet.internal.solve.Adjustment;

/** The worked values of the literature, and the closed forms against the rigorous estimate. */
class FormulasTest {
  private static final double MU = 1.8 * Nets.SECOND;
  private static final double SIDE = 4000;

  /**
   * Equilateral triangles with all angles, on the fixed points "0.0" and the last of the first row.
   */
  private static Network figure(int sidesOnBase, int rows) {
    List<Point> points = new ArrayList<>();
    for (int r = 0; r < rows; r++) {
      for (int c = 0; c <= sidesOnBase - r; c++) {
        points.add(
            Point.plane(
                r + "." + c,
                r == 0 && c % sidesOnBase == 0 ? Role.FIXED : Role.NEW,
                SIDE * (c + r / 2.0),
                SIDE * r * Math.sqrt(0.75)));
      }
    }
    Network base = new Network(points, List.of());
    State state = new State(base);
    int n = points.size();
    return new Plan(
            base,
            IntStream.range(0, n * n)
                .filter(k -> k / n < k % n && state.length(k / n, k % n) < 1.01 * SIDE)
                .mapToObj(k -> new PlannedSide(new Side(k / n, k % n), Map.of(Measure.ANGLES, MU)))
                .toList(),
            Mounting.EXACT)
        .network();
  }

  private static int at(Network network, String id) {
    return network.points().stream().map(Point::id).toList().indexOf(id);
  }

  private static double cofactor(Network network, String from, String to) {
    Side side = new Side(at(network, from), at(network, to));
    Network asked = network.withAskedSides(List.of(side));
    return Math.pow(1 / new Precision(Adjustment.run(asked), false).side(side).ratio() / MU, 2);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 6, 7, 8, 11, 16, 25})
  void linearChainFormulasAreExact(int n) {
    Network chain = figure(n, 2);
    Precision rigorous = new Precision(Adjustment.run(chain), false);
    for (int v = 0; v < n; v++) {
      assertThat(cofactor(chain, "0." + v, "0." + (v + 1)))
          .isCloseTo(ChainFormulas.sideOnLine(n, v), withinPercentage(1e-6));
      if (v > 0) {
        assertThat(Math.pow(rigorous.point(v).a() / MU / SIDE, 2))
            .isCloseTo(ChainFormulas.pointOnLine(n, v), withinPercentage(1e-4));
        assertThat(rigorous.point(v).b()).isCloseTo(rigorous.point(v).a(), withinPercentage(1e-4));
      }
    }
    assertThat(cofactor(chain, "0.0", "1.0"))
        .isCloseTo(ChainFormulas.weakestSide(n), withinPercentage(1e-6));
    double central =
        n % 2 == 1 ? ChainFormulas.sideOnLine(n, n / 2) : 2 * ChainFormulas.pointOnLine(n, n / 2);
    assertThat(central)
        .isCloseTo(
            n % 2 == 1 ? (n * n + 3.0 * n - 4) / (9 * n) : (n * n * n + 5.0 * n) / 18,
            withinPercentage(1e-9));
    assertThat(Shortcut.byFormula(chain).sideRatio())
        .hasSize(n + 2)
        .allSatisfy(
            (key, ratio) ->
                assertThat(ratio)
                    .isCloseTo(
                        rigorous
                            .side(
                                chain.sides().stream()
                                    .filter(s -> Side.key(s.from(), s.to()) == key)
                                    .findFirst()
                                    .orElseThrow())
                            .ratio(),
                        withinPercentage(1e-6)));
  }

  @Test
  void linearChainWorkedValues() {
    assertThat(IntStream.range(0, 5).mapToDouble(v -> ChainFormulas.sideOnLine(5, v)).toArray())
        .containsExactly(new double[] {1.8667, 1.0667, 0.8, 1.0667, 1.8667}, within(5e-5));
    assertThat(1 / (MU * Math.sqrt(ChainFormulas.weakestSide(5)))).isCloseTo(81_028, within(0.5));
    assertThat(
            IntStream.range(1, 4).mapToDouble(v -> 2 * ChainFormulas.pointOnLine(6, v)).toArray())
        .containsExactly(new double[] {4.63, 10.96, 13.67}, within(5e-3));
    assertThat(
            Math.pow(
                new Precision(Adjustment.run(figure(5, 2)), false).point(8).position() / MU / SIDE,
                2))
        .isCloseTo(9.333, within(5e-4));
    assertThat(ChainFormulas.longestLinearChain(MU, 80_000)).isEqualTo(9);
    assertThat(ChainFormulas.longestLinearChain(2.5 * Nets.SECOND, 55_000)).isEqualTo(9);
    assertThat(ChainFormulas.longestLinearChain(60 * Nets.SECOND, 80_000)).isZero();
    assertThat(ChainFormulas.longestChainFromBaseline(10 * Nets.SECOND, 6000)).isEqualTo(17);
  }

  @ParameterizedTest
  @CsvSource({"2,5,6,3,2", "3,35,27,53,27", "4,34,21,16,7"})
  void linearNetWorkedValues(
      int n,
      double farNumerator,
      double farDenominator,
      double weakNumerator,
      double weakDenominator) {
    Network net = figure(n, n + 1);
    assertThat(cofactor(net, (n - 1) + ".0", (n - 1) + ".1"))
        .isCloseTo(farNumerator / farDenominator, within(1e-9));
    assertThat(cofactor(net, (n - 1) + ".0", n + ".0"))
        .isCloseTo(weakNumerator / weakDenominator, within(1e-9));
    assertThat(cofactor(net, "0.0", n + ".0")).isCloseTo(2.0 / 3, within(1e-9));
  }

  @Test
  void middleSideOfTheNineTriangleNet() {
    assertThat(cofactor(figure(3, 4), "0.1", "0.2")).isCloseTo(14.0 / 27, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void strengthOfFigureIsExactForAChainOfAnyShapeFromOneBaseline(int seed) {
    Network chain =
        new Nets(seed, 0)
            .lattice(2, 6, 0.5, (r, c) -> c == 0 ? Role.FIXED : Role.NEW)
            .latticeAngles()
            .network();
    Precision rigorous = new Precision(Adjustment.run(chain), false);
    Map<Long, Double> ratios = Shortcut.byFormula(chain).sideRatio();
    assertThat(chain.sides().stream().filter(s -> rigorous.side(s) != null))
        .hasSize(20)
        .allSatisfy(
            s ->
                assertThat(ratios.get(Side.key(s.from(), s.to())))
                    .isCloseTo(rigorous.side(s).ratio(), withinPercentage(1e-6)));
  }

  @Test
  void twoBaselinesCombineAsAWeightedMean() {
    Nets nets =
        new Nets().lattice(2, 5, 0, (r, c) -> c % 4 == 0 ? Role.FIXED : Role.NEW).latticeAngles();
    // Four equilateral triangles from either end: 8/3 each way, 4/3 together.
    assertThat(
            Shortcut.byFormula(nets.network())
                .sideRatio()
                .get(Side.key(nets.at("0.2"), nets.at("1.2"))))
        .isCloseTo(1 / (3 * Nets.SECOND * Math.sqrt(4.0 / 3)), withinPercentage(0.01));
  }
}
