package org.surveynet.internal.export;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.spreadsheet.SpreadsheetText;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Refusal;

/** Coordinates as CSV in a chosen order of columns. */
final class CsvExport implements ExportFormat {
  private static final Map<String, String> LETTERS =
      Map.of(
          "P",
          "id",
          "E",
          "east",
          "N",
          "north",
          "Z",
          "height",
          "D",
          "description",
          "SE",
          "sd_e",
          "SN",
          "sd_n",
          "SZ",
          "sd_h",
          "SP",
          "sd_pos");

  @Override
  public String name() {
    return "csv";
  }

  @Override
  public List<String> endings() {
    return List.of("csv", "txt");
  }

  @Override
  public Written write(ExportRequest request, Path file) throws IOException {
    Coordinates points = Coordinates.determined(request);
    try (Writer out = Files.newBufferedWriter(file)) {
      table(points, request.columns(), request.header(), out, request.progress());
    }
    return points.written();
  }

  private static void table(
      Coordinates points, String order, boolean header, Writer out, Progress progress)
      throws IOException {
    List<String> fields =
        Arrays.stream(order.split(order.matches("(?i)[PENZD]+") ? "" : ",", 0))
            .map(word -> LETTERS.getOrDefault(word.strip().toUpperCase(Locale.ROOT), word.strip()))
            .toList();
    List<IntFunction<String>> columns =
        fields.stream().map(field -> column(points, field, progress)).toList();
    CSVPrinter printer = new CSVPrinter(out, CSVFormat.RFC4180);
    if (header) {
      printer.printRecord(fields.stream().map(SpreadsheetText::guard));
    }
    for (int row = 0; row < points.size(); row++) {
      int r = row;
      printer.printRecord(
          columns.stream().map(c -> c.apply(r)).map(text -> text.isEmpty() ? null : text).toList());
    }
  }

  private static IntFunction<String> column(Coordinates points, String field, Progress progress) {
    int axis = List.of("east", "north", "height").indexOf(field);
    if (axis >= 0 || Coordinates.PRECISIONS.contains(field)) {
      return row -> axis >= 0 ? points.ordinate(row, axis) : points.precision(row, field);
    }
    Column column =
        (field.equals("description")
                ? Stream.of(field, "desc", "code", "remark", "描述", "备注", "role")
                : Stream.of(field))
            .flatMap(
                name ->
                    points.layer().columns().stream().filter(c -> c.name().equalsIgnoreCase(name)))
            .findFirst()
            .orElseThrow(() -> Refusal.of(Problem.BAD_OPTION, "export.unknown_column", field));
    return row -> {
      String guarded = SpreadsheetText.guard(column.string(row));
      if (!guarded.equals(column.string(row))) {
        progress.warn(Message.of("export.formula_guarded"));
      }
      return guarded;
    };
  }
}
