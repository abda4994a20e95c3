package org.surveynet.internal.collector;

import java.util.Arrays;
import java.util.List;
import org.surveynet.internal.records.SourceLine;

/** Fields by their place between commas. */
record CommaFields(List<String> fields, SourceLine line) {
  static CommaFields of(String text, SourceLine line) {
    return new CommaFields(Arrays.stream(text.split(",", -1)).map(String::strip).toList(), line);
  }

  /** Empty beyond the last. */
  String get(int index) {
    return index < fields.size() ? fields.get(index) : "";
  }

  /** Refuses a record that is cut short, or whose fields have moved since a comma was lost. */
  CommaFields atLeast(int count) {
    if (fields.size() < count) {
      throw line.error("collector.incomplete");
    }
    return this;
  }

  /** Refuses a record whose fields have moved since a comma was added. */
  CommaFields atMost(int count) {
    fields.stream()
        .skip(count)
        .filter(field -> !field.isEmpty())
        .findFirst()
        .ifPresent(
            field -> {
              throw line.error("collector.bad_field", field);
            });
    return this;
  }
}
