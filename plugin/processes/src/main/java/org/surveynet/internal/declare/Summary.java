package org.surveynet.internal.declare;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The rows of a result's summary that have a value, by key and in order. */
public record Summary(Map<String, String> rows) {
  public boolean has(String key) {
    return rows.containsKey(key);
  }

  /** Empty where there is no such row. */
  public String text(String key) {
    return rows.getOrDefault(key, "");
  }

  /** NaN where there is no such row. */
  public double number(String key) {
    return Double.parseDouble(rows.getOrDefault(key, "NaN"));
  }

  /** The rows name_1, name_2 and so on. */
  public List<String> numbered(String name) {
    return IntStream.iterate(1, k -> has(name + "_" + k), k -> k + 1)
        .mapToObj(k -> text(name + "_" + k))
        .toList();
  }
}
