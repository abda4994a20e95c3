package org.surveynet.internal.records;

import org.surveynet.internal.text.AngleUnit;
import org.surveynet.internal.text.Decimals;

/**
 * A measured value.
 *
 * @param amount metres or radians
 * @param spelling for the layer: with the recorded digits, and an angle with its unit, so that no
 *     option is needed to read it again
 */
public record RecordedValue(double amount, String spelling) {
  /** That of a planned observation. */
  public static final RecordedValue NONE = new RecordedValue(Double.NaN, "");

  public static RecordedValue length(double metres) {
    return new RecordedValue(metres, Decimals.plain(metres));
  }

  /** For a length that was converted, and so has more digits than were recorded. */
  public static RecordedValue length(double metres, int decimals) {
    return new RecordedValue(metres, Decimals.fixed(metres, decimals));
  }

  public static RecordedValue angle(double radians, AngleUnit shownIn) {
    return new RecordedValue(radians, shownIn.format(radians, 5));
  }

  public boolean isNone() {
    return spelling.isEmpty();
  }

  public RecordedValue negated() {
    return new RecordedValue(
        -amount,
        spelling.startsWith("-") ? spelling.substring(1) : "-" + spelling.replace("+", ""));
  }
}
