package org.surveynet.internal.records;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.surveynet.internal.geodesy.Earth;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Sensor;

/** Whether long sights that were observed both ways show the earth's curvature. */
final class Curvature {
  /** The usual coefficient of refraction. */
  static final double REFRACTION = 0.13;

  /** Summed over the readings of one sight, so that the faces cancel the index error. */
  private record Rise(double sum, double length, int readings) {
    Rise plus(Rise other) {
      return new Rise(sum + other.sum, length, readings + other.readings);
    }

    double mean() {
      return sum / readings;
    }
  }

  private Curvature() {}

  /** On a plane the rises out and back cancel. On the earth their sum is -(1 - k) d² / R. */
  static boolean shownBy(List<ObservationRecord> observations) {
    Map<SourceLine, Double> slopes = new HashMap<>();
    observations.stream()
        .filter(o -> o.enabled && o.kind.equals(Kinds.SLOPE))
        .forEach(o -> slopes.put(o.line, o.value.amount()));
    Map<List<String>, Rise> rises = new HashMap<>();
    for (ObservationRecord o : observations) {
      Double length = slopes.get(o.line);
      if (length != null
          && length > Earth.SHORT_SIGHT
          && o.enabled
          && o.kind.sensor() == Sensor.ZENITH) {
        double height =
            length * Math.cos(o.kind.toBasic(o.value.amount()))
                + orZero(o.instrumentHeight)
                - orZero(o.targetHeight);
        rises.merge(List.of(o.station, o.target), new Rise(height, length, 1), Rise::plus);
      }
    }
    int votes = 0;
    for (Map.Entry<List<String>, Rise> out : rises.entrySet()) {
      Rise back = rises.get(List.of(out.getKey().get(1), out.getKey().get(0)));
      if (back != null) {
        double expected = -(1 - REFRACTION) * back.length() * back.length() / Earth.RADIUS;
        votes += out.getValue().mean() + back.mean() < expected / 2 ? 1 : -1;
      }
    }
    return votes > 0;
  }

  private static double orZero(double height) {
    return Double.isNaN(height) ? 0 : height;
  }
}
