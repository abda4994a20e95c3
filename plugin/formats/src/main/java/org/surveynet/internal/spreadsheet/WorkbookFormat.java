package org.surveynet.internal.spreadsheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.dataset.Dataset;
import org.surveynet.internal.dataset.InputFormat;
import org.surveynet.internal.file.FileFaults;
import org.surveynet.internal.file.FileHead;
import org.surveynet.internal.file.FileNames;
import org.surveynet.internal.file.Source;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.table.SizeLimit;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Refusal;

/** The sheets of an .xlsx workbook. */
public final class WorkbookFormat implements InputFormat {
  private static final SizeLimit UNPACKED = new SizeLimit(2_000_000_000, "size.unpacked");
  private static final Pattern DATE_FORMAT = Pattern.compile("(?i)[dmyhs]");

  @Override
  public List<String> endings() {
    return List.of("xlsx");
  }

  @Override
  public boolean holdsTables() {
    return true;
  }

  @Override
  public boolean recognises(FileHead head) {
    return head.zipEntries().contains("xl/workbook.xml");
  }

  @Override
  public Dataset read(Path file, Source source) {
    Map<String, Supplier<Layer>> sheets = new LinkedHashMap<>();
    source.note(file);
    for (String sheet : open(file, book -> book.getSheets().map(Sheet::getName).toList())) {
      sheets.put(
          sheet,
          () ->
              open(
                  file,
                  book ->
                      table(
                          book.findSheet(sheet).orElseThrow(),
                          Message.of("place.sheet", FileNames.name(file), sheet),
                          source)));
    }
    return Dataset.of(file, sheets);
  }

  private static <T> T open(Path file, Function<ReadableWorkbook, T> use) {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      UNPACKED.check(FileNames.name(file), zip.stream().mapToLong(ZipEntry::getSize).sum());
      try (ReadableWorkbook book =
          new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
        return use.apply(book);
      }
    } catch (Refusal | CancellationException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw FileFaults.damaged(FileNames.name(file), Message.of("file.kind_workbook"));
    }
  }

  private static Layer table(Sheet sheet, Message name, Source source) {
    try (Stream<Row> rows = sheet.openStream()) {
      return SheetReader.toLayer(
          name,
          rows.map(
                  row ->
                      new SheetRow(
                          row.getRowNum(), row.stream().map(WorkbookFormat::value).toList()))
              .iterator(),
          source.progress());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * A cell that Excel has made a date or time, as it does with 12-30-45, must not pass for a
   * number.
   */
  private static @Nullable Object value(@Nullable Cell cell) {
    Object value = cell == null ? null : cell.getValue();
    if (cell == null || !(value instanceof BigDecimal number)) {
      return value != null ? value.toString() : cell == null ? null : cell.getRawValue();
    }
    String format =
        Objects.requireNonNullElse(cell.getDataFormatString(), "")
            .replaceAll("General|\"[^\"]*\"|\\[(?![hH])[^\\]]*\\]|\\\\.", "");
    int builtIn = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    if (DATE_FORMAT.matcher(format).find()
        || (builtIn >= 14 && builtIn <= 22)
        || (builtIn >= 45 && builtIn <= 47)) {
      return "date " + cell.asDate();
    }
    String digits = number.stripTrailingZeros().toPlainString();
    return format.matches("00+") && digits.matches("\\d+")
        ? "0".repeat(Math.max(0, format.length() - digits.length())) + digits
        : (Object) number.doubleValue();
  }
}
