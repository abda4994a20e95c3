package org.surveynet.internal.spreadsheet;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.surveynet.internal.cells.Heading;

/**
 * The heading of a sheet, which may take several rows: "Hz" over "Face left" and "Face right", or
 * "Distance" over "(m)". A heading spans the empty cells to its right that have a heading below.
 *
 * @param rows from top to bottom
 */
record HeadingRows(List<SheetRow> rows) {
  private static final int MOST = 4;
  private static final Pattern FIGURE = Pattern.compile("[-+.]?\\d[\\d\\W]*");
  private static final Pattern ASIDE = Pattern.compile("[(（\\[].*|[-–—/]+");

  /** Of an angle, and of a section that is levelled both ways. */
  private static final Set<String> PARTS =
      Set.of("d", "m", "s", "ss", "forward", "return", "hin", "rück", "往测", "返测");

  /**
   * The first row with two known headings, or else the first of the widest rows. A line of a form,
   * such as "Station: A, HI: 1.5", gives way to a fuller heading below it.
   */
  static Optional<SheetRow> main(List<SheetRow> head) {
    int widest = head.stream().mapToInt(SheetRow::width).max().orElse(0);
    return head.stream()
        .filter(row -> row.headings() >= 2)
        .findFirst()
        .map(
            first ->
                !isFormLine(first)
                    ? first
                    : head.stream()
                        .filter(
                            row ->
                                row.number() > first.number()
                                    && !isFormLine(row)
                                    && row.headings() > first.headings())
                        .findFirst()
                        .orElse(first))
        .or(() -> head.stream().filter(r -> widest > 0 && r.width() == widest).findFirst());
  }

  private static boolean isFormLine(SheetRow row) {
    return row.texts()
        .anyMatch(
            text -> FIGURE.matcher(text).matches() || text.contains(":") || text.contains("："));
  }

  static Optional<HeadingRows> of(List<SheetRow> head) {
    return main(head)
        .map(
            main -> {
              int first = head.indexOf(main);
              int end = first + 1;
              while (first > 0
                  && end - first < MOST
                  && standsOver(head.get(first - 1), head.get(first))) {
                first--;
              }
              while (end < head.size()
                  && end - first < MOST
                  && new HeadingRows(head.subList(first, end)).continuesIn(head.get(end))) {
                end++;
              }
              return new HeadingRows(List.copyOf(head.subList(first, end)));
            });
  }

  /** Whether the upper row names faces, or a column that the lower one leaves without a name. */
  private static boolean standsOver(SheetRow upper, SheetRow lower) {
    return upper.number() + 1 == lower.number()
        && !isFormLine(upper)
        && IntStream.range(0, upper.width())
            .anyMatch(
                c -> {
                  Heading heading = Heading.of(upper.text(c));
                  return heading.isKnown()
                      && (lower.isEmpty(c)
                          || heading.hasFace()
                          || Heading.of(lower.text(c)).hasFace());
                });
  }

  private boolean continuesIn(SheetRow row) {
    if (row.width() == 0 || row.texts().anyMatch(text -> FIGURE.matcher(text).matches())) {
      return false;
    }
    List<String> names = names();
    for (int c = 0; c < Math.min(names.size(), row.width()); c++) {
      boolean spans =
          c + 1 < row.width()
              && !row.isEmpty(c + 1)
              && (c + 1 == names.size() || names.get(c + 1).isEmpty());
      if ((c == 0 || Heading.of(names.get(c)).names())
          && !row.isEmpty(c)
          && !spans
          && !ASIDE.matcher(row.text(c)).matches()
          && !row.text(c).equals(names.get(c))) {
        return false;
      }
    }
    return 2 * row.texts().filter(HeadingRows::addsToHeading).count() >= row.texts().count();
  }

  private static boolean addsToHeading(String text) {
    Heading heading = Heading.of(text);
    return heading.isKnown()
        || heading.isQualifier()
        || PARTS.contains(text.toLowerCase(Locale.ROOT))
        || ASIDE.matcher(text).matches();
  }

  /** Whether the row repeats one of these, as at the top of each page. */
  boolean holds(SheetRow row) {
    for (SheetRow own : rows) {
      int last = own.width() - 1;
      if (last > 0
          && last < row.cells().size()
          && own.cells().get(last).equals(row.cells().get(last))
          && own.texts().toList().equals(row.texts().toList())) {
        return true;
      }
    }
    return false;
  }

  SheetRow first() {
    return rows.get(0);
  }

  SheetRow last() {
    return rows.get(rows.size() - 1);
  }

  /** One for each column; empty where it has none. */
  List<String> names() {
    int width = rows.stream().mapToInt(SheetRow::width).max().orElse(0);
    String[][] words = new String[width][rows.size()];
    for (int c = 0; c < width; c++) {
      boolean begun = false;
      for (int r = 0; r < rows.size(); r++) {
        begun |= !rows.get(r).isEmpty(c);
        words[c][r] =
            !begun
                    && c > 0
                    && hasBelow(r, c)
                    && hasBelow(r, c - 1)
                    && spansTo(words[c - 1][r], r, c)
                ? words[c - 1][r]
                : rows.get(r).text(c);
      }
    }
    return Arrays.stream(words).map(HeadingRows::joined).toList();
  }

  private boolean hasBelow(int row, int column) {
    return rows.stream().skip(row + 1L).anyMatch(below -> !below.isEmpty(column));
  }

  /** A heading over names of points does not span a column of measurements. */
  private boolean spansTo(String upper, int row, int column) {
    Heading below = Heading.of(rows.get(row + 1).text(column));
    return !Heading.of(upper).names() || below.names() || !below.isKnown();
  }

  private static String joined(String[] words) {
    List<String> said = Arrays.stream(words).filter(word -> !word.isEmpty()).distinct().toList();
    return said.size() == 1
        ? said.get(0)
        : said.stream()
            .filter(word -> !word.matches("[(\\[]?[-–—/]+[)\\]]?"))
            .collect(Collectors.joining(" "));
  }
}
