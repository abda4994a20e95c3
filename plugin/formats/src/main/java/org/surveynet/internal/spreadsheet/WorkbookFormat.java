package org.surveynet.internal.spreadsheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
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
                          file,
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

  private static Layer table(Path file, Sheet sheet, Message name, Source source) {
    NumberFormats formats = new NumberFormats();
    try (Stream<Row> rows = sheet.openStream()) {
      SheetMarkup markup = SheetMarkup.read(file, sheet.getId(), name);
      Layer layer =
          SheetReader.toLayer(
              name,
              rows.map(
                      row ->
                          new SheetRow(row.getRowNum(), row.stream().map(formats::value).toList()))
                  .iterator(),
              true,
              source.progress());
      markup.warn(layer, source.progress());
      return SheetReader.withoutBlankColumns(MergedCells.filled(layer, file, sheet.getId()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
