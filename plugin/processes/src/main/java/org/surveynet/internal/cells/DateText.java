package org.surveynet.internal.cells;

import java.time.LocalDateTime;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.surveynet.internal.text.AngleUnit;

/** What is left of a typed name or angle after a spreadsheet took it for a date or a time. */
public final class DateText {
  private static final String MARK = "date ";
  private static final String MONTH =
      "(Jan|Feb|Mar|Mrz|Apr|May|Mai|Jun|Jul|Aug|Sep|Oct|Okt|Nov|Dec|Dez)";
  private static final Pattern MARKED = Pattern.compile(MARK + "-?\\d{4}-\\d\\d-\\d\\dT.*");

  /** As spreadsheets save 1-2, 1/2, 1-2-3 and 1:2 in a CSV file. */
  private static final Pattern SAVED =
      Pattern.compile(
          "\\d\\d?(-|\\. )"
              + MONTH
              + "(-\\d\\d)?|\\d\\d?月\\d\\d?日|\\d\\d?:\\d\\d:\\d\\d"
              + "|(19|20)\\d\\d/\\d\\d?/\\d\\d?|\\d\\d?/\\d\\d?/(19|20)\\d\\d");

  private static final Pattern HALF_DAY = Pattern.compile("(\\d\\d?)(:[\\d:.]+) ?([AP])M");

  private DateText() {}

  /** The text of a cell that is a date, which must not pass for a number. */
  public static String of(LocalDateTime date) {
    return MARK + date;
  }

  static boolean isMarked(String text) {
    return text.startsWith(MARK) && MARKED.matcher(text).matches();
  }

  static boolean replacesName(String text) {
    if (text.length() < 4 || !Character.isDigit(text.charAt(0))) {
      return isMarked(text);
    }
    return !AngleUnit.isBare(text) && SAVED.matcher(text).matches();
  }

  static String shown(String text) {
    return isMarked(text) ? text.substring(MARK.length()).replace("T00:00", "") : text;
  }

  /** 1:30:45 PM was typed as 13:30:45. */
  static String withoutHalfDay(String text) {
    if (!text.endsWith("M")) {
      return text;
    }
    Matcher time = HALF_DAY.matcher(text);
    return time.matches()
        ? (Integer.parseInt(time.group(1)) % 12 + (time.group(3).equals("P") ? 12 : 0))
            + time.group(2)
        : text;
  }
}
