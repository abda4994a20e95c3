package org.surveynet.internal.instrument;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.surveynet.internal.network.Kinds;

/**
 * Where a point lies from the reflector that stood beside it, in metres. The instrument records the
 * readings to the reflector.
 *
 * @param beyond horizontally, away from the station
 * @param right as seen from the station
 * @param along in the line of sight, away from the station
 */
record M5Offset(double beyond, double right, double along) {
  /**
   * The reflector is in front of the point, behind it, left of it, right of it, or on its sight.
   */
  static final List<String> TYPES = List.of("Tv", "Th", "Tl", "Tr", "Ts");

  static M5Offset of(M5Record record) {
    ToDoubleFunction<String> part = type -> record.has(type) ? record.length(type) : 0;
    return new M5Offset(
        part.applyAsDouble("Tv") - part.applyAsDouble("Th"),
        part.applyAsDouble("Tl") - part.applyAsDouble("Tr"),
        part.applyAsDouble("Ts"));
  }

  /** The readings that the point itself would have given, on face 1 and disabled. */
  Pointing toPoint(Pointing reflector) {
    double zenith = reflector.amount(Kinds.ZENITH);
    double slope = reflector.amount(Kinds.SLOPE) + along;
    double ahead =
        beyond
            + (Double.isNaN(slope)
                ? reflector.horizontalDistance()
                : slope * Math.abs(Math.sin(zenith)));
    double level = Math.hypot(ahead, right);
    double rise = slope * Math.cos(zenith);
    Pointing point = reflector.disabledTwin();
    double direction = reflector.direction() + Math.atan2(right, ahead);
    if (!Double.isNaN(direction)) {
      point.put(Kinds.DIRECTION, reflector.likeCircle(direction));
    }
    if (!Double.isNaN(rise)) {
      point.put(Kinds.ZENITH, reflector.likeCircle(Math.atan2(level, rise)));
    }
    point.putDistance(Math.hypot(level, rise), level);
    return point;
  }
}
