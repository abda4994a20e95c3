package org.surveynet.internal.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.surveynet.Nets;
import org.surveynet.internal.network.Mounting;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.network.Side;
import org.surveynet.internal.plan.Measure;
import org.surveynet.internal.plan.Plan;
import org.surveynet.internal.plan.PlannedSide;
import org.surveynet.internal.quality.Precision;
import org.surveynet.internal.solve.Adjustment;
import org.surveynet.internal.solve.Solution;
import org.surveynet.internal.standards.Order;
import org.surveynet.internal.standards.Rule;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Refusal;

class DesignTest {
  static Plan plan(int seed, int points, int most, Set<Measure> measures) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    Network base =
        new Network(
            IntStream.range(0, points)
                .mapToObj(
                    p ->
                        Point.plane(
                            "P" + p,
                            p < 2 ? Role.FIXED : Role.NEW,
                            1000 * random.nextDouble(),
                            1000 * random.nextDouble()))
                .toList(),
            List.of());
    Map<Measure, Double> sd =
        measures.stream()
            .collect(
                Collectors.toMap(m -> m, m -> m == Measure.DISTANCE ? 0.003 : 2 * Nets.SECOND));
    return new Plan(
        base,
        Proposals.between(base, 5, 1e9, List.of()).stream()
            .limit(most)
            .map(s -> new PlannedSide(s, sd))
            .toList(),
        Mounting.EXACT);
  }

  static Costs sidesOnly(Plan plan) {
    return new Costs(
        DoubleStream.generate(() -> 1).limit(plan.sides().size()).toArray(), 0, new BitSet());
  }

  static BitSet all(Plan plan) {
    BitSet all = new BitSet();
    all.set(0, plan.sides().size());
    return all;
  }

  /**
   * By a whole estimate: the largest point error in mm and the least redundancy; infinite if
   * undetermined.
   */
  static double[] rigorous(Plan plan, BitSet chosen) {
    try {
      Solution s =
          Adjustment.run(
              plan.withSides(chosen.stream().mapToObj(plan.sides()::get).toList()).network());
      Precision precision = new Precision(s, false);
      return new double[] {
        1000
            * IntStream.range(2, plan.base().points().size())
                .mapToDouble(p -> precision.point(p).position())
                .max()
                .orElseThrow(),
        IntStream.range(0, s.network().observations().size())
            .mapToDouble(s::redundancy)
            .min()
            .orElseThrow()
      };
    } catch (Refusal e) {
      return new double[] {Double.POSITIVE_INFINITY, 0};
    }
  }

  static Order limit(double millimetres) {
    return new Order("", Map.of(Rule.POINT_SD, millimetres), Map.of());
  }

  @ParameterizedTest
  @EnumSource(names = {"DIRECTIONS", "ANGLES"})
  void lowRankUpdatesAgreeWithWholeEstimates(Measure angular) {
    Plan plan = plan(1, 9, 99, Set.of(angular, Measure.DISTANCE));
    SideSelection choice =
        new SideSelection(new PlanEquations(plan, Adjustment.run(plan.network())), limit(1), 1e-3);
    choice.reset(all(plan));
    Random random = new Random(1);
    for (int step = 0; step < 150; step++) {
      int side = random.nextInt(plan.sides().size());
      SideSelection.Standing foreseen = choice.tryToggle(side, false);
      if (foreseen.precision() < 100) {
        choice.toggle(side);
        double[] truth = rigorous(plan, choice.chosen);
        assertThat(foreseen.precision()).isCloseTo(truth[0], withinPercentage(1e-4));
        assertThat(choice.standing().precision()).isCloseTo(truth[0], withinPercentage(1e-4));
        assertThat(1e-3 / foreseen.redundancy()).isCloseTo(Math.max(1e-4, truth[1]), within(1e-6));
      }
    }
  }

  /** Greedy removal by whole estimates, sharing nothing with the search. */
  private static int greedy(Plan plan, double limit) {
    BitSet chosen = all(plan);
    while (true) {
      Map<Integer, Double> errors =
          chosen.stream()
              .boxed()
              .collect(
                  Collectors.toMap(
                      s -> s,
                      s -> {
                        BitSet without = (BitSet) chosen.clone();
                        without.clear(s);
                        return rigorous(plan, without)[0];
                      }));
      int best = Collections.min(errors.keySet(), Comparator.comparing(errors::get));
      if (errors.get(best) > limit) {
        return chosen.cardinality();
      }
      chosen.clear(best);
    }
  }

  @Test
  void neverWorseThanGreedyAndMostlyAsGoodAsExhaustiveSearch() {
    int optimal = 0;
    int networks = 20;
    for (int seed = 0; seed < networks; seed++) {
      Plan plan = plan(seed, 6, 13, Set.of(Measure.DIRECTIONS, Measure.DISTANCE));
      double limit = 1.4 * rigorous(plan, all(plan))[0];
      Design design = Design.choose(plan, limit(limit), 0, sidesOnly(plan), Progress.NONE);
      int size = design.chosen().cardinality();
      assertThat(rigorous(plan, design.chosen())[0]).isLessThanOrEqualTo(limit);
      assertThat(size).isLessThanOrEqualTo(greedy(plan, limit));
      // More sides never hurt, so the plan is the least if none with one side fewer meets the
      // limit.
      optimal +=
          IntStream.range(0, 1 << plan.sides().size())
                  .filter(mask -> Integer.bitCount(mask) == size - 1)
                  .noneMatch(mask -> rigorous(plan, BitSet.valueOf(new long[] {mask}))[0] <= limit)
              ? 1
              : 0;
    }
    assertThat(optimal).isGreaterThanOrEqualTo(networks - 1);
  }

  @Test
  void keepsRedundancyRequiredSidesAndAvoidsDearOnes() {
    Plan plan = plan(3, 14, 99, Set.of(Measure.DIRECTIONS, Measure.DISTANCE));
    double limit = 2 * rigorous(plan, all(plan))[0];
    Costs costs = sidesOnly(plan);
    BitSet usual = Design.choose(plan, limit(limit), 0.1, costs, Progress.NONE).chosen();
    assertThat(rigorous(plan, usual)[1]).isGreaterThanOrEqualTo(0.1);
    int dear = usual.previousSetBit(99);
    costs.ofSide()[dear] = 50;
    costs.required().set(usual.nextClearBit(0));
    BitSet chosen = Design.choose(plan, limit(limit), 0.1, costs, Progress.NONE).chosen();
    assertThat(chosen.get(dear)).isFalse();
    assertThat(chosen.get(usual.nextClearBit(0))).isTrue();
  }

  @Test
  void anUnreachableTargetKeepsEverySideAndAdditionsReportTrueGains() {
    Plan plan = plan(4, 10, 99, Set.of(Measure.DIRECTIONS, Measure.DISTANCE));
    double best = rigorous(plan, all(plan))[0];
    Design hopeless = Design.choose(plan, limit(best / 2), 0, sidesOnly(plan), Progress.NONE);
    assertThat(hopeless.met()).isFalse();
    assertThat(hopeless.chosen()).isEqualTo(all(plan));

    BitSet thin = Design.choose(plan, limit(3 * best), 0, sidesOnly(plan), Progress.NONE).chosen();
    List<Design.Addition> added =
        Design.additions(plan, thin, limit(1.3 * best), 20, Progress.NONE);
    for (Design.Addition addition : added) {
      thin.set(addition.side());
      assertThat(addition.after() * 1.3 * best)
          .isCloseTo(rigorous(plan, thin)[0], withinPercentage(1e-6));
    }
    assertThat(added.get(added.size() - 1).after()).isLessThanOrEqualTo(1);
  }

  @Test
  void proposalsKeepToTheSightLengthAndAvoidObstacles() throws ParseException {
    Network network = Nets.rectangle().network();
    List<Side> sides =
        Proposals.between(
            network,
            6,
            450,
            List.of(
                new WKTReader()
                    .read("POLYGON ((1100 990, 1110 990, 1110 1010, 1100 1010, 1100 990))")));
    assertThat(sides).containsExactlyInAnyOrder(new Side(0, 2), new Side(1, 3), new Side(2, 3));
  }

  @Test
  void theRequiredPrecisionJustMeetsTheTarget() {
    // A polar point 500 m off: 3 mm along, and an angle of 3" across.
    Network polar = Nets.rectangle().angle("A", "B", "P").distance("A", "P").network();
    double across = 500_000 * 3 * Nets.SECOND;
    assertThat(
            RequiredPrecision.factor(
                Adjustment.run(polar), limit(5), o -> o.kind().angular(), Progress.NONE))
        .isCloseTo(4 / across, withinPercentage(0.01));
    assertThat(RequiredPrecision.factor(Adjustment.run(polar), limit(5), o -> true, Progress.NONE))
        .isCloseTo(5 / Math.hypot(3, across), withinPercentage(0.01));
    assertThat(
            RequiredPrecision.factor(
                Adjustment.run(polar), limit(2), o -> o.kind().angular(), Progress.NONE))
        .isZero();
  }
}
