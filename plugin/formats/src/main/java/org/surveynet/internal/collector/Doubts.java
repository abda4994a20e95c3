package org.surveynet.internal.collector;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.surveynet.internal.records.SourceLine;
import org.surveynet.internal.records.SurveyRecords;
import org.surveynet.internal.text.Argument;

/** Warnings about lines of one file. The same warning for many lines is given once. */
final class Doubts {
  private record Doubt(String key, List<Object> arguments) {}

  private final Map<Doubt, Set<Integer>> lines = new LinkedHashMap<>();

  /**
   * In the key's text, 0 is the file, 1 the count of lines, 2 their numbers, 3 the first of these.
   */
  void add(SourceLine line, String key, Object... arguments) {
    lines
        .computeIfAbsent(new Doubt(key, List.of(arguments)), doubt -> new TreeSet<>())
        .add(line.number());
  }

  /** A record that might change a result, and that the reader does not know or does not use. */
  void notRead(SourceLine line, String type) {
    add(line, "collector.not_read", type.length() > 24 ? type.substring(0, 24) : type);
  }

  /** A correction or convention, as the file spells it. */
  void notApplied(SourceLine line, String setting) {
    add(line, "collector.not_applied", setting);
  }

  /** The collector's factor from ground to grid, which may be empty. */
  void scale(SourceLine line, String word) {
    if (!word.isEmpty() && line.decimal(word) != 1) {
      add(line, "collector.scale", word);
    }
  }

  void tell(SurveyRecords records) {
    lines.forEach(
        (doubt, numbers) -> {
          Argument list = Argument.list(numbers.stream().map(n -> Argument.number(n)).toList());
          records.warn(
              doubt.key(),
              Stream.concat(Stream.of(numbers.size(), list), doubt.arguments().stream()).toArray());
        });
  }
}
