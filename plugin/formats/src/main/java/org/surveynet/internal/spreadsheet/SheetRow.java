package org.surveynet.internal.spreadsheet;

import java.util.List;
import org.surveynet.internal.cells.Cells;
import org.surveynet.internal.cells.Vocabulary;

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

  /** How many cells are the name of a field. */
  int headings() {
    return (int)
        cells.stream()
            .filter(
                c -> c instanceof String text && text.length() < 60 && Vocabulary.isHeading(text))
            .count();
  }
}
