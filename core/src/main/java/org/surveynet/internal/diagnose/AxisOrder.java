package org.surveynet.internal.diagnose;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Sensor;
import org.surveynet.internal.solve.Adjustment;
import org.surveynet.internal.solve.Settings;
import org.surveynet.internal.start.Misfit;
import org.surveynet.internal.text.Progress;

/** Which of two readings of columns called x and y the observations favour. */
public enum AxisOrder {
  X_EAST,
  X_NORTH,
  /** The observations fit either way, having no sense of rotation. */
  IMMATERIAL,
  UNDECIDED;

  /** A network is empty if the input cannot be read that way. */
  public static AxisOrder of(Optional<Network> xEast, Optional<Network> xNorth, Progress progress) {
    if (Stream.of(xEast, xNorth)
        .flatMap(Optional::stream)
        .flatMap(n -> n.kinds().stream())
        .noneMatch(kind -> kind.usesPlane() && kind.sensor() != Sensor.DISTANCE)) {
      return IMMATERIAL;
    }
    for (ToDoubleFunction<Network> misfit :
        List.<ToDoubleFunction<Network>>of(
            n -> Misfit.ofAngles(n) + 0.002,
            n ->
                Misreading.sigma0(Adjustment.attempt(n, Settings.SKIPPING, progress.silent()))
                    + 1)) {
      double east = xEast.map(misfit::applyAsDouble).orElse(Double.POSITIVE_INFINITY);
      double north = xNorth.map(misfit::applyAsDouble).orElse(Double.POSITIVE_INFINITY);
      if (east > 5 * north || north > 5 * east) {
        return north < east ? X_NORTH : X_EAST;
      }
    }
    return UNDECIDED;
  }
}
