package org.surveynet.internal.network;

import java.util.BitSet;
import java.util.List;

/**
 * Values that were measured together, and so are tested, weighted and rejected together: a vector's
 * components, a known position's east and north, or a value alone.
 *
 * @param correlations by the indices within the group
 */
public record ObservationGroup(List<Observation> values, List<Correlation> correlations) {
  public static ObservationGroup of(Observation... independent) {
    return new ObservationGroup(List.of(independent), List.of());
  }

  public Covariance covariance() {
    BitSet continues = new BitSet();
    continues.set(1, values.size());
    return new Covariance(values, continues, correlations);
  }
}
