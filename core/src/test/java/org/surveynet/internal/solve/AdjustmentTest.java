package org.surveynet.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.surveynet.Nets;
import org.surveynet.internal.network.Correlation;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.network.Side;
import org.surveynet.internal.quality.Precision;
import org.surveynet.internal.quality.SidePrecision;

class AdjustmentTest {
  private static Nets lattice(long seed, BiFunction<Integer, Integer, Role> role) {
    return new Nets(seed, 1).lattice(4, 5, 0.4, role);
  }

  private static Role corners(int r, int c) {
    return r % 3 == 0 && c % 4 == 0 ? Role.FIXED : Role.NEW;
  }

  private static void assertAgreesWithDense(Network network, int defect) {
    Solution solution = Adjustment.run(network);
    DenseAdjustment dense = new DenseAdjustment(network);
    assertThat(solution.defect()).isEqualTo(dense.defect).isEqualTo(defect);
    assertThat(solution.dof())
        .isEqualTo(network.observations().size() - dense.parameters.size() + defect);
    for (int c = 0;
        c < dense.parameters.size() && dense.parameters.get(c) < 3 * network.points().size();
        c++) {
      int i = dense.parameters.get(c);
      assertThat(solution.state().get(i)).isCloseTo(dense.x[i], within(2e-6));
      assertThat(solution.covariance(i / 3, i % 3, i / 3, i % 3))
          .isCloseTo(dense.cofactors.get(c, c), within(1e-5 * dense.cofactors.get(c, c) + 1e-12));
    }
    DMatrixRMaj r = dense.redundancies();
    DMatrixRMaj pr = CommonOps_DDRM.mult(dense.weights, r, null);
    DMatrixRMaj pv = CommonOps_DDRM.mult(dense.weights, dense.residuals, null);
    for (int i = 0; i < r.numRows; i++) {
      assertThat(solution.redundancy(i)).isCloseTo(r.get(i, i), within(1e-5));
      if (r.get(i, i) > 0.01) {
        assertThat(solution.w(i)).isCloseTo(pv.get(i) / Math.sqrt(pr.get(i, i)), within(1e-3));
        assertThat(solution.biasSd(i))
            .isCloseTo(1 / Math.sqrt(pr.get(i, i)), withinPercentage(0.01));
      }
    }
    assertThat(solution.squares())
        .isCloseTo(CommonOps_DDRM.dot(pv, dense.residuals), withinPercentage(0.001));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void fixedAndFreeNetworksAgreeWithDenseSolution(int seed) {
    BiFunction<Integer, Integer, Role> free = (r, c) -> (r + c) % 3 == 0 ? Role.DATUM : Role.NEW;
    assertAgreesWithDense(
        lattice(seed, AdjustmentTest::corners)
            .latticeDirections()
            .latticeDistances(0.5)
            .bearing("1.1", "1.2")
            .sketched(0.3),
        0);
    assertAgreesWithDense(lattice(seed, free).latticeAngles().sketched(0.3), 4);
    assertAgreesWithDense(
        lattice(seed, free).latticeDirections().latticeDistances(1).sketched(0.3), 3);
    assertAgreesWithDense(
        lattice(seed, free).latticeDistances(1).bearing("0.0", "0.1").sketched(0.3), 2);
    assertAgreesWithDense(
        lattice(seed, (r, c) -> r + c == 0 ? Role.FIXED : free.apply(r, c))
            .latticeDirections()
            .sketched(0.3),
        2);
  }

  @Test
  void spatialAndLevellingNetworksAgreeWithDenseSolution() {
    for (int kinds = 0; kinds < 3; kinds++) {
      Random random = new Random(kinds);
      Nets nets = new Nets(kinds, 1);
      List<String> ids = List.of("A", "B", "C", "D", "E", "F");
      double plane = kinds == 2 ? Double.NaN : 300;
      ids.forEach(
          id ->
              nets.point(
                  id,
                  Role.DATUM,
                  plane * random.nextDouble(),
                  plane * random.nextDouble(),
                  200 * random.nextDouble()));
      for (int k = 0; k < 36; k++) {
        if (k / 6 < k % 6) {
          String a = ids.get(k / 6);
          String b = ids.get(k % 6);
          List.<Runnable>of(
                  () -> nets.slope(a, b),
                  () -> nets.slope(a, b).zenith(a, b),
                  () -> nets.dh(a, b, 0.002))
              .get(kinds)
              .run();
        }
      }
      assertAgreesWithDense(nets.network(), new int[] {6, 4, 1}[kinds]);
    }
  }

  @Test
  void correlatedAndWeightedObservationsAgreeWithDenseSolution() {
    Nets nets = lattice(4, (r, c) -> Role.NEW).latticeDirections().latticeDistances(1);
    int first = nets.observations.size();
    for (int p : new int[] {0, 4, 17}) {
      IntStream.range(0, 2)
          .forEach(
              axis ->
                  nets.observations.add(
                      Observation.of(
                          Kinds.COORDINATE.get(axis),
                          p,
                          p,
                          nets.truth.get(p).coordinate(axis) + 0.001 * p,
                          0.01)));
    }
    List<Correlation> links =
        List.of(
            new Correlation(0, 1, 0.5),
            new Correlation(1, 40, -0.3),
            new Correlation(first, first + 1, 0.4),
            new Correlation(first + 1, first + 4, 0.6));
    assertAgreesWithDense(nets.correlated(links), 0);
  }

  @Test
  void shiftOfAnUndetectedBlunderIsWhatTheBlunderDoes() {
    Nets nets = lattice(5, AdjustmentTest::corners).latticeDirections().latticeDistances(1);
    Solution before = Adjustment.run(nets.network());
    for (int i : new int[] {20, 100}) {
      Solution after =
          Adjustment.run(
              nets.network()
                  .withEachObservation(
                      k ->
                          nets.observations
                              .get(k)
                              .withValue(
                                  nets.observations.get(k).value()
                                      + (k == i ? before.biasSd(i) : 0))));
      double moved =
          Arrays.stream(nets.observations.get(i).points())
              .mapToDouble(
                  p ->
                      Math.hypot(
                          after.state().east(p) - before.state().east(p),
                          after.state().north(p) - before.state().north(p)))
              .max()
              .orElseThrow();
      assertThat(before.shift(i)).isCloseTo(moved, withinPercentage(0.1));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void shiftingTurningAndReorderingChangeNothing(int seed) {
    Network network =
        lattice(seed, AdjustmentTest::corners)
            .latticeDirections()
            .latticeDistances(0.6)
            .sketched(0.1);
    int n = network.points().size();
    List<Point> moved =
        IntStream.range(0, n)
            .mapToObj(p -> network.point(n - 1 - p))
            .map(
                p ->
                    p.at(
                        Math.cos(seed) * (p.east() - 5e5) + Math.sin(seed) * (p.north() - 34e5),
                        Math.cos(seed) * (p.north() - 34e5) - Math.sin(seed) * (p.east() - 5e5),
                        Double.NaN))
            .toList();
    List<Observation> shuffled =
        new ArrayList<>(
            network.observations().stream()
                .map(
                    o ->
                        new Observation(
                            o.kind(),
                            n - 1 - o.station(),
                            -1,
                            n - 1 - o.target(),
                            o.set(),
                            o.value(),
                            o.sd(),
                            o.mounting()))
                .toList());
    Collections.shuffle(shuffled, new Random(seed));
    Precision a = new Precision(Adjustment.run(network), true);
    Precision b = new Precision(Adjustment.run(new Network(moved, shuffled)), true);
    for (Side side : network.sides()) {
      SidePrecision first = a.side(side);
      SidePrecision second = b.side(new Side(n - 1 - side.from(), n - 1 - side.to()));
      assertThat(second.length()).isCloseTo(first.length(), within(1e-6));
      assertThat(second.ratio()).isCloseTo(first.ratio(), withinPercentage(1e-3));
      assertThat(Math.sin(second.relative().azimuth() - first.relative().azimuth() - seed))
          .isCloseTo(0, within(1e-4));
    }
  }

  @Test
  void aHeldAzimuthBesideOrdinaryAnglesKeepsItsAccuracy() {
    Nets nets =
        lattice(6, (r, c) -> r + c == 0 ? Role.FIXED : Role.NEW)
            .latticeDirections()
            .latticeDistances(1)
            .bearing("2.2", "2.3");
    int last = nets.observations.size() - 1;
    DoubleFunction<Double> sd =
        seconds ->
            new Precision(
                    Adjustment.run(
                        nets.sketched(0.5)
                            .withEachObservation(
                                i ->
                                    i == last
                                        ? nets.observations.get(i).withSd(seconds * Nets.SECOND)
                                        : nets.observations.get(i))),
                    false)
                .point(19)
                .position();
    assertThat(sd.apply(2e-6)).isCloseTo(sd.apply(2e-3), withinPercentage(0.5));
  }

  @Test
  void resultsDoNotDependOnTheNumberOfThreads() {
    Network network =
        new Nets(7, 1)
            .lattice(70, 70, 0.4, (r, c) -> r % 23 + c % 23 == 0 ? Role.FIXED : Role.NEW)
            .latticeDirections()
            .latticeDistances(1)
            .sketched(0.05);
    List<double[]> results =
        Stream.of(1, 5)
            .map(
                threads -> {
                  ForkJoinPool pool = new ForkJoinPool(threads);
                  Solution s = pool.submit(() -> Adjustment.run(network)).join();
                  pool.shutdown();
                  return IntStream.range(0, 4900)
                      .boxed()
                      .flatMapToDouble(
                          p ->
                              DoubleStream.of(
                                  s.state().east(p), s.covariance(p, 0, p, 1), s.redundancy(p)))
                      .toArray();
                })
            .toList();
    assertThat(results.get(0)).containsExactly(results.get(1));
  }
}
