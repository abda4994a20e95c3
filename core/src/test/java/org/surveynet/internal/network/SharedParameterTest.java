package org.surveynet.internal.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.surveynet.Nets;
import org.surveynet.internal.solve.Adjustment;

/** A kind brings an unknown of the whole network, and the solver needs nothing else. */
class SharedParameterTest {
  private static final Kind WITH_CONSTANT =
      new Kind("distance", Sensor.DISTANCE, Kind.Reach.PLANE) {
        @Override
        public List<String> sharedParameters() {
          return List.of("constant");
        }

        @Override
        protected double compute(Observation o, State state, Gradient gradient) {
          int constant = state.parameters().shared("constant");
          double length = Kinds.DISTANCE.compute(o, state, gradient);
          gradient.add(constant, 1);
          return length + state.get(constant);
        }
      };

  @ParameterizedTest
  @EnumSource(names = {"FIXED", "DATUM"})
  void aPrismConstantIsSolvedFor(Role known) {
    Nets nets =
        new Nets()
            .lattice(6, 6, 0.6, (r, c) -> r % 5 + c % 5 == 0 ? known : Role.NEW)
            .latticeDirections()
            .latticeDistances(1);
    nets.observations.replaceAll(
        o ->
            o.is(Kinds.DISTANCE)
                ? Observation.of(WITH_CONSTANT, o.station(), o.target(), o.value() + 0.034, o.sd())
                : o);
    State solved = Adjustment.run(nets.sketched(0.3)).state();
    assertThat(solved.get(solved.parameters().shared("constant"))).isCloseTo(0.034, within(1e-6));
    assertThat(nets.error(solved)).isLessThan(1e-6);
  }
}
