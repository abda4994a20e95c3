package org.surveynet.internal.foreign;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.surveynet.internal.cells.Cells;
import org.surveynet.internal.file.FileNames;
import org.surveynet.internal.file.Source;
import org.surveynet.internal.records.SourceLine;
import org.surveynet.internal.table.SizeLimit;
import org.surveynet.internal.text.AngleUnit;
import org.surveynet.internal.text.Refusal;

/** One line of a STAR*NET file, taken apart: its code, its words and its description. */
record StarNetLine(SourceLine place, String code, Deque<String> words, String description) {
  private static final SizeLimit LEVELS = new SizeLimit(8, "size.include_levels");
  private static final SizeLimit FILES = new SizeLimit(1000, "size.included_files");

  /** The lines of a file, with those of the files that it includes. */
  static List<StarNetLine> of(Path file, Source source) {
    List<StarNetLine> lines = new ArrayList<>();
    read(file, source, 0, new int[1], lines);
    return lines;
  }

  private static void read(
      Path file, Source source, int depth, int[] files, List<StarNetLine> lines) {
    LEVELS.check(FileNames.name(file), depth);
    FILES.check(FileNames.name(file), ++files[0]);
    List<String> texts = source.text(file).lines().toList();
    for (int i = 0; i < texts.size(); i++) {
      String[] parts = texts.get(i).split("#", 2)[0].split("'", 2);
      Deque<String> words =
          Arrays.stream(Cells.trim(parts[0]).split("[\\s,]+", -1))
              .filter(w -> !w.isEmpty())
              .flatMap(w -> w.matches("[!*&]+") ? Arrays.stream(w.split("", 0)) : Stream.of(w))
              .collect(Collectors.toCollection(ArrayDeque::new));
      if (words.isEmpty()) {
        continue;
      }
      StarNetLine line =
          new StarNetLine(
              new SourceLine(FileNames.name(file), i + 1),
              words.remove().toUpperCase(Locale.ROOT),
              words,
              parts.length > 1 ? parts[1].strip() : "");
      if (line.isOption(".INCLUDE")) {
        read(line.included(file), source, depth + 1, files, lines);
      } else {
        lines.add(line);
      }
    }
  }

  private Path included(Path from) {
    String name = String.join(" ", words).replace("\"", "").replace('\\', '/');
    try {
      if (name.isEmpty() || name.startsWith("/") || name.contains(":")) {
        throw error("starnet.include_path");
      }
      return from.resolveSibling(name.contains(".") ? name : name + ".dat");
    } catch (InvalidPathException e) {
      throw error("starnet.not_a_file_name", name);
    }
  }

  /** Options may be shortened. */
  boolean isOption(String name) {
    return code.length() >= 3 && name.startsWith(code);
  }

  Refusal error(String key, Object... arguments) {
    return place.error(key, arguments);
  }

  String next() {
    if (words.isEmpty()) {
      throw error("starnet.incomplete", code);
    }
    return words.remove();
  }

  /** The next word as a value; empty where a plan leaves it out. */
  String value() {
    if (words.isEmpty() || words.getFirst().matches("[!*&]|.*/.*")) {
      return "";
    }
    return words.remove().replace("?", "");
  }

  double number(String word) {
    if (!AngleUnit.isBare(word) || word.length() > 30) {
      throw error("record.no_number", word);
    }
    return Double.parseDouble(word);
  }

  /** So many names joined by hyphens. */
  List<String> names(int count) {
    String word = next();
    List<String> names = List.of(word.split("-", -1));
    if (names.size() != count || names.contains("")) {
      throw error("starnet.names_expected", count, word);
    }
    return names;
  }

  void requireEnd() {
    if (!words.isEmpty()) {
      throw error("starnet.item_too_many", words.getFirst());
    }
  }
}
