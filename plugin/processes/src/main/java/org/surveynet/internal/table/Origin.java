package org.surveynet.internal.table;

import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import org.surveynet.internal.text.Message;

/**
 * Where a layer came from, as its user knows it.
 *
 * @param name such as "points.csv" or "job.gpkg, layer points"
 * @param number from a row's index to the number that the user sees beside it
 * @param file from a row's index to the file that holds it, where a layer is joined from several
 */
public record Origin(
    Message name, Numbering numbering, IntToLongFunction number, IntFunction<Message> file) {

  /** For a layer whose rows lie in one place. */
  public Origin(Message name, Numbering numbering, IntToLongFunction number) {
    this(name, numbering, number, row -> name);
  }

  /** What the numbers count. */
  public enum Numbering {
    ROW("place.row", "place.row_alone"),
    LINE("place.line", "place.line_alone"),
    FEATURE("place.feature", "place.feature_alone");

    private final String key;
    private final String keyAlone;

    Numbering(String key, String keyAlone) {
      this.key = key;
      this.keyAlone = keyAlone;
    }

    /** Such as "job.gsi, line 12". */
    public Message place(Message source, long number) {
      return Message.of(key, source, Long.toString(number));
    }
  }

  /** Rows counted from 1. */
  public static Origin of(Message name) {
    return new Origin(name, Numbering.ROW, row -> row + 1L);
  }

  Message where(int row) {
    return numbering.place(file.apply(row), number.applyAsLong(row));
  }

  Message row(int row) {
    return Message.of(numbering.keyAlone, Long.toString(number.applyAsLong(row)));
  }

  Origin select(int[] rows) {
    return new Origin(
        name, numbering, row -> number.applyAsLong(rows[row]), row -> file.apply(rows[row]));
  }
}
