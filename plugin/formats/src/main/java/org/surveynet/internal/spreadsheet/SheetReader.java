package org.surveynet.internal.spreadsheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.cells.Heading;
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

  private static final Pattern SETTING =
      Pattern.compile(
          "(?i)\\b(hi|ih|hr|ht|th)\\s*([:=]|$)|(instrument|target|prism|rod)"
              + " height|(instrumenten|ziel|reflektor)höhe|仪器?高|镜高|目标高|"
              + "(?<![a-z])(feet|foot|ft|gons?|grads|neugrad|mils|radians|dms|d+\\W?mm\\W?ss+)(?![a-z])|英尺|度\\W?分\\W?秒|"
              + "(单位|\\bin|\\bunits?|\\beinheit)\\W*((mm|cm|km)\\b|(milli|centi|zenti|kilo)met|毫米|厘米|公里)|右角|\\bright(.hand)?"
              + " angles?|\\bangles? (to the )?left|(counter|anti).?clockwise");

  private SheetReader() {}

  /**
   * Reads the rows to their end.
   *
   * @param grid whether each cell knows its column, so that no stray comma can have moved it
   */
  static Layer toLayer(Message source, Iterator<SheetRow> rows, boolean grid, Progress progress) {
    List<SheetRow> head = new ArrayList<>();
    while (head.size() < HEAD && rows.hasNext()) {
      head.add(rows.next());
    }
    HeadingRows heading =
        HeadingRows.of(head)
            .orElseThrow(() -> Refusal.of(Problem.BAD_FILE, "spreadsheet.empty", source));
    List<String> names = new ArrayList<>(heading.names());
    tellOfTitles(head.subList(0, head.indexOf(heading.first())), heading, source, progress);
    if (Heading.of(names.get(names.size() - 1)).holdsAngles()
        && (grid || heading.last().cells().size() >= names.size() + 2)) {
      // Minutes and seconds may follow under a merged heading.
      names.addAll(List.of("", ""));
    }
    LayerBuilder builder =
        new LayerBuilder(source, names, Collections.nCopies(names.size(), Column.Type.TEXT));
    Consumer<SheetRow> add =
        row -> {
          if (heading.holds(row)) {
            progress.note(Message.of("spreadsheet.repeated_heading", source));
          } else {
            row.remark()
                .filter(text -> SETTING.matcher(text).find())
                .ifPresent(
                    text ->
                        progress.warn(
                            Message.of(
                                "spreadsheet.remark_matters",
                                Origin.Numbering.ROW.place(source, row.number()),
                                text)));
            add(row, names.size(), builder, source, progress);
          }
        };
    head.stream().filter(r -> r.number() > heading.last().number()).forEach(add);
    rows.forEachRemaining(add);
    return builder.build(Crs.NONE);
  }

  /** A title as wide as the table may be data, and one that names a height or a unit may matter. */
  private static void tellOfTitles(
      List<SheetRow> titles, HeadingRows heading, Message source, Progress progress) {
    Argument row = Argument.number(heading.first().number());
    Message passedOver = Message.of("spreadsheet.titles", source, row);
    if (titles.stream().anyMatch(r -> r.width() >= Math.max(2, heading.names().size()))) {
      progress.warn(passedOver);
    } else if (titles.stream().anyMatch(r -> r.width() > 0)) {
      progress.note(passedOver);
    }
    titles.stream()
        .flatMap(SheetRow::texts)
        .filter(text -> SETTING.matcher(text).find())
        .forEach(text -> progress.warn(Message.of("spreadsheet.title_matters", source, text)));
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

  /** Also names the columns that have no heading. */
  static Layer withoutBlankColumns(Layer layer) {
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
