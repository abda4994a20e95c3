package org.surveynet.internal.collector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.surveynet.internal.records.SourceLine;

/**
 * A line of an RW5 file: a type, fields that start with a code of two characters, and after {@code
 * --} a description that may hold commas.
 */
record Rw5Record(String type, List<String> fields, String description, SourceLine line) {
  static Rw5Record of(String text, SourceLine line) {
    int note = text.indexOf(",--");
    List<String> parts =
        Arrays.stream((note < 0 ? text : text.substring(0, note)).split(",", -1))
            .map(String::stripLeading)
            .toList();
    return new Rw5Record(
        parts.get(0).strip(),
        parts.stream().skip(1).filter(field -> !field.isEmpty()).toList(),
        note < 0 ? "" : text.substring(note + 3).strip(),
        line);
  }

  /** Empty if the field is, or is absent. */
  String get(String code) {
    return fields.stream()
        .filter(field -> field.startsWith(code))
        .findFirst()
        .map(field -> field.substring(code.length()).strip())
        .orElse("");
  }

  boolean has(String code) {
    return !get(code).isEmpty();
  }

  /**
   * Refuses a field of another code, or one that is there twice, since it may be a damaged reading.
   *
   * @param groups each the codes of which one may be there, parted by bars
   */
  void allow(String... groups) {
    List<String> free = new ArrayList<>(List.of(groups));
    for (String field : fields) {
      String code = (field + " ").substring(0, 2);
      if (!free.removeIf(group -> ("|" + group + "|").contains("|" + code + "|"))) {
        throw line.error("collector.bad_field", field);
      }
    }
  }

  Position position(Units units) {
    return Position.of(get("E "), get("N "), get("EL"), units, line);
  }
}
