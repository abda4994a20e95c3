package org.surveynet.internal.foreign;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.cells.Cells;
import org.surveynet.internal.file.FileNames;
import org.surveynet.internal.file.Source;
import org.surveynet.internal.records.SourceLine;
import org.surveynet.internal.records.SurveyRecords;
import org.surveynet.internal.table.SizeLimit;
import org.surveynet.internal.text.Refusal;

/**
 * One line of a STAR*NET file, taken apart: its code, its words and its description.
 *
 * @param code in capitals; that of an option is written out in full
 * @param depth how many files include it
 */
record StarNetLine(
    SourceLine place, int depth, String code, Deque<String> words, String description) {
  private static final SizeLimit LEVELS = new SizeLimit(8, "size.include_levels");
  private static final SizeLimit FILES = new SizeLimit(1000, "size.included_files");

  /** Also those that are not read, since they decide whether a shortened name is ambiguous. */
  private static final List<String> OPTIONS =
      List.of(
          (".2D .3D .3REDUCE .ADDCENTERING .ALIAS .COPYINPUT .CURVE .DATA .DELTA .DESCRIPTION .EDM"
                  + " .ELEVATION .ELLIPSE .GPS .GRID .INCLUDE .INSTRUMENT .LONGITUDE .LOSTSTATIONS"
                  + " .LWEIGHT .MAPMODE .MEASURED .MULTIPLIER .NORMALIZE .ORDER .PRISM .PTOLERANCE"
                  + " .REDUCED .REFRACTION .RELATIVE .SCALE .SEPARATOR .UNITS .VLEVEL")
              .split(" ", -1));

  /**
   * The lines of a file, with those of the files that it includes and without those switched off.
   */
  static List<StarNetLine> of(Path file, Source source, SurveyRecords records) {
    List<StarNetLine> lines = new ArrayList<>();
    read(file, source, 0, new int[1], lines, records);
    return lines;
  }

  private static void read(
      Path file,
      Source source,
      int depth,
      int[] files,
      List<StarNetLine> lines,
      SurveyRecords records) {
    LEVELS.check(FileNames.name(file), depth);
    FILES.check(FileNames.name(file), ++files[0]);
    List<String> texts = source.text(file).lines().toList();
    boolean on = true;
    for (int i = 0; i < texts.size(); i++) {
      StarNetLine line = parse(texts.get(i), new SourceLine(FileNames.name(file), i + 1), depth);
      if (line == null) {
        continue;
      }
      if (line.code.equals(".DATA")) {
        on = line.switchedOn();
      } else if (!on) {
        records.passOver(".DATA OFF");
      } else {
        lines.add(line);
        if (line.code.equals(".INCLUDE")) {
          read(line.included(file), source, depth + 1, files, lines, records);
        }
      }
    }
  }

  private static @Nullable StarNetLine parse(String text, SourceLine place, int depth) {
    String[] parts = text.split("#", 2)[0].split("'", 2);
    Deque<String> words =
        Arrays.stream(Cells.trim(parts[0]).split("[\\s,]+", -1))
            .filter(w -> !w.isEmpty())
            .flatMap(w -> w.matches("[!*&]+") ? Arrays.stream(w.split("", 0)) : Stream.of(w))
            .collect(Collectors.toCollection(ArrayDeque::new));
    if (words.isEmpty()) {
      return null;
    }
    String code = words.remove().toUpperCase(Locale.ROOT);
    return new StarNetLine(
        place,
        depth,
        code.startsWith(".") ? inFull(code, OPTIONS) : code,
        words,
        parts.length > 1 ? parts[1].strip() : "");
  }

  /** The one name that begins with a word, or else the word. */
  static String inFull(String word, Collection<String> names) {
    List<String> fitting = names.stream().filter(name -> name.startsWith(word)).toList();
    return fitting.size() == 1 ? fitting.get(0) : word;
  }

  private Path included(Path from) {
    String name = String.join(" ", words).replace("\"", "").replace('\\', '/');
    if (name.isEmpty() || name.startsWith("/") || name.contains(":")) {
      throw error("starnet.include_path");
    }
    return beside(from, name.contains(".") ? name : name + ".dat", place);
  }

  /** A file by its path from another's folder, in any letter case, as Windows finds it. */
  static Path beside(Path from, String name, SourceLine place) {
    try {
      Path file = from.resolveSibling(name);
      return Files.exists(file)
          ? file
          : siblings(file).stream()
              .filter(f -> FileNames.name(f).equalsIgnoreCase(FileNames.name(file)))
              .findFirst()
              .orElse(file);
    } catch (InvalidPathException e) {
      throw place.error("starnet.not_a_file_name", name);
    }
  }

  /** The files of a file's folder; none if it cannot be listed. */
  static List<Path> siblings(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    try {
      return folder == null
          ? List.of()
          : FileNames.entries(folder).stream().filter(Files::isRegularFile).toList();
    } catch (IOException e) {
      return List.of();
    }
  }

  /** The words of an option, in capitals and written out where they are among the keywords. */
  List<String> keywords(String... known) {
    return words.stream().map(w -> inFull(w.toUpperCase(Locale.ROOT), List.of(known))).toList();
  }

  /** Of an option that takes ON or OFF; without either it is on. */
  boolean switchedOn() {
    List<String> keywords = keywords("ON", "OFF");
    if (keywords.size() > 1 || !Set.of("ON", "OFF").containsAll(keywords)) {
      throw unsupported();
    }
    return !keywords.contains("OFF");
  }

  Refusal unsupported() {
    return error("starnet.option_unsupported", (code + " " + String.join(" ", words)).strip());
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

  /** Takes instrument and target height from the end of the line; null if it has none. */
  double @Nullable [] heights(double metres) {
    return words.isEmpty() || !words.getLast().contains("/")
        ? null
        : Arrays.stream(words.removeLast().split("/", 2))
            .mapToDouble(word -> metres * number(word))
            .toArray();
  }

  double number(String word) {
    return place.decimal(word);
  }

  /** The one number of an option, which must be above zero; without it, the default. */
  double positive(double fallback) {
    double value = words.isEmpty() ? fallback : number(words.getFirst());
    if (words.size() > 1 || value <= 0) {
      throw unsupported();
    }
    return value;
  }

  void requireEnd() {
    if (!words.isEmpty()) {
      throw error("starnet.item_too_many", words.getFirst());
    }
  }
}
