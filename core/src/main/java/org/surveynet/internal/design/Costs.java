package org.surveynet.internal.design;

import java.util.BitSet;
import org.surveynet.internal.plan.Measure;
import org.surveynet.internal.plan.Plan;
import org.surveynet.internal.plan.PlannedSide;

/**
 * What a choice of sides costs.
 *
 * @param ofSide the cost of each side
 * @param perStation added for each point where the instrument has to stand
 * @param required the sides that must stay
 */
public record Costs(double[] ofSide, double perStation, BitSet required) {

  /** The usual cost of a side: the number of its observations, with one angle at each end. */
  public static double observationsOn(PlannedSide side) {
    return side.sd().keySet().stream()
        .mapToInt(
            m -> m == Measure.DIRECTIONS || m == Measure.ANGLES ? 2 : m == Measure.GNSS ? 3 : 1)
        .sum();
  }

  /** Directions, angles and GNSS occupy both ends of a side; distances and azimuths its start. */
  static boolean occupies(PlannedSide side, int end) {
    return side.has(Measure.DIRECTIONS)
        || side.has(Measure.ANGLES)
        || side.has(Measure.GNSS)
        || (end == side.side().from() && (side.has(Measure.DISTANCE) || side.has(Measure.AZIMUTH)));
  }

  public static int stations(Plan plan, BitSet chosen) {
    BitSet occupied = new BitSet();
    chosen.stream()
        .mapToObj(plan.sides()::get)
        .forEach(
            s -> {
              occupied.set(
                  s.side().from(), occupied.get(s.side().from()) || occupies(s, s.side().from()));
              occupied.set(
                  s.side().to(), occupied.get(s.side().to()) || occupies(s, s.side().to()));
            });
    return occupied.cardinality();
  }

  public double total(Plan plan, BitSet chosen) {
    return chosen.stream().mapToDouble(s -> ofSide[s]).sum() + perStation * stations(plan, chosen);
  }
}
