package org.surveynet.internal.cells;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.text.AngleUnit;
import org.surveynet.internal.text.Decimals;

/** The first filled cells of a column, by which to judge what it holds. */
record Sample(List<String> texts) {
  private static final int SIZE = 500;
  private static final Set<String> NO_VALUE = Set.of("", "-", "--", "---", "–", "—", "——", "/");
  private static final Pattern SEXAGESIMAL =
      Pattern.compile("-?\\d{1,3}(°.*\\d.*|[- ][0-5]\\d[- ][0-5]\\d(\\.\\d+)?)");

  static Sample of(Column column, int rows) {
    return new Sample(
        IntStream.range(0, rows)
            .filter(row -> isFilled(column, row))
            .limit(SIZE)
            .mapToObj(row -> Numerals.narrow(Cells.trim(column.string(row))).replace(',', '.'))
            .map(
                text ->
                    Numerals.EXPONENT.matcher(text).matches()
                        ? Decimals.plain(Double.parseDouble(text))
                        : text)
            .toList());
  }

  /** A dash stands for no value. */
  static boolean isFilled(Column column, int row) {
    Object cell = column.get(row);
    if (cell instanceof String text) {
      return (!text.isEmpty() && Character.isLetterOrDigit(text.charAt(0)))
          || !NO_VALUE.contains(Cells.trim(text));
    }
    return cell != null;
  }

  boolean isEmpty() {
    return texts.isEmpty();
  }

  boolean mostly(Predicate<String> test) {
    return 2 * texts.stream().filter(test).count() > texts.size();
  }

  boolean isNumbers() {
    return mostly(AngleUnit::isBare);
  }

  /** Whether the cells are numbers or angles. */
  boolean isFigures() {
    return mostly(text -> !Double.isNaN(AngleUnit.DEG.parse(text)));
  }

  /** Whether the cells are written as only angles are; a date such as 26-03-14 is not enough. */
  boolean isSexagesimal() {
    return mostly(text -> SEXAGESIMAL.matcher(text).matches())
        && texts.stream().anyMatch(text -> !text.matches("\\d\\d?-[0-3]\\d-[0-3]\\d"));
  }

  boolean hasSexagesimal() {
    return texts.stream().anyMatch(text -> SEXAGESIMAL.matcher(text.replace(':', '-')).matches());
  }

  /** Of the plain numbers' sizes; NaN if there is none. */
  double median() {
    double[] sizes =
        texts.stream()
            .filter(AngleUnit::isBare)
            .mapToDouble(text -> Math.abs(Double.parseDouble(text)))
            .sorted()
            .toArray();
    return sizes.length == 0 ? Double.NaN : sizes[sizes.length / 2];
  }
}
