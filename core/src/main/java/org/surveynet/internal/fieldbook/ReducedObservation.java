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
 * @param baseline for a taped length
 */
public record ReducedObservation(
    Reading first,
    double value,
    double sd,
    int count,
    double rounds,
    Scatter scatter,
    @Nullable TapedBaseline baseline) {

  /** The value as one of its basic kind. */
  public double basicValue() {
    return kind().toBasic(value);
  }

  public Kind kind() {
    return first.kind();
  }

  /**
   * As the mean of so many rounds. A stated standard deviation is that of one round. That of a
   * length does not shrink, since its constant and its scale are the same in every round.
   */
  ReducedObservation ofRounds(double number, double sdOfRound) {
    double before = first.weight().rounds() > 0 ? first.weight().rounds() : 1;
    return kind().angular()
        ? new ReducedObservation(
            first, value, sdOfRound / Math.sqrt(number), count, number * before, scatter, baseline)
        : new ReducedObservation(first, value, sdOfRound, count, rounds, scatter, baseline);
  }

  /** With the standard deviation that its scatter gives, where it gives one. */
  public ReducedObservation withSdFromScatter() {
    return scatter.sdOfMean() > 0
        ? new ReducedObservation(first, value, scatter.sdOfMean(), count, rounds, scatter, baseline)
        : this;
  }
}
