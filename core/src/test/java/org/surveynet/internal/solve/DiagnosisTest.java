package org.surveynet.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.surveynet.Nets;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Refusal;

class DiagnosisTest {
  private static Nets sound() {
    return Nets.rectangle().distance("P", "A", "B", "C").directions("P", "A", "B", "C");
  }

  private static Refusal refusal(Network network) {
    return catchThrowableOfType(Refusal.class, () -> Adjustment.run(network));
  }

  @Test
  void namesBothPointsOfAPairInOnePlace() {
    Nets nets = sound().fresh("Q", 1400, 1300).directions("P", "A", "Q").distance("P", "Q");
    for (Network network : List.of(nets.network(), nets.blind())) {
      assertThat(refusal(network)).hasMessageContaining("Q is in the same place as P");
      assertThat(Adjustment.run(network, Settings.SKIPPING, Progress.NONE).state().east(3))
          .isCloseTo(1400, within(1e-6));
    }
  }

  @Test
  void namesAPointWithOneDistanceAndLeavesItOutOnRequest() {
    Nets nets = sound().fresh("Q", 1700, 1500).distance("P", "Q");
    for (Network network : List.of(nets.network(), nets.blind())) {
      assertThat(refusal(network))
          .hasMessageContainingAll("Point Q has only 1 distance", "skip_undetermined");
      Solution rest = Adjustment.run(network, Settings.SKIPPING, Progress.NONE);
      assertThat(rest.leftOut()).extracting(UndeterminedPoint::point).containsExactly(nets.at("Q"));
      assertThat(rest.skipped(6)).isTrue();
      assertThat(rest.dof()).isEqualTo(3);
    }
  }

  @Test
  void listsAnIslandAndAPointWithoutObservations() {
    Nets nets =
        sound()
            .fresh("X", 0, 0)
            .fresh("Y", 100, 0)
            .fresh("Z", 0, 100)
            .fresh("Lone", 5, 5)
            .distance("X", "Y", "Z")
            .distance("Y", "Z");
    assertThat(refusal(nets.network()))
        .hasMessageContainingAll("X, Y, Z is on an island", "Lone has no observations");
  }

  @ParameterizedTest
  @EnumSource(names = {"FIXED", "DATUM"})
  void namesOnlyTheWingThatHangsOnOnePoint(Role known) {
    Nets nets =
        new Nets(1, 1)
            .lattice(12, 12, 0.4, (r, c) -> r == 0 || c == 11 ? known : Role.NEW)
            .latticeDirections()
            .latticeDistances(1);
    nets.fresh("W1", 499_000, 3_406_000)
        .fresh("W2", 499_400, 3_406_500)
        .distance("11.0", "W1", "W2")
        .distance("W1", "W2");
    assertThat(Adjustment.run(nets.network(), Settings.SKIPPING, Progress.NONE).leftOut())
        .extracting(f -> nets.truth.get(f.point()).id())
        .containsExactlyInAnyOrder("W1", "W2");
  }

  @Test
  void findsAHingeBetweenTwoLargeHalves() {
    Nets nets =
        new Nets(2, 1)
            .lattice(10, 41, 0.4, (r, c) -> c == 0 ? Role.FIXED : Role.NEW)
            .latticeDistances(1);
    nets.observations.removeIf(
        o -> Arrays.stream(o.points()).anyMatch(p -> p % 41 == 20 && p / 41 != 4));
    assertThat(Adjustment.run(nets.network(), Settings.SKIPPING, Progress.NONE).leftOut())
        .extracting(f -> f.point() % 41)
        .allMatch(column -> column >= 20)
        .hasSizeGreaterThan(200);
  }

  @Test
  void saysWhatTheDatumLacks() {
    Refusal turning =
        refusal(
            new Nets()
                .lattice(3, 3, 0.2, (r, c) -> r + c == 0 ? Role.FIXED : Role.NEW)
                .latticeDirections()
                .latticeDistances(1)
                .blind());
    assertThat(turning.problem()).isEqualTo(Problem.NO_DATUM);
    assertThat(turning).hasMessageContaining("can still turn.");
    assertThat(
            refusal(new Nets().lattice(3, 3, 0.2, (r, c) -> Role.NEW).latticeDirections().network())
                .problem())
        .isEqualTo(Problem.NO_DATUM);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void namesTheDangerCircle(int noise) {
    Nets nets =
        new Nets(1, noise)
            .fixed("A", 1000, 1000)
            .fixed("B", 1400, 1000)
            .fixed("C", 1000, 1300)
            .fresh("P", 1400, 1300)
            .directions("P", "A", "B", "C");
    assertThat(refusal(nets.network())).hasMessageContaining("danger circle");
    assertThat(refusal(nets.blind())).hasMessageContaining("danger circle");
  }

  @Test
  void circlesThatNeverMeetGiveNoResult() {
    Nets nets = Nets.rectangle().distance("P", "B", "C").blunder(0, -200).blunder(1, -300);
    for (Network network : List.of(nets.network(), nets.blind())) {
      assertThat(refusal(network).problem()).isEqualTo(Problem.NO_CONVERGENCE);
      assertThat(refusal(network)).hasMessageContaining("distance P-B");
    }
  }

  @Test
  void aMirrorAmbiguityIsNeverGuessed() {
    Nets nets = Nets.rectangle().distance("P", "B", "C");
    assertThat(refusal(nets.blind())).hasMessageContaining("two mirror positions");
    assertThat(nets.error(Adjustment.run(nets.sketched(60)).state())).isLessThan(1e-6);
  }
}
