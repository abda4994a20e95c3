package org.surveynet.internal.shapefile;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.surveynet.internal.table.Column;

/**
 * A field as the header of a dBASE table describes it.
 *
 * @param header where its description lies in the file; it begins with the name
 * @param offset where its value lies in a record
 */
record DbfField(int header, char code, int offset, int length, int decimals) {
  static final int NAME_BYTES = 11;
  static final int LANGUAGE_DRIVER = 29;

  /** From the beginning of a file, as far as that holds them. */
  static List<DbfField> all(ByteBuffer file) {
    List<DbfField> fields = new ArrayList<>();
    int end =
        file.limit() < 32
            ? 0
            : Math.min(
                file.limit(), Short.toUnsignedInt(file.order(ByteOrder.LITTLE_ENDIAN).getShort(8)));
    int offset = 1;
    for (int at = 32; at + 32 <= end && file.get(at) != '\r'; at += 32) {
      int length = Byte.toUnsignedInt(file.get(at + 16));
      fields.add(new DbfField(at, (char) file.get(at + 11), offset, length, file.get(at + 17)));
      offset += length;
    }
    return fields;
  }

  String name(ByteBuffer file, Charset charset) {
    byte[] name = new byte[NAME_BYTES];
    file.get(header, name);
    return new String(name, charset).split("\0", 2)[0].strip();
  }

  Column.Type type() {
    return switch (code) {
      case 'N', 'F' ->
          decimals == 0 && length < 19 && code == 'N' ? Column.Type.INTEGER : Column.Type.REAL;
      case 'L' -> Column.Type.BOOLEAN;
      case 'D' -> Column.Type.DATE;
      default -> Column.Type.TEXT;
    };
  }
}
