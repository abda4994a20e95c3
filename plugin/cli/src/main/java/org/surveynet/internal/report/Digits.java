package org.surveynet.internal.report;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.surveynet.internal.text.Decimals;

/** How many decimals a column of a table needs, judged by its standard deviations. */
final class Digits {
  /** Below this share of a column's largest, a deviation is the rounding error of a zero. */
  private static final double NOISE = 1e-5;

  /** Rounding to a third of a deviation adds half a percent to it. */
  private static final double PLACES_PER_SD = 3;

  private final double least;

  private Digits(double least) {
    this.least = least;
  }

  /** Zeros and NaN do not count. */
  static Digits of(DoubleStream deviations) {
    double[] sorted = deviations.filter(sd -> sd > 0 && Double.isFinite(sd)).sorted().toArray();
    return new Digits(
        Arrays.stream(sorted)
            .filter(sd -> sd >= NOISE * sorted[sorted.length - 1])
            .findFirst()
            .orElse(Double.NaN));
  }

  /** For the deviations themselves, and for residuals: the least gets two significant digits. */
  int ofErrors(int usual) {
    return Decimals.toShow(least, usual);
  }

  /**
   * For the values whose deviations these are: the usual decimals while they are fine enough, or
   * else as far as the deviation's second digit.
   *
   * @param unit one unit of the deviations, in that of the values
   */
  int ofValues(double unit, int usual) {
    double sd = least * unit;
    return sd >= PLACES_PER_SD * Math.pow(10, -usual) ? usual : Decimals.toShow(sd, usual);
  }
}
