package org.surveynet.internal.file;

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
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.cells.Numerals;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Refusal;

/** Delimited text, with the delimiter that gives the best header. */
final class CsvReader {
  private CsvReader() {}

  static Layer read(Path file, Source source) {
    String name = Source.name(file);
    String text = source.text(file);
    CSVFormat format =
        Stream.of(',', ';', '\t', '|', '，')
            .map(CsvReader::format)
            .max(Comparator.comparingInt(f -> merit(text, f)))
            .orElseThrow();
    try (CSVParser parser = format.parse(new StringReader(text))) {
      int[] widths = new int[2];
      Layer layer = Rows.toLayer(name, new ReadAhead<>(rows(parser, widths)), source.progress());
      if (!text.endsWith("\n")
          && !text.endsWith("\r")
          && widths[1] < widths[0]
          && layer.size() > 1
          && layer.rowNumber().applyAsInt(layer.size() - 1) == parser.getRecordNumber()) {
        throw new Refusal(
            Problem.BAD_FILE,
            name
                + " ends in the middle of row "
                + parser.getRecordNumber()
                + ", so it may be cut short. Copy it again, or end the row with a line break.");
      }
      Optional<Layer> settled =
          format.getDelimiterString().equals(";")
              ? Numerals.settleAsDecimalCommas(layer)
              : Optional.empty();
      settled.ifPresent(
          s ->
              source
                  .progress()
                  .warn(
                      name
                          + ": commas in numbers were taken as decimal commas, as is usual between"
                          + " semicolons."));
      return settled.orElse(layer);
    } catch (IOException | UncheckedIOException e) {
      throw new Refusal(
          Problem.BAD_FILE,
          name
              + " has a quotation mark that is not closed "
              + String.valueOf(e.getMessage())
                  .replaceAll("(?<=\\d)\\D(?=\\d{3})", "")
                  .replaceFirst(".*?line:? (\\d+).*", "(line $1)")
              + ". Close or remove it.");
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

  private static int merit(String text, CSVFormat format) {
    String start = text.substring(0, Math.min(text.length(), 4000));
    if (!start.contains(format.getDelimiterString())) {
      return 0;
    }
    List<Rows.Row> head = new ArrayList<>();
    try (CSVParser parser =
        format.builder().setLenientEof(true).get().parse(new StringReader(start))) {
      for (Iterator<Rows.Row> rows = rows(parser, new int[2]);
          head.size() < Rows.HEAD && rows.hasNext(); ) {
        head.add(rows.next());
      }
    } catch (IOException | UncheckedIOException e) {
      return 0;
    }
    return Rows.header(head).map(h -> 1000 * h.headings() + h.width()).orElse(0);
  }

  /** Keeps the number of cells of the last two rows in widths. */
  private static Iterator<Rows.Row> rows(CSVParser parser, int[] widths) {
    Iterator<CSVRecord> records = parser.iterator();
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return records.hasNext();
      }

      @Override
      public Rows.Row next() {
        CSVRecord record = records.next();
        widths[0] = widths[1];
        widths[1] = record.size();
        return new Rows.Row((int) record.getRecordNumber(), Arrays.asList(record.values()));
      }
    };
  }
}
