package org.surveynet.internal.file;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.cells.Cells;
import org.surveynet.internal.cells.Vocabulary;
import org.surveynet.internal.crs.Crs;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.table.LayerBuilder;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Refusal;

/**
 * Makes a layer from rows of cells as a spreadsheet has them: titles, a header, data and empty
 * rows.
 */
final class Rows {
  /** The header is looked for in this many rows. */
  static final int HEAD = 50;

  /** A row with the number that the user sees beside it. Cells are text, numbers or null. */
  record Row(int number, List<?> cells) {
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

    int headings() {
      return (int)
          cells.stream()
              .filter(
                  c -> c instanceof String text && text.length() < 60 && Vocabulary.isHeading(text))
              .count();
    }
  }

  private Rows() {}

  /** The first row with two known headings, or else the first of the widest rows. */
  static Optional<Row> header(List<Row> head) {
    int widest = head.stream().mapToInt(Row::width).max().orElse(0);
    return head.stream()
        .filter(r -> r.headings() >= 2)
        .findFirst()
        .or(() -> head.stream().filter(r -> widest > 0 && r.width() == widest).findFirst());
  }

  static Layer toLayer(String source, Iterator<Row> rows, Progress progress) {
    List<Row> head = new ArrayList<>();
    while (head.size() < HEAD && rows.hasNext()) {
      head.add(rows.next());
    }
    Row header =
        header(head)
            .orElseThrow(
                () ->
                    new Refusal(
                        Problem.BAD_FILE,
                        source + " is empty. It needs a row of field names, then the data."));
    List<String> names =
        IntStream.range(0, header.width())
            .mapToObj(
                c -> header.isEmpty(c) ? "" : Cells.trim(String.valueOf(header.cells().get(c))))
            .toList();
    if (head.stream()
        .anyMatch(r -> r.number() < header.number() && r.width() >= Math.max(2, names.size()))) {
      progress.warn(
          source
              + ": the rows above the header in row "
              + header.number()
              + " were taken as titles.");
    }
    LayerBuilder builder = new LayerBuilder(source, names);
    Consumer<Row> add = row -> add(row, names.size(), builder, source, progress);
    head.stream().filter(r -> r.number() > header.number()).forEach(add);
    rows.forEachRemaining(add);
    return withoutBlankColumns(builder.build(Crs.NONE));
  }

  private static void add(
      Row row, int fields, LayerBuilder builder, String source, Progress progress) {
    int width = row.width();
    if (width > fields) {
      throw new Refusal(
          Problem.BAD_VALUE,
          source
              + ", row "
              + row.number()
              + " has "
              + width
              + " values, but the header has "
              + fields
              + ". A decimal comma or a comma in a name needs quotes, or semicolons between the"
              + " values.");
    }
    if (width == 1 && row.cells().get(0) instanceof String text && text.startsWith("#")) {
      progress.warn(source + ": rows that hold only text beginning with # were taken as comments.");
    } else if (width > 0) {
      builder.add(
          row.number(),
          null,
          c ->
              c >= width
                  ? null
                  : row.cells().get(c) instanceof String text
                      ? SpreadsheetText.unguard(text)
                      : row.cells().get(c));
    }
    if (row.number() % 65536 == 0) {
      progress.checkpoint();
    }
  }

  private static Layer withoutBlankColumns(Layer layer) {
    List<Column> columns = new ArrayList<>();
    for (Column column : layer.columns()) {
      if (!column.name().isEmpty()
          || IntStream.range(0, layer.size()).anyMatch(r -> !column.string(r).isBlank())) {
        columns.add(
            column.name().isEmpty() ? column.named("field_" + (columns.size() + 1)) : column);
      }
    }
    return layer.withColumns(columns);
  }
}
