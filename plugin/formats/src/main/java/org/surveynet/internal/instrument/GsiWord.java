package org.surveynet.internal.instrument;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.surveynet.internal.records.RecordedValue;
import org.surveynet.internal.records.SourceLine;
import org.surveynet.internal.text.AngleUnit;

/**
 * One word of GSI: an index with flags, a sign, and data without a decimal point (Leica, GSI Online
 * for TPS and DNA). Format files that firms write themselves may shorten the head or add a point.
 *
 * @param head the index and its flags, normally six characters
 */
record GsiWord(String head, boolean negative, String data, SourceLine line) {
  /** These indices have two digits, whatever follows them: a block number, for one. */
  private static final Pattern TWO_DIGITS = Pattern.compile("[12478]\\d|3[12]");

  private static final Pattern DASHES = Pattern.compile("[0 ]*-[-. ]*| *");
  private static final Pattern NUMBER = Pattern.compile("\\d+\\.?\\d*|\\.\\d+");

  int index() {
    boolean three =
        Character.isDigit(head.charAt(2))
            && (head.startsWith("290") || !TWO_DIGITS.matcher(head).lookingAt());
    return Integer.parseInt(head.substring(0, three ? 3 : 2));
  }

  /** A dot where it has none. */
  char unit() {
    return head.length() == 6 ? head.charAt(5) : '.';
  }

  /** How the value came about: 0 measured, 1 keyed in, 4 computed by a program. */
  char inputMode() {
    return head.length() == 6 ? head.charAt(4) : '.';
  }

  boolean isEmpty() {
    return DASHES.matcher(data).matches();
  }

  /** Without the zeros that pad it. */
  String text() {
    return isEmpty() ? "" : data.strip().replaceFirst("^0+(?=.)", "").strip();
  }

  /** The digits, with so many decimals unless they have a point of their own. */
  BigDecimal number(int decimals) {
    String digits = data.strip();
    if (!NUMBER.matcher(digits).matches() || digits.length() > 20) {
      throw line.error("gsi.bad_word", toString());
    }
    BigDecimal number = new BigDecimal(digits).movePointLeft(digits.contains(".") ? 0 : decimals);
    return negative ? number.negate() : number;
  }

  RecordedValue angle() {
    if (isEmpty()) {
      return RecordedValue.NONE;
    }
    String number = number(unit() == '5' ? 4 : 5).toPlainString();
    return switch (unit()) {
      case '2' -> line.angle(number, AngleUnit.GON);
      case '3' -> line.angle(number + "°", AngleUnit.DEG);
      case '4' -> line.angle(number, AngleUnit.DMS);
      case '5' ->
          RecordedValue.angle(line.angle(number + "mil", AngleUnit.DEG).amount(), AngleUnit.DMS);
      default -> throw line.error("gsi.no_angle_unit", toString());
    };
  }

  /** As in the file. */
  @Override
  public String toString() {
    return head + (negative ? "-" : "+") + data;
  }
}
