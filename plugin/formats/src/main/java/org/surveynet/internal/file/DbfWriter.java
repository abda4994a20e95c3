package org.surveynet.internal.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.table.LayerBuilder;
import org.surveynet.internal.text.Decimals;
import org.surveynet.internal.text.Progress;

/** A layer's fields as a dBASE table in UTF-8. What the format must cut is reported. */
final class DbfWriter {
  private static final int LONGEST_NAME = 10;
  private static final int LONGEST_TEXT = 254;
  private static final int REAL_WIDTH = 24;

  private record Field(Column column, byte[] name, char type, int width) {}

  private DbfWriter() {}

  static void write(Layer layer, Path file, Progress progress) throws IOException {
    Set<String> taken =
        layer.columns().stream()
            .map(c -> c.name().toLowerCase(Locale.ROOT))
            .collect(Collectors.toCollection(HashSet::new));
    List<Field> fields =
        layer.columns().stream()
            .map(c -> field(c, layer.size(), taken, Source.name(file), progress))
            .toList();
    int recordLength = 1 + fields.stream().mapToInt(Field::width).sum();
    LayerBuilder.requireAtMost(Source.name(file), recordLength, 65_535, "bytes in a row");
    ShapefileWriter.requireSmall((long) recordLength * layer.size(), file);
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
      out.write(header(fields, layer.size(), recordLength));
      byte[] record = new byte[recordLength];
      for (int row = 0; row < layer.size(); row++) {
        Arrays.fill(record, (byte) ' ');
        int at = 1;
        for (Field field : fields) {
          byte[] value = cut(text(field, row), field.width());
          System.arraycopy(
              value,
              0,
              record,
              field.type() == 'N' ? at + field.width() - value.length : at,
              value.length);
          at += field.width();
        }
        out.write(record);
        if (row % 65536 == 0) {
          progress.checkpoint();
        }
      }
      out.write(0x1A);
    }
  }

  private static Field field(
      Column column, int rows, Set<String> taken, String file, Progress progress) {
    String name = column.name();
    if (name.getBytes(UTF_8).length > LONGEST_NAME) {
      name = new String(cut(name, LONGEST_NAME), UTF_8);
      for (int n = 1; !taken.add(name.toLowerCase(Locale.ROOT)); n++) {
        name =
            new String(cut(column.name(), LONGEST_NAME - 1 - String.valueOf(n).length()), UTF_8)
                + "_"
                + n;
      }
      progress.warn(
          file
              + ": the field '"
              + column.name()
              + "' is called '"
              + name
              + "', since a shapefile allows 10 bytes.");
    }
    char type =
        switch (column.type()) {
          case INTEGER, REAL -> 'N';
          case BOOLEAN -> 'L';
          case DATE -> 'D';
          default -> 'C';
        };
    int width =
        type == 'L'
            ? 1
            : type == 'D'
                ? 8
                : column.type() == Column.Type.REAL
                    ? REAL_WIDTH
                    : IntStream.range(0, rows)
                        .map(r -> column.string(r).getBytes(UTF_8).length)
                        .reduce(type == 'N' ? 9 : 24, Math::max);
    if (width > LONGEST_TEXT) {
      progress.warn(
          file
              + ": texts in '"
              + name
              + "' were cut to the 254 bytes that a shapefile allows. A .gpkg keeps them whole.");
    }
    return new Field(column, name.getBytes(UTF_8), type, Math.min(width, LONGEST_TEXT));
  }

  private static byte[] header(List<Field> fields, int rows, int recordLength) {
    LocalDate today = LocalDate.now(ZoneOffset.UTC);
    ByteBuffer header = ByteBuffer.allocate(33 + 32 * fields.size()).order(ByteOrder.LITTLE_ENDIAN);
    header
        .put((byte) 3)
        .put((byte) (today.getYear() - 1900))
        .put((byte) today.getMonthValue())
        .put((byte) today.getDayOfMonth())
        .putInt(rows)
        .putShort((short) header.capacity())
        .putShort((short) recordLength);
    for (int f = 0; f < fields.size(); f++) {
      Field field = fields.get(f);
      header
          .put(32 + 32 * f, field.name())
          .put(43 + 32 * f, (byte) field.type())
          .put(48 + 32 * f, (byte) field.width())
          .put(49 + 32 * f, (byte) (field.column().type() == Column.Type.REAL ? 15 : 0));
    }
    return header.put(header.capacity() - 1, (byte) '\r').array();
  }

  private static String text(Field field, int row) {
    Object value = field.column().get(row);
    if (value instanceof Double number && field.type() == 'N') {
      String shortest = number.toString();
      return shortest.indexOf('E') > 0 && Decimals.plain(number).length() <= REAL_WIDTH
          ? Decimals.plain(number)
          : shortest;
    }
    String text = field.column().string(row);
    return value instanceof Boolean truth && field.type() == 'L'
        ? truth ? "T" : "F"
        : field.type() == 'D' ? text.replace("-", "") : text;
  }

  /** At most so many bytes, ending on a whole character. */
  private static byte[] cut(String text, int most) {
    byte[] bytes = text.getBytes(UTF_8);
    int end = Math.min(bytes.length, most);
    while (end < bytes.length && (bytes[end] & 0xC0) == 0x80) {
      end--;
    }
    return end == bytes.length ? bytes : Arrays.copyOf(bytes, end);
  }
}
