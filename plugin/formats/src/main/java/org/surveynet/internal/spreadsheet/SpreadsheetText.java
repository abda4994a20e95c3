package org.surveynet.internal.spreadsheet;

import org.surveynet.internal.text.AngleUnit;

/** Keeps text that a spreadsheet would run as a formula from being one. */
public final class SpreadsheetText {
  private SpreadsheetText() {}

  private static boolean isFormula(String text) {
    String bare = text.startsWith("'") ? text.replaceFirst("^'+", "") : text;
    return !bare.isEmpty() && "=+-@\t\r".indexOf(bare.charAt(0)) >= 0 && !AngleUnit.isBare(bare);
  }

  /** Puts an apostrophe before such text. */
  public static String guard(String text) {
    return isFormula(text) ? "'" + text : text;
  }

  /** Takes that apostrophe off again, and the ="007" that keeps leading zeros. */
  static String unguard(String text) {
    if (text.length() > 3 && text.charAt(0) == '=' && text.matches("=\"[^\"]*\"")) {
      return text.substring(2, text.length() - 1);
    }
    return text.startsWith("'") && isFormula(text) ? text.substring(1) : text;
  }
}
