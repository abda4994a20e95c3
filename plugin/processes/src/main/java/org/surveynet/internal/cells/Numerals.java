package org.surveynet.internal.cells;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.AngleUnit;

/**
 * Reads decimal numbers, telling a decimal comma from a thousands mark by the table around them.
 */
public final class Numerals {
  static final Pattern EXPONENT = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)[eE][-+]?\\d{1,2}");
  private static final Pattern AMBIGUOUS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile("[-+]?\\d{1,3}([ '’.,])\\d{3}(?:\\1\\d{3})*(?:([.,])\\d*)?");
  private static final Pattern COMMA = Pattern.compile("[-+\\d .'°′:]*\\d,\\d+[\"″]?");
  private static final Pattern POINT = Pattern.compile("[-+]?[\\d ,']*\\.\\d+");

  private static final Pattern MILLIONS =
      Pattern.compile("[-+]?[1-9]\\d{0,2}(\\.\\d{3}){2}(,\\d*)?");

  /** What the cells show the decimal mark to be. */
  private record Marks(boolean comma, boolean point) {}

  private final Marks marks;

  private Numerals(Marks marks) {
    this.marks = marks;
  }

  static Numerals of(Layer layer, Column column) {
    boolean anyComma =
        IntStream.range(0, layer.size())
            .anyMatch(r -> column.get(r) instanceof String text && text.indexOf(',') >= 0);
    if (!anyComma && mayHaveThousandsPoints(layer, column)) {
      return new Numerals(new Marks(true, false));
    }
    Marks own = anyComma ? marks(layer, List.of(column)) : new Marks(false, true);
    return new Numerals(own.comma() || own.point() ? own : marks(layer, layer.columns()));
  }

  /** Whether the column shows no sure decimal point, and the table has a number like 5.502.000. */
  private static boolean mayHaveThousandsPoints(Layer layer, Column column) {
    return IntStream.range(0, layer.size())
            .noneMatch(
                r ->
                    column.get(r) instanceof String text
                        && POINT.matcher(text).matches()
                        && !isAmbiguous(text))
        && layer.columns().stream()
            .filter(c -> !Heading.of(c.name()).names())
            .anyMatch(
                c ->
                    IntStream.range(0, layer.size())
                        .anyMatch(
                            r ->
                                c.get(r) instanceof String text
                                    && text.length() > 8
                                    && MILLIONS.matcher(text).matches()));
  }

  private static Marks marks(Layer layer, List<Column> columns) {
    Predicate<Pattern> shows =
        mark ->
            columns.stream()
                .anyMatch(
                    c ->
                        IntStream.range(0, layer.size())
                            .anyMatch(
                                r ->
                                    c.get(r) instanceof String text
                                        && mark.matcher(narrow(text).strip()).matches()
                                        && !isAmbiguous(text.strip())));
    return new Marks(shows.test(COMMA), shows.test(POINT));
  }

  /** For a table whose only marks are commas that could be either: the same with decimal points. */
  public static Optional<Layer> settleAsDecimalCommas(Layer layer) {
    Predicate<Object> open =
        value -> value instanceof String text && text.indexOf(',') > 0 && isAmbiguous(text);
    Marks marks = marks(layer, layer.columns());
    if (marks.comma()
        || marks.point()
        || layer.columns().stream()
            .noneMatch(
                c -> IntStream.range(0, layer.size()).anyMatch(r -> open.test(c.string(r))))) {
      return Optional.empty();
    }
    return Optional.of(
        layer.withColumns(
            layer.columns().stream()
                .map(
                    c ->
                        new Column(
                            c.name(),
                            c.type(),
                            r -> open.test(c.string(r)) ? c.string(r).replace(',', '.') : c.get(r)))
                .toList()));
  }

  /** Whether it is the same number in any table: no mark in it can stand between thousands. */
  static boolean isPlain(String text) {
    return AngleUnit.isBare(text) && (text.length() < 5 || text.charAt(text.length() - 4) != '.');
  }

  static boolean isAmbiguous(String text) {
    return AMBIGUOUS.matcher(text).matches();
  }

  /** Full-width digits and signs, and no-break spaces, as plain ones. */
  public static String narrow(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      char c = chars[i];
      chars[i] =
          c > 0xFF00 && c < 0xFF5F
              ? (char) (c - 0xFEE0)
              : c == '−' || c == '–' ? '-' : Character.isSpaceChar(c) ? ' ' : c;
    }
    return new String(chars);
  }

  /** NaN if it is no number, or could be two. */
  double parse(String raw) {
    if (!marks.comma() && AngleUnit.isBare(raw)) {
      return Double.parseDouble(raw);
    }
    String text = narrow(raw);
    Matcher grouped = GROUPED.matcher(text);
    if (isAmbiguous(text)) {
      boolean comma = text.contains(",");
      if (comma ? marks.comma() == marks.point() : marks.comma() && !marks.point()) {
        return Double.NaN;
      }
      text = comma && marks.point() ? text.replace(",", "") : text;
    } else if (grouped.matches()
        && !grouped.group(1).equals(grouped.group(2))
        && !text.matches("[-+]?0.*")) {
      text = text.replace(grouped.group(1), "");
    }
    text = text.replace(',', '.');
    return AngleUnit.isBare(text) || EXPONENT.matcher(text).matches()
        ? Double.parseDouble(text)
        : Double.NaN;
  }
}
