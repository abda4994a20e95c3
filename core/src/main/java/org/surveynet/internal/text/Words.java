package org.surveynet.internal.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.stream.Collectors;

/** Numbers and lists as messages show them, whatever the locale. */
public final class Words {
  private static final int LISTED = 12;

  private Words() {}

  /** A number with a point and so many decimals, never "-0.0". */
  public static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
        : "-";
  }

  /** A number in full, without an exponent or trailing zeros. */
  public static String plain(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : String.valueOf(value);
  }

  /** A whole number with commas between the thousands. */
  public static String grouped(double value) {
    StringBuilder text = new StringBuilder(fixed(Math.abs(value), 0));
    for (int i = text.length() - 3; i > 0; i -= 3) {
      text.insert(i, ',');
    }
    return (value <= -0.5 ? "-" : "") + text;
  }

  /** A relative error as 1:N, with N rounded down so that it never flatters. */
  public static String ratio(double n) {
    return "1:" + grouped(Math.floor(n + 1e-6));
  }

  /** Such as "1 point" or "2 points". */
  public static String count(long number, String noun) {
    return grouped((double) number) + " " + noun + (number == 1 ? "" : "s");
  }

  /** The first few items and how many more there are. */
  public static String list(Collection<String> items) {
    String shown = items.stream().limit(LISTED).collect(Collectors.joining(", "));
    return items.size() <= LISTED ? shown : shown + " and " + (items.size() - LISTED) + " more";
  }
}
