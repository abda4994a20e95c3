package org.surveynet.internal.collector;

import java.util.regex.Pattern;
import org.surveynet.internal.records.SourceLine;

/** A line of an SDR file, whose fields are taken from left to right by their widths. */
final class SdrRecord {
  /** Columns are bytes, and a Chinese character has two. */
  private static final Pattern WIDE = Pattern.compile("[\\u2E80-\\uD7FF\\uE000-\\uFFEF]");

  final SourceLine line;
  private final String columns;
  private final boolean shortFields;
  private int next = 4;

  SdrRecord(String text, boolean shortFields, SourceLine line) {
    columns = WIDE.matcher(text).replaceAll("$0\0");
    this.shortFields = shortFields;
    this.line = line;
  }

  String type() {
    return cut(0, 2);
  }

  /** How the record came about, such as KI for keyed in. */
  String source() {
    return cut(2, 4);
  }

  String field(int width) {
    next += width;
    return cut(next - width, next);
  }

  String point() {
    return field(shortFields ? 4 : 16);
  }

  /** Empty if it was not measured. */
  String real() {
    return field(shortFields ? 10 : 16);
  }

  String rest() {
    return cut(next, columns.length());
  }

  private String cut(int from, int to) {
    return from >= columns.length()
        ? ""
        : columns.substring(from, Math.min(to, columns.length())).replace("\0", "").strip();
  }
}
