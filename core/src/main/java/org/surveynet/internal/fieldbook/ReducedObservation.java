package org.surveynet.internal.fieldbook;

import org.jspecify.annotations.Nullable;
import org.surveynet.internal.network.Kind;

/**
 * What the readings of one quantity come to.
 *
 * @param first its first reading, which gives the kind, the points and the heights
 * @param value radians or metres, in the sense of its kind
 * @param sd from the stated precisions; NaN without them
 * @param count how many readings, rounds or runs went into it
 * @param rounds NaN for a length
 * @param doubtful whether one of its readings is
 * @param baseline for a taped length
 */
public record ReducedObservation(
    Reading first,
    double value,
    double sd,
    int count,
    double rounds,
    Scatter scatter,
    boolean doubtful,
    @Nullable TapedBaseline baseline) {

  public Kind kind() {
    return first.kind();
  }

  /** With the standard deviation that its scatter gives, where it gives one. */
  public ReducedObservation withSdFromScatter() {
    return scatter.sdOfMean() > 0
        ? new ReducedObservation(
            first, value, scatter.sdOfMean(), count, rounds, scatter, doubtful, baseline)
        : this;
  }
}
