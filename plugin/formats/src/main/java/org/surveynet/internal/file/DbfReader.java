package org.surveynet.internal.file;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.crs.Crs;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.table.LayerBuilder;
import org.surveynet.internal.text.Refusal;
import org.surveynet.internal.text.Words;

/** A dBASE table, as shapefiles carry it. */
final class DbfReader {
  private record Field(int header, char type, int offset, int length, int decimals) {}

  private final String name;
  private final byte[] bytes;
  private final int headerLength;
  private final int recordLength;
  private final List<Field> fields = new ArrayList<>();
  final int records;

  DbfReader(Path file, Source source) {
    name = Source.name(file);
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
    int offset = 1;
    for (int at = 32; at + 32 <= headerLength && bytes[at] != '\r'; at += 32) {
      fields.add(
          new Field(
              at,
              (char) bytes[at + 11],
              offset,
              Byte.toUnsignedInt(bytes[at + 16]),
              bytes[at + 17]));
      offset += Byte.toUnsignedInt(bytes[at + 16]);
    }
    require(
        offset <= recordLength && headerLength + (records + 1L) * recordLength + 1 > bytes.length);
  }

  private void require(boolean sound) {
    if (!sound) {
      throw Source.damaged(name, "a dBASE table");
    }
  }

  /** Deleted records are left out, with a warning. */
  Layer toLayer(
      String layerName,
      Optional<Charset> declared,
      IntFunction<@Nullable Geometry> shapes,
      Crs crs,
      Source source) {
    Charset charset =
        declared.or(this::languageDriver).orElseGet(() -> source.detect(name, allText()));
    LayerBuilder builder =
        new LayerBuilder(
            layerName,
            fields.stream().map(f -> text(f.header(), 11, charset)).toList(),
            fields.stream().map(DbfReader::type).toList());
    for (int r = 0; r < records; r++) {
      int row = r;
      if (bytes[headerLength + r * recordLength] != '*') {
        builder.add(r + 1, shapes.apply(r), c -> value(fields.get(c), row, charset));
      }
    }
    if (builder.size() < records) {
      source
          .progress()
          .warn(
              name
                  + ": left out "
                  + Words.count(records - builder.size(), "record")
                  + " marked as deleted.");
    }
    return builder.build(crs);
  }

  /** The Western marks are not believed: programs write them whatever the text is. */
  private Optional<Charset> languageDriver() {
    return Optional.ofNullable(
            Map.of(
                    0x4D, "936", 0x7A, "936", 0x4F, "big5", 0x13, "932", 0xC8, "1250", 0xC9, "1251",
                    0xCA, "1254", 0xCB, "1253", 0x64, "852", 0x65, "866")
                .get(Byte.toUnsignedInt(bytes[29])))
        .flatMap(Source::charset);
  }

  private byte[] allText() {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    fields.forEach(f -> text.write(bytes, f.header(), 11));
    text.write(bytes, headerLength, records * recordLength);
    return text.toByteArray();
  }

  private static Column.Type type(Field field) {
    return switch (field.type()) {
      case 'N', 'F' ->
          field.decimals() == 0 && field.length() < 19 && field.type() == 'N'
              ? Column.Type.INTEGER
              : Column.Type.REAL;
      case 'L' -> Column.Type.BOOLEAN;
      case 'D' -> Column.Type.DATE;
      default -> Column.Type.TEXT;
    };
  }

  private String text(int from, int most, Charset charset) {
    int length = 0;
    while (length < most && bytes[from + length] != 0) {
      length++;
    }
    return new String(bytes, from, length, charset).strip();
  }

  private @Nullable Object value(Field field, int row, Charset charset) {
    String text = text(headerLength + row * recordLength + field.offset(), field.length(), charset);
    try {
      return text.isEmpty()
          ? null
          : switch (type(field)) {
            case INTEGER ->
                text.startsWith("*")
                    ? null
                    : text.contains(".")
                        ? (Object) Double.valueOf(text)
                        : (Object) Long.valueOf(text);
            case REAL -> text.startsWith("*") ? null : Double.valueOf(text.replace(',', '.'));
            case BOOLEAN -> text.equals("?") ? null : "TtYy1".contains(text);
            case DATE ->
                text.matches("0*")
                    ? null
                    : text.replaceFirst("(\\d{4})(\\d\\d)(\\d\\d)", "$1-$2-$3");
            default -> text;
          };
    } catch (NumberFormatException e) {
      throw new Refusal(
          Problem.BAD_VALUE,
          name
              + ", row "
              + (row + 1)
              + ": the numeric field "
              + text(field.header(), 11, charset)
              + " holds '"
              + text
              + "'. Correct it.");
    }
  }
}
