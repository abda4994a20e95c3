package org.surveynet.internal.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.surveynet.internal.network.Gradient;
import org.surveynet.internal.network.Kind;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.network.Sensor;
import org.surveynet.internal.network.State;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Refusal;

class GamaExportTest {
  /** A kind that gama-local does not know. */
  private static final class Offset extends Kind {
    Offset() {
      super("offset", Sensor.DISTANCE, Reach.PLANE);
    }

    @Override
    protected double compute(Observation observation, State state, Gradient gradient) {
      return state.east(observation.target()) - state.east(observation.station());
    }
  }

  private final Network network =
      new Network(
          List.of(Point.plane("A", Role.FIXED, 0, 0), Point.plane("P", Role.NEW, 3, 4)),
          List.of(
              Observation.of(Kinds.DISTANCE, 0, 1, 5, 0.002),
              Observation.of(new Offset(), 0, 1, 3, 0.002)));

  @Test
  void aKindWithoutAnElementIsRefusedByName() {
    StringWriter out = new StringWriter();
    assertThatThrownBy(() -> new GamaWriter(network, out).write(i -> true, "apriori"))
        .isInstanceOfSatisfying(
            Refusal.class,
            refusal -> {
              assertThat(refusal.reason().key()).isEqualTo("export.gama_unknown_kind");
              assertThat(refusal.reason().arguments()).contains(Message.of("kind.offset"));
            });
    assertThat(out.toString()).isEmpty();
  }

  @Test
  void itIsNoObstacleWhereItIsLeftOut() throws IOException {
    StringWriter out = new StringWriter();
    new GamaWriter(network, out).write(i -> i == 0, "apriori");
    assertThat(out.toString())
        .contains("<distance from=\"A\" to=\"P\" val=\"5.0000000\"")
        .doesNotContain("offset");
  }
}
