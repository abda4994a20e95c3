package org.surveynet.internal.spreadsheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.cells.Cells;
import org.surveynet.internal.crs.Crs;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.table.LayerBuilder;
import org.surveynet.internal.table.Origin;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Refusal;

/**
 * Makes a layer from rows of cells as a spreadsheet has them: titles, a header, data and empty
 * rows.
 */
final class SheetReader {
  /** The header is looked for in this many rows. */
  static final int HEAD = 50;

  private SheetReader() {}

  /** The first row with two known headings, or else the first of the widest rows. */
  static Optional<SheetRow> header(List<SheetRow> head) {
    int widest = head.stream().mapToInt(SheetRow::width).max().orElse(0);
    return head.stream()
        .filter(r -> r.headings() >= 2)
        .findFirst()
        .or(() -> head.stream().filter(r -> widest > 0 && r.width() == widest).findFirst());
  }

  static Layer toLayer(Message source, Iterator<SheetRow> rows, Progress progress) {
    List<SheetRow> head = new ArrayList<>();
    while (head.size() < HEAD && rows.hasNext()) {
      head.add(rows.next());
    }
    SheetRow header =
        header(head).orElseThrow(() -> Refusal.of(Problem.BAD_FILE, "spreadsheet.empty", source));
    List<String> names =
        IntStream.range(0, header.width())
            .mapToObj(
                c -> header.isEmpty(c) ? "" : Cells.trim(String.valueOf(header.cells().get(c))))
            .toList();
    if (head.stream()
        .anyMatch(r -> r.number() < header.number() && r.width() >= Math.max(2, names.size()))) {
      progress.warn(Message.of("spreadsheet.titles", source, Argument.number(header.number())));
    }
    LayerBuilder builder =
        new LayerBuilder(source, names, Collections.nCopies(names.size(), Column.Type.TEXT));
    Consumer<SheetRow> add = row -> add(row, names.size(), builder, source, progress);
    head.stream().filter(r -> r.number() > header.number()).forEach(add);
    rows.forEachRemaining(add);
    return withoutBlankColumns(builder.build(Crs.NONE));
  }

  private static void add(
      SheetRow row, int fields, LayerBuilder builder, Message source, Progress progress) {
    int width = row.width();
    if (width > fields) {
      throw Refusal.of(
          Problem.BAD_VALUE,
          "spreadsheet.too_many_values",
          Origin.Numbering.ROW.place(source, row.number()),
          width,
          fields);
    }
    if (width == 1 && row.cells().get(0) instanceof String text && text.startsWith("#")) {
      progress.warn(Message.of("spreadsheet.comments", source));
    } else if (width > 0) {
      builder.beginRow(row.number(), null);
      for (int c = 0; c < width; c++) {
        Object cell = row.cells().get(c);
        builder.set(c, cell instanceof String text ? SpreadsheetText.unguard(text) : cell);
      }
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
