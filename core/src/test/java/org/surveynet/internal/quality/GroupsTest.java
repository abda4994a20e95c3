package org.surveynet.internal.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.surveynet.Nets;
import org.surveynet.Surveys;
import org.surveynet.internal.network.Correlation;
import org.surveynet.internal.network.Covariance;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.NetworkBuilder;
import org.surveynet.internal.solve.Adjustment;
import org.surveynet.internal.solve.NormalScore;
import org.surveynet.internal.solve.Solution;
import org.surveynet.internal.text.Progress;

/** Groups against the identities of least squares: leaving one out is the judge. */
class GroupsTest {
  private static Network without(Network network, int observation) {
    Covariance covariance = network.covariance();
    int first = covariance.groupStart(observation);
    int size = covariance.groupEnd(observation) - first;
    NetworkBuilder builder = new NetworkBuilder();
    IntStream.range(0, network.observations().size())
        .filter(i -> covariance.groupStart(i) != first)
        .forEach(i -> builder.add(network.observation(i)));
    IntUnaryOperator moved = i -> i < first ? i : i - size;
    network.correlations().stream()
        .filter(
            c ->
                covariance.groupStart(c.first()) != first
                    && covariance.groupStart(c.second()) != first)
        .forEach(
            c ->
                builder.correlate(
                    new Correlation(
                        moved.applyAsInt(c.first()),
                        moved.applyAsInt(c.second()),
                        c.coefficient())));
    return builder.build(network.points(), network.earth(), List.of(), i -> null);
  }

  private static int correlated(Network network) {
    return List.copyOf(network.correlations()).get(network.correlations().size() / 2).first();
  }

  @ParameterizedTest
  @EnumSource(names = {"CORRELATED_DISTANCES", "VECTORS", "FREE_VECTORS", "WEIGHTED_CONTROL"})
  void theTestOfAGroupIsTheSameAtAnyTrust(Surveys survey) {
    Network sound = survey.network(3, 1);
    int wrong = correlated(sound);
    Network network = Surveys.withBlunder(sound, wrong, 0.1);
    Solution full = Adjustment.run(network);
    BitSet group = new BitSet();
    network.covariance().group(wrong).forEach(group::set);
    for (double trust : new double[] {0.3, 1e-7, 0}) {
      Solution less = full.again(full.weights().withTrust(group, trust)).orRefuse();
      assertThat(less.w(wrong)).isCloseTo(full.w(wrong), withinPercentage(0.05));
      assertThat(less.bias(wrong)).isCloseTo(full.bias(wrong), withinPercentage(0.05));
      assertThat(less.biasSd(wrong)).isCloseTo(full.biasSd(wrong), withinPercentage(0.05));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"CORRELATED_DISTANCES", "VECTORS", "FREE_VECTORS", "WEIGHTED_CONTROL"})
  void rejectionAndRedescendingWeightsGiveTheNetworkWithoutTheGroup(Surveys survey) {
    Network sound = survey.network(3, 0.3);
    int wrong = correlated(sound);
    Solution expected = Adjustment.run(without(sound, wrong));
    Solution spoilt = Adjustment.run(Surveys.withBlunder(sound, wrong, 0.25));
    for (Estimator estimator :
        List.of(
            new Estimator(0, Robust.NONE, false, Significance.USUAL),
            new Estimator(Double.POSITIVE_INFINITY, Robust.DANISH, false, Significance.USUAL),
            new Estimator(Double.POSITIVE_INFINITY, Robust.IGG3, false, Significance.USUAL))) {
      Solution found = estimator.apply(spoilt, Progress.NONE).solution();
      assertThat(Nets.apart(found.state(), expected.state(), 16))
          .as("%s", estimator)
          .isLessThan(2e-6);
      assertThat(found.dof()).isEqualTo(expected.dof());
      assertThat(found.sigma0()).isCloseTo(expected.sigma0(), withinPercentage(0.01));
      assertThat(found.covariance(5, 0, 5, 0))
          .isCloseTo(expected.covariance(5, 0, 5, 0), withinPercentage(0.01));
    }
  }

  @Test
  void aVectorIsScoredByWhatTheSquaresDropWithoutIt() {
    Network sound = Surveys.VECTORS.network(4, 1);
    // Along the long axis of the error ellipsoid, where no single component shows it well.
    Network network = Surveys.withBlunder(Surveys.withBlunder(sound, 30, 0.04), 32, 0.08);
    Solution solution = Adjustment.run(network);
    double drop = solution.squares() - Adjustment.run(without(network, 30)).squares();
    assertThat(solution.score(30))
        .isCloseTo(NormalScore.of(drop, 3), within(1e-6))
        .isGreaterThan(Math.abs(solution.w(solution.leader(30))));
  }

  /** Quantiles of χ² and of the normal distribution with the same tail, from tables. */
  @ParameterizedTest
  @CsvSource({"7.815,3,1.960", "13.816,2,3.2905", "16.266,3,3.2905", "55.262,2,7.1305"})
  void aChiSquaredValueHasTheNormalScoreOfItsTail(double chiSquared, int dof, double score) {
    assertThat(NormalScore.of(chiSquared, dof)).isCloseTo(score, within(1e-3));
  }

  @ParameterizedTest
  @EnumSource(names = {"CORRELATED_DISTANCES", "FREE_VECTORS", "FREE"})
  void varianceComponentsFindTheTrueFactorBesideABlunder(Surveys survey) {
    for (Estimator estimator :
        List.of(
            new Estimator(0, Robust.NONE, true, Significance.USUAL),
            new Estimator(Double.POSITIVE_INFINITY, Robust.DANISH, true, Significance.USUAL))) {
      double mean =
          IntStream.range(0, 20)
              .mapToDouble(
                  seed -> {
                    Network network = survey.network(seed, 2);
                    int wrong = network.observations().size() - 20;
                    return estimator
                        .apply(
                            Adjustment.run(Surveys.withBlunder(network, wrong, 0.4)), Progress.NONE)
                        .varianceFactors()
                        .get(network.observation(wrong).kind().name());
                  })
              .average()
              .orElseThrow();
      assertThat(mean).as("%s", estimator).isCloseTo(2, within(0.25));
    }
  }
}
