package org.surveynet.internal.fieldbook;

import java.util.Collection;
import java.util.List;
import org.hipparchus.special.Erf;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.network.Kind;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;

/**
 * Readings that disagree with the rest of their book.
 *
 * @param readings the indices of those that may be wrong
 * @param what a phrase with the points, the lines and the size
 */
public record Fault(List<Integer> readings, Flag flag, Message what) {
  /** The chance that a sound reading is called doubtful. */
  static final double OF_READING = 0.001;

  /** The chance that one of the two families of tests fails a sound book, whatever its size. */
  private static final double OF_BOOK = 0.0005;

  /** The normal deviate that is exceeded, to either side, with this chance. */
  static double limit(double chance) {
    return Math.sqrt(2) * Erf.erfcInv(chance);
  }

  /** The deviate beyond which one of so many tests fails the book (Bonferroni). */
  static double failingLimit(int tests) {
    return limit(OF_BOOK / Math.max(1, tests));
  }

  /**
   * How many times more than expected some normal deviates scatter, by their median. It is 1 where
   * they scatter less, or are too few to tell.
   */
  static double scale(double[] deviates) {
    return deviates.length < 8 ? 1 : Math.max(1, Mean.median(deviates) / 0.6745);
  }

  /** The lines of some readings, with the file named once. */
  static Argument lines(FieldBook book, Collection<Integer> readings) {
    List<Reading.Line> lines =
        readings.stream().map(i -> book.reading(i).line()).distinct().toList();
    return Argument.list(
        lines.stream()
            .map(
                line ->
                    line.equals(lines.get(0)) || !line.file().equals(lines.get(0).file())
                        ? line.place()
                        : line.alone())
            .toList());
  }

  static Argument size(Kind kind, double amount) {
    return !kind.angular()
        ? Argument.smallLength(amount)
        : amount < 60 * Angles.ARCSECOND ? Argument.smallAngle(amount) : Argument.angle(amount);
  }
}
