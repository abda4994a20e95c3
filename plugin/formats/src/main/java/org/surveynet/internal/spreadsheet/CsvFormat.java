package org.surveynet.internal.spreadsheet;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.cells.Numerals;
import org.surveynet.internal.dataset.Dataset;
import org.surveynet.internal.dataset.InputFormat;
import org.surveynet.internal.file.FileFaults;
import org.surveynet.internal.file.FileHead;
import org.surveynet.internal.file.FileNames;
import org.surveynet.internal.file.Source;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.AngleUnit;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Refusal;

/** Delimited text, with the delimiter that gives the best header. */
public final class CsvFormat implements InputFormat {
  @Override
  public List<String> endings() {
    return List.of("csv", "tsv", "txt");
  }

  @Override
  public boolean holdsTables() {
    return true;
  }

  /** By a row of known field names, with rows of several values below it. */
  @Override
  public boolean recognises(FileHead head) {
    String text = head.text();
    List<SheetRow> rows = firstRows(text, dialect(text));
    return !text.stripLeading().startsWith("<")
        && HeadingRows.main(rows).filter(header -> isHeaderOf(header, rows)).isPresent();
  }

  private static boolean isHeaderOf(SheetRow header, List<SheetRow> rows) {
    List<SheetRow> below =
        rows.stream().filter(row -> row.number() > header.number() && row.width() > 0).toList();
    return header.headings() >= 2
        && header.cells().stream()
            .map(String::valueOf)
            .noneMatch(cell -> cell.startsWith("#") || AngleUnit.isBare(cell))
        && 2 * below.stream().filter(row -> row.width() > 1).count() >= below.size();
  }

  @Override
  public Dataset read(Path file, Source source) {
    return Dataset.ofTable(file, () -> table(file, source));
  }

  private static CSVFormat dialect(String text) {
    return Stream.of(',', ';', '\t', '|', '，')
        .map(CsvFormat::format)
        .max(Comparator.comparingInt(format -> merit(firstRows(text, format))))
        .orElseThrow();
  }

  private static Layer table(Path file, Source source) {
    String name = FileNames.name(file);
    String text = source.text(file);
    CSVFormat format = dialect(text);
    try (CSVParser parser = format.parse(new StringReader(text))) {
      int[] widths = new int[2];
      Layer layer =
          SheetReader.withoutBlankColumns(
              SheetReader.toLayer(
                  Message.verbatim(name),
                  new ReadAhead<>(rows(parser, widths)),
                  false,
                  source.progress()));
      if (!text.endsWith("\n")
          && !text.endsWith("\r")
          && widths[1] < widths[0]
          && layer.size() > 1
          && layer.rowNumber().applyAsInt(layer.size() - 1) == parser.getRecordNumber()) {
        throw Refusal.of(
            Problem.BAD_FILE,
            "spreadsheet.cut_short",
            name,
            Argument.number((double) parser.getRecordNumber()));
      }
      Optional<Layer> settled =
          format.getDelimiterString().equals(";")
              ? Numerals.settleAsDecimalCommas(layer)
              : Optional.empty();
      settled.ifPresent(
          s -> source.progress().warn(Message.of("spreadsheet.decimal_commas", name)));
      return settled.orElse(layer);
    } catch (IOException | UncheckedIOException e) {
      Matcher line =
          Pattern.compile("line:? (\\d+)")
              .matcher(String.valueOf(e.getMessage()).replaceAll("(?<=\\d)\\D(?=\\d{3})", ""));
      throw line.find()
          ? Refusal.of(Problem.BAD_FILE, "spreadsheet.open_quote", name, line.group(1))
          : FileFaults.damaged(name, Message.of("file.kind_table"));
    }
  }

  private static CSVFormat format(char delimiter) {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreEmptyLines(false)
        .setIgnoreSurroundingSpaces(delimiter != '\t')
        .setTrailingData(true)
        .get();
  }

  private static int merit(List<SheetRow> head) {
    return HeadingRows.main(head).map(h -> 1000 * h.headings() + h.width()).orElse(0);
  }

  /** None if the delimiter does not occur. */
  private static List<SheetRow> firstRows(String text, CSVFormat format) {
    String start = text.substring(0, Math.min(text.length(), 4000));
    if (!start.contains(format.getDelimiterString())) {
      return List.of();
    }
    List<SheetRow> head = new ArrayList<>();
    try (CSVParser parser =
        format.builder().setLenientEof(true).get().parse(new StringReader(start))) {
      for (Iterator<SheetRow> rows = rows(parser, new int[2]);
          head.size() < SheetReader.HEAD && rows.hasNext(); ) {
        head.add(rows.next());
      }
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
    return head;
  }

  /** Keeps the number of cells of the last two rows in widths. */
  private static Iterator<SheetRow> rows(CSVParser parser, int[] widths) {
    Iterator<CSVRecord> records = parser.iterator();
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return records.hasNext();
      }

      @Override
      public SheetRow next() {
        CSVRecord record = records.next();
        widths[0] = widths[1];
        widths[1] = record.size();
        return new SheetRow((int) record.getRecordNumber(), Arrays.asList(record.values()));
      }
    };
  }
}
