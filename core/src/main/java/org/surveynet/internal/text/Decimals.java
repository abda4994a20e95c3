package org.surveynet.internal.text;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Numbers as text, whatever the locale. */
public final class Decimals {

  private Decimals() {}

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

  /**
   * How many decimals show two significant digits of a standard deviation: the usual number, or up
   * to six more.
   */
  public static int toShow(double sd, int usual) {
    double needed = Math.ceil(1 - Math.log10(Math.abs(sd)) - 1e-9);
    return needed > usual && needed <= usual + 6 ? (int) needed : usual;
  }

  /** With the usual decimals, or more where they would show fewer than two significant digits. */
  public static String significant(double value, int usual) {
    return fixed(value, toShow(value, usual));
  }
}
