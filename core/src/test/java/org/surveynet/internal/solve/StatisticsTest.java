package org.surveynet.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.surveynet.Nets;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.network.Side;
import org.surveynet.internal.network.State;
import org.surveynet.internal.quality.ControlTest;
import org.surveynet.internal.quality.Ellipse;
import org.surveynet.internal.quality.Estimation;
import org.surveynet.internal.quality.Estimator;
import org.surveynet.internal.quality.GlobalTest;
import org.surveynet.internal.quality.Precision;
import org.surveynet.internal.quality.Robust;
import org.surveynet.internal.quality.Significance;
import org.surveynet.internal.quality.Suspects;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;

/** Seeded surveys. Each band is about three standard deviations of the rate that is counted. */
class StatisticsTest {
  private static Nets survey(int seed, double noise) {
    Nets geometry =
        new Nets(1, 0).lattice(4, 4, 0.4, (r, c) -> r % 3 + c % 3 == 0 ? Role.FIXED : Role.NEW);
    Nets nets = new Nets(seed, noise);
    geometry.truth.forEach(p -> nets.point(p.id(), p.role(), p.east(), p.north()));
    return nets.latticeDirections().latticeDistances(1);
  }

  @Test
  void scatterMatchesTheEllipsesAndAlarmsComeAtTheirRates() {
    int runs = 1000;
    Significance level = new Significance(0.01, 0.8, false);
    Network plan = survey(0, 0).network();
    Precision estimate =
        new Precision(
            Adjustment.run(
                plan.withEachObservation(i -> plan.observation(i).withValue(Double.NaN))),
            false);
    Ellipse ellipse = estimate.point(5);
    double[] count = new double[8];
    for (int seed = 1; seed <= runs; seed++) {
      Solution s = Adjustment.run(survey(seed, 1).network());
      double de = s.state().east(5) - plan.point(5).east();
      double dn = s.state().north(5) - plan.point(5).north();
      double along =
          (de * Math.sin(ellipse.azimuth()) + dn * Math.cos(ellipse.azimuth())) / ellipse.a();
      double across =
          (de * Math.cos(ellipse.azimuth()) - dn * Math.sin(ellipse.azimuth())) / ellipse.b();
      count[0] += along * along;
      count[1] += Math.hypot(along, across) < estimate.ellipseFactor(0.95) ? 1 : 0;
      count[2] +=
          Math.hypot(along, across) < s.sigma0() * new Precision(s, true).ellipseFactor(0.95)
              ? 1
              : 0;
      count[3] +=
          Math.pow(
              (s.state().length(5, 6) - new State(plan).length(5, 6))
                  / estimate.side(new Side(5, 6)).sdLength(),
              2);
      count[4] += Suspects.ranked(s, level).size();
      count[5] += Suspects.ranked(s, new Significance(0.01, 0.8, true)).size();
      count[6] +=
          GlobalTest.of(s, 0.05).filter(t -> t.tooLarge() || t.tooSmall()).isPresent() ? 1 : 0;
      count[7] += ControlTest.of(s, Progress.NONE).orElseThrow().chance() < 0.05 ? 1 : 0;
    }
    assertThat(count[0] / runs).isCloseTo(1, within(0.14));
    assertThat(count[1] / runs).isCloseTo(0.95, within(0.021));
    assertThat(count[2] / runs).isCloseTo(0.95, within(0.021));
    assertThat(count[3] / runs).isCloseTo(1, within(0.14));
    assertThat(count[4] / runs / plan.observations().size()).isCloseTo(0.01, within(0.0012));
    assertThat(count[5] / runs / plan.observations().size()).isCloseTo(0.01, within(0.0012));
    assertThat(count[6] / runs).isCloseTo(0.05, within(0.021));
    assertThat(count[7] / runs).isBetween(0.015, 0.071);
  }

  @Test
  void aBlunderOfTheDetectableSizeIsFoundWithTheStatedPower() {
    Solution plan = Adjustment.run(survey(0, 0).network());
    int runs = 1000;
    long found =
        IntStream.rangeClosed(1, runs)
            .filter(
                seed -> {
                  int wrong = seed % plan.network().observations().size();
                  return Suspects.ranked(
                          Adjustment.run(
                              survey(seed, 1)
                                  .blunder(
                                      wrong,
                                      Significance.USUAL.detectableShift() * plan.biasSd(wrong))
                                  .network()),
                          Significance.USUAL)
                      .contains(wrong);
                })
            .count();
    assertThat((double) found / runs).isCloseTo(0.8, within(0.038));
  }

  @Test
  void criticalValuesMatchTheTables() {
    assertThat(Significance.USUAL.criticalW()).isCloseTo(3.2905, within(1e-4));
    assertThat(Significance.USUAL.detectableShift()).isCloseTo(4.1321, within(1e-4));
    // t(9) is 2.262 at 5 %, so tau(10) is 2.262 √10 / √(9 + 2.262²).
    assertThat(new Significance(0.05, 0.8, true).criticalTau(10)).isCloseTo(1.904, within(1e-3));
  }

  @Test
  void varianceComponentsRecoverTheTrueOnes() {
    Network network =
        new Nets(3, 1)
            .lattice(25, 25, 0.4, (r, c) -> r % 12 + c % 12 == 0 ? Role.FIXED : Role.NEW)
            .latticeDirections()
            .latticeDistances(1)
            .network();
    Network misjudged =
        network.withEachObservation(
            i ->
                network
                    .observation(i)
                    .withSd(
                        network.observation(i).sd()
                            * (network.observation(i).is(Kinds.DISTANCE) ? 2 : 1 / 3.0)));
    Estimation solution =
        new Estimator(Double.POSITIVE_INFINITY, Robust.NONE, true, Significance.USUAL)
            .apply(Adjustment.run(misjudged), Progress.NONE);
    assertThat(solution.varianceFactors().get("direction")).isCloseTo(3, withinPercentage(5));
    assertThat(solution.varianceFactors().get("distance")).isCloseTo(0.5, withinPercentage(8));
    assertThat(solution.solution().sigma0()).isCloseTo(1, within(0.002));
  }

  @ParameterizedTest
  @EnumSource(names = {"HUBER", "DANISH", "IGG3"})
  void robustWeightsResistBlunders(Robust method) {
    for (int seed = 1; seed <= 20; seed++) {
      Nets sound = survey(seed, 1);
      sound.observations.remove(80);
      sound.observations.remove(20);
      State clean = Adjustment.run(sound.network()).state();
      Network spoilt = survey(seed, 1).blunder(80, 0.15).blunder(20, 60 * Nets.SECOND).network();
      Solution robust =
          new Estimator(Double.POSITIVE_INFINITY, method, false, Significance.USUAL)
              .apply(Adjustment.run(spoilt), Progress.NONE)
              .solution();
      assertThat(Nets.apart(robust.state(), clean, 16))
          .isLessThan(Nets.apart(Adjustment.run(spoilt).state(), clean, 16) / 5);
      assertThat(Suspects.ranked(robust, Significance.USUAL).subList(0, 2))
          .containsExactlyInAnyOrder(20, 80);
      assertThat(robust.bias(80)).isCloseTo(0.15, within(0.015));
    }
  }

  @Test
  void rejectionStopsWhereTheNetworkCannotTellTheCulprit() {
    List<String> warnings = new ArrayList<>();
    Solution solution =
        new Estimator(0, Robust.NONE, false, Significance.USUAL)
            .apply(
                Adjustment.run(
                    Nets.rectangle().distance("P", "A", "B", "C").blunder(0, 0.1).network()),
                new Progress() {
                  @Override
                  public void warn(Message message) {
                    warnings.add(message.toString());
                  }
                })
            .solution();
    assertThat(IntStream.range(0, 3).filter(solution::rejected)).isEmpty();
    assertThat(warnings).singleElement().asString().contains("cannot tell");
  }

  @Test
  void aBlunderThatCannotBePlacedDoesNotShelterOthers() {
    Nets nets = survey(1, 1).blunder(80, 0.08);
    int first = nets.observations.size();
    nets.fresh("Q", 499_700, 3_400_500)
        .directions("1.0", "0.0", "Q")
        .distance("Q", "1.0", "1.0")
        .blunder(first + 2, 0.5);
    Solution solution =
        new Estimator(0, Robust.NONE, false, Significance.USUAL)
            .apply(Adjustment.run(nets.network()), Progress.NONE)
            .solution();
    assertThat(Suspects.rejected(solution)).containsExactly(80);
    assertThat(Suspects.ranked(solution, Significance.USUAL))
        .containsExactlyInAnyOrder(first + 2, first + 3);
  }

  @Test
  void aMovedFixedPointIsNamed() {
    Nets nets = survey(1, 1);
    nets.truth.set(
        3,
        nets.truth
            .get(3)
            .at(nets.truth.get(3).east() + 0.06, nets.truth.get(3).north(), Double.NaN));
    ControlTest test = ControlTest.of(Adjustment.run(nets.network()), Progress.NONE).orElseThrow();
    assertThat(test.chance()).isLessThan(0.05);
    assertThat(test.shifts().get(0).point()).isEqualTo(3);
  }

  /** Standard deviations in cm, their correlation, and the radius on NGS data sheets. */
  @ParameterizedTest
  @CsvSource({
    "0.38,0.37,-0.10178715,0.92",
    "1.09,1.16,-0.29902673,2.79",
    "0.93,0.64,0.12238238,1.99"
  })
  void circleOf95PerCentMatchesPublishedValues(
      double north, double east, double correlation, double radius) {
    assertThat(Ellipse.of(east * east, correlation * east * north, north * north).radius95())
        .isCloseTo(radius, within(0.005));
  }
}
