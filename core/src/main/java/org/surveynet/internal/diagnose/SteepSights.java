package org.surveynet.internal.diagnose;

import java.util.List;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Sensor;
import org.surveynet.internal.text.Message;

/**
 * Zenith angles and elevation angles that were taken for each other make level sights look plumb.
 */
public final class SteepSights {
  private SteepSights() {}

  /** A warning for each kind whose sights nearly all rise or fall by more than 70°. */
  public static List<Message> of(Network network) {
    return network.kinds().stream()
        .filter(kind -> kind.sensor() == Sensor.ZENITH && network.measured())
        .filter(
            kind ->
                network.observations().stream()
                        .filter(o -> o.is(kind))
                        .mapToDouble(
                            o ->
                                Math.abs(Math.sin(kind.toBasic(o.value())))
                                        < Math.cos(Math.toRadians(70))
                                    ? 1
                                    : 0)
                        .average()
                        .orElse(0)
                    > 0.8)
        .map(kind -> Message.of("misread.steep", kind.label()))
        .toList();
  }
}
