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
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.cells.Cells;
import org.surveynet.internal.file.Source;
import org.surveynet.internal.table.LayerBuilder;
import org.surveynet.internal.text.AngleUnit;
import org.surveynet.internal.text.Refusal;

/** One line of a STAR*NET file, taken apart: its code, its words and its description. */
record StarNetLine(String file, int number, String code, Deque<String> words, String description) {
  private static final int DEEPEST = 8;
  private static final int MOST_FILES = 1000;

  /** The lines of a file, with those of the files that it includes. */
  static List<StarNetLine> of(Path file, Source source) {
    List<StarNetLine> lines = new ArrayList<>();
    read(file, source, 0, new int[1], lines);
    return lines;
  }

  private static void read(
      Path file, Source source, int depth, int[] files, List<StarNetLine> lines) {
    LayerBuilder.requireAtMost(Source.name(file), depth, DEEPEST, "levels of .INCLUDE");
    LayerBuilder.requireAtMost(Source.name(file), ++files[0], MOST_FILES, "included files");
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
              Source.name(file),
              i + 1,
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
        throw error("name the included file by its path from this file's folder.");
      }
      return from.resolveSibling(name.contains(".") ? name : name + ".dat");
    } catch (InvalidPathException e) {
      throw error("'" + name + "' is not a file name.");
    }
  }

  /** Options may be shortened. */
  boolean isOption(String name) {
    return code.length() >= 3 && name.startsWith(code);
  }

  Refusal error(String message) {
    return new Refusal(Problem.BAD_VALUE, file + ", line " + number + ": " + message);
  }

  String next() {
    if (words.isEmpty()) {
      throw error("the " + code + " record is incomplete.");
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
      throw error("'" + word + "' is not a number.");
    }
    return Double.parseDouble(word);
  }

  /** So many names joined by hyphens. */
  List<String> names(int count) {
    String word = next();
    List<String> names = List.of(word.split("-", -1));
    if (names.size() != count || names.contains("")) {
      throw error("expected " + count + " names joined by hyphens, not '" + word + "'.");
    }
    return names;
  }

  void requireEnd() {
    if (!words.isEmpty()) {
      throw error(
          "'"
              + words.getFirst()
              + "' is one item too many. If the file is three-dimensional, put .3D at its top.");
    }
  }
}
