package org.surveynet.internal.shapefile;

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
import org.surveynet.internal.file.FileNames;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.table.SizeLimit;
import org.surveynet.internal.text.Decimals;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;

/** A layer's fields as a dBASE table in UTF-8. What the format must cut is reported. */
final class DbfWriter {
  private static final int LONGEST_NAME = 10;
  private static final int LONGEST_TEXT = 254;
  private static final int REAL_WIDTH = 24;
  private static final int REAL_DECIMALS = 15;
  private static final int LEAST_TEXT_WIDTH = 24;
  private static final int LEAST_WHOLE_WIDTH = 9;
  private static final SizeLimit ROW_BYTES = new SizeLimit(65_535, "size.row_bytes");

  private record Field(Column column, byte[] name, char type, int width) {}

  private DbfWriter() {}

  /** Whether a field is laid out as this class lays them out. */
  static boolean couldWrite(DbfField field) {
    return switch (field.code()) {
      case 'C' -> field.length() >= LEAST_TEXT_WIDTH;
      case 'N' ->
          field.decimals() == 0
              ? field.length() >= LEAST_WHOLE_WIDTH
              : field.length() == REAL_WIDTH && field.decimals() == REAL_DECIMALS;
      default -> field.code() == 'L' || field.code() == 'D';
    };
  }

  static void write(Layer layer, Path file, Progress progress) throws IOException {
    Set<String> taken =
        layer.columns().stream()
            .map(c -> c.name().toLowerCase(Locale.ROOT))
            .collect(Collectors.toCollection(HashSet::new));
    List<Field> fields =
        layer.columns().stream()
            .map(c -> field(c, layer.size(), taken, FileNames.name(file), progress))
            .toList();
    int recordLength = 1 + fields.stream().mapToInt(Field::width).sum();
    ROW_BYTES.check(FileNames.name(file), recordLength);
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
      progress.warn(Message.of("shapefile.field_renamed", file, column.name(), name));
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
                        .reduce(type == 'N' ? LEAST_WHOLE_WIDTH : LEAST_TEXT_WIDTH, Math::max);
    if (width > LONGEST_TEXT) {
      progress.warn(Message.of("shapefile.texts_cut", file, name));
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
          .put(49 + 32 * f, (byte) (field.column().type() == Column.Type.REAL ? REAL_DECIMALS : 0));
    }
    return header.put(header.capacity() - 1, (byte) '\r').array();
  }

  private static String text(Field field, int row) {
    Column column = field.column();
    if (field.type() == 'N' && column.values().onlyReals()) {
      double number = column.number(row);
      return Double.isNaN(number) ? "" : digits(number);
    }
    Object value = column.get(row);
    if (value instanceof Double number && field.type() == 'N') {
      return digits(number);
    }
    String text = value instanceof String own ? own : column.string(row);
    return value instanceof Boolean truth && field.type() == 'L'
        ? truth ? "T" : "F"
        : field.type() == 'D' ? text.replace("-", "") : text;
  }

  /** The fewest that give the number back, without an exponent where the field has room. */
  private static String digits(double number) {
    String shortest = Double.toString(number);
    return shortest.indexOf('E') > 0 && Decimals.plain(number).length() <= REAL_WIDTH
        ? Decimals.plain(number)
        : shortest;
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
