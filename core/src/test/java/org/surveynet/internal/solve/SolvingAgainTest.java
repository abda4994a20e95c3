package org.surveynet.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.surveynet.Nets;
import org.surveynet.Surveys;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Parameters;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.text.Progress;

/** A prepared network gives what a fresh one would. */
class SolvingAgainTest {
  @ParameterizedTest
  @EnumSource(names = {"PLANE", "FREE", "SPATIAL"})
  void otherValuesGiveTheFreshSolution(Surveys survey) {
    Network other = survey.network(2, 1);
    Solution again = Adjustment.run(survey.network(1, 1)).again(other, Progress.NONE).orRefuse();
    Solution fresh = Adjustment.run(other);
    assertThat(Nets.apart(again.state(), fresh.state(), 16)).isLessThan(1e-6);
    assertThat(again.squares()).isCloseTo(fresh.squares(), withinPercentage(1e-4));
  }

  @Test
  void aPlanFollowsAMovedPoint() {
    Network plan = Surveys.PLANE.network(0, 0).withoutValues();
    Network moved =
        plan.withPoints(
            plan.points().stream()
                .map(p -> p.id().equals("1.1") ? p.at(p.east() + 150, p.north(), p.height()) : p)
                .toList());
    Solution before = Adjustment.run(plan);
    assertThat(before.again(moved, Progress.NONE).orRefuse().covariance(5, 0, 5, 0))
        .isCloseTo(Adjustment.run(moved).covariance(5, 0, 5, 0), withinPercentage(1e-6))
        .isNotCloseTo(before.covariance(5, 0, 5, 0), withinPercentage(1));
  }

  @ParameterizedTest
  @EnumSource(names = {"PLANE", "FREE", "WEIGHTED_CONTROL"})
  void anyBlockOfCovariancesIsThatOfTheDenseInverse(Surveys survey) {
    Network network = survey.network(1, 1);
    DenseAdjustment dense = new DenseAdjustment(network);
    int[] wanted = {
      Parameters.coordinate(1, Point.EAST),
      Parameters.coordinate(14, Point.NORTH),
      Parameters.coordinate(7, Point.EAST)
    };
    double[][] block = Adjustment.run(network).covariance(wanted);
    for (int k = 0; k < 9; k++) {
      assertThat(block[k / 3][k % 3])
          .isCloseTo(
              dense.cofactors.get(
                  dense.parameters.indexOf(wanted[k / 3]), dense.parameters.indexOf(wanted[k % 3])),
              within(1e-10));
    }
  }
}
