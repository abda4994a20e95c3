package org.surveynet.internal.spreadsheet;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surveynet.internal.cells.Cells;
import org.surveynet.internal.cells.Heading;

/**
 * A row of a spreadsheet with the number that the user sees beside it. Cells are text, numbers or
 * null.
 */
record SheetRow(int number, List<?> cells) {
  boolean isEmpty(int cell) {
    return cell >= cells.size()
        || cells.get(cell) == null
        || (cells.get(cell) instanceof String text
            && (text.isEmpty() || Cells.trim(text).isEmpty()));
  }

  /** The number of cells up to the last filled one. */
  int width() {
    int width = cells.size();
    while (width > 0 && isEmpty(width - 1)) {
      width--;
    }
    return width;
  }

  /** Without the blanks around it; empty for an empty cell. */
  String text(int cell) {
    return isEmpty(cell) ? "" : Cells.trim(String.valueOf(cells.get(cell)));
  }

  /** Of the filled cells. */
  Stream<String> texts() {
    return IntStream.range(0, cells.size()).filter(c -> !isEmpty(c)).mapToObj(this::text);
  }

  /** Its text, if it holds only a phrase, or a label with a colon and what follows it. */
  Optional<String> remark() {
    int filled = 0;
    for (int c = 0; c < cells.size() && filled < 3; c++) {
      filled += isEmpty(c) ? 0 : 1;
    }
    return filled > 2
        ? Optional.empty()
        : Optional.of(texts().toList())
            .filter(
                texts -> texts.size() == 1 || (texts.size() == 2 && texts.get(0).matches(".*[:：]")))
            .map(texts -> String.join(" ", texts))
            .filter(text -> !text.matches("\\w{0,3}"));
  }

  /** How many cells are the name of a field or of a measurement. */
  int headings() {
    return (int)
        texts()
            .filter(
                text ->
                    text.length() < 60
                        && !Character.isDigit(text.charAt(0))
                        && Heading.of(text).isKnown())
            .count();
  }
}
