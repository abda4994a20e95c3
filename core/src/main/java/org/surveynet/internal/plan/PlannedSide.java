package org.surveynet.internal.plan;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import org.surveynet.internal.network.Side;

/**
 * A side of a plan.
 *
 * @param sd the standard deviation of each thing to be measured; none if the side is only asked for
 * @param levelled the metres to be levelled; NaN for the straight line
 */
public record PlannedSide(Side side, Map<Measure, Double> sd, double levelled) {
  public PlannedSide(Side side, Map<Measure, Double> sd) {
    this(side, sd, Double.NaN);
  }

  public PlannedSide {
    sd = sd.isEmpty() ? Map.of() : Collections.unmodifiableMap(new EnumMap<>(sd));
  }

  public boolean has(Measure measure) {
    return sd.containsKey(measure);
  }

  public double sd(Measure measure) {
    return sd.getOrDefault(measure, Double.NaN);
  }
}
