package org.surveynet.internal.shapefile;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.crs.Crs;
import org.surveynet.internal.file.Encodings;
import org.surveynet.internal.file.FileFaults;
import org.surveynet.internal.file.FileNames;
import org.surveynet.internal.file.Source;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.table.LayerBuilder;
import org.surveynet.internal.table.Origin;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Refusal;

/** A dBASE table, as shapefiles carry it. */
final class DbfReader {

  private final String name;
  private final byte[] bytes;
  private final int headerLength;
  private final int recordLength;
  private final List<DbfField> fields;
  final int records;

  DbfReader(Path file, Source source) {
    name = FileNames.name(file);
    bytes = source.bytes(file);
    require(bytes.length > 32);
    ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    records = buffer.getInt(4);
    headerLength = Short.toUnsignedInt(buffer.getShort(8));
    recordLength = Short.toUnsignedInt(buffer.getShort(10));
    require(
        records >= 0
            && recordLength > 0
            && headerLength > 32
            && headerLength + (long) records * recordLength <= bytes.length);
    fields = DbfField.all(buffer);
    require(
        fields.stream().mapToInt(DbfField::length).sum() < recordLength
            && headerLength + (records + 1L) * recordLength + 1 > bytes.length);
  }

  private void require(boolean sound) {
    if (!sound) {
      throw FileFaults.damaged(name, Message.of("file.kind_dbase"));
    }
  }

  /** Deleted records are left out, with a warning. */
  Layer toLayer(
      Message layerName,
      Optional<Charset> declared,
      IntFunction<@Nullable Geometry> shapes,
      Crs crs,
      Source source) {
    Charset charset =
        declared.or(this::languageDriver).orElseGet(() -> source.detect(name, allText()));
    LayerBuilder builder =
        new LayerBuilder(
            layerName,
            fields.stream().map(f -> f.name(ByteBuffer.wrap(bytes), charset)).toList(),
            fields.stream().map(DbfField::type).toList());
    for (int r = 0; r < records; r++) {

      if (bytes[headerLength + r * recordLength] != '*') {
        builder.beginRow(r + 1L, shapes.apply(r));
        for (int c = 0; c < fields.size(); c++) {
          readCell(r, c, charset, builder);
        }
      }
    }
    if (builder.size() < records) {
      source
          .progress()
          .warn(Message.of("shapefile.deleted_records", name, records - builder.size()));
    }
    return builder.build(crs);
  }

  /** The Western marks are not believed: programs write them whatever the text is. */
  private Optional<Charset> languageDriver() {
    return Optional.ofNullable(
            Map.of(
                    0x4D, "936", 0x7A, "936", 0x4F, "big5", 0x13, "932", 0xC8, "1250", 0xC9, "1251",
                    0xCA, "1254", 0xCB, "1253", 0x64, "852", 0x65, "866")
                .get(Byte.toUnsignedInt(bytes[DbfField.LANGUAGE_DRIVER])))
        .flatMap(Encodings::named);
  }

  private byte[] allText() {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    fields.forEach(f -> text.write(bytes, f.header(), DbfField.NAME_BYTES));
    text.write(bytes, headerLength, records * recordLength);
    return text.toByteArray();
  }

  /** Up to a zero byte, and without the padding. */
  private String text(int from, int most, Charset charset) {
    int end = from;
    while (end < from + most && bytes[end] != 0) {
      end++;
    }
    while (end > from && bytes[end - 1] == ' ') {
      end--;
    }
    int start = from;
    while (start < end && bytes[start] == ' ') {
      start++;
    }
    return start == end ? "" : new String(bytes, start, end - start, charset).strip();
  }

  /** Stars, a question mark and a date of zeros stand for NULL. */
  private void readCell(int row, int column, Charset charset, LayerBuilder builder) {
    DbfField field = fields.get(column);
    String text = text(headerLength + row * recordLength + field.offset(), field.length(), charset);
    if (text.isEmpty()) {
      return;
    }
    switch (field.type()) {
      case INTEGER, REAL -> {
        if (!text.startsWith("*")) {
          readNumber(row, column, text, charset, builder);
        }
      }
      case BOOLEAN -> {
        if (!text.equals("?")) {
          builder.setTruth(column, "TtYy1".contains(text));
        }
      }
      case DATE ->
          builder.setText(
              column,
              text.matches("0*") ? "" : text.replaceFirst("(\\d{4})(\\d\\d)(\\d\\d)", "$1-$2-$3"));
      default -> builder.setText(column, text);
    }
  }

  private void readNumber(int row, int column, String text, Charset charset, LayerBuilder builder) {
    DbfField field = fields.get(column);
    try {
      if (field.type() == Column.Type.INTEGER && !text.contains(".")) {
        builder.setWhole(column, Long.parseLong(text));
      } else {
        builder.setReal(column, Double.parseDouble(text.replace(',', '.')));
      }
    } catch (NumberFormatException e) {
      throw Refusal.of(
          Problem.BAD_VALUE,
          "shapefile.not_a_number",
          Origin.Numbering.ROW.place(Message.verbatim(name), row + 1L),
          field.name(ByteBuffer.wrap(bytes), charset),
          text);
    }
  }
}
