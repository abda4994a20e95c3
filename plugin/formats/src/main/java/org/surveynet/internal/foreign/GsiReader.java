package org.surveynet.internal.foreign;

import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.text.AngleUnit;
import org.surveynet.internal.text.Decimals;

/** Leica GSI-8 and GSI-16 from a total station: coordinates, stations and their sightings. */
final class GsiReader {
  private static final Pattern WORD =
      Pattern.compile("(\\d\\d)[\\d.]{3}([\\d.])([-+])(\\S{8}|\\S{16})");

  /**
   * Measurements and names; then time, instrument and corrections that it has applied; then
   * remarks.
   */
  private static final Pattern KNOWN =
      Pattern.compile("11|16|21|22|3[123]|8[1-8]|1[23789]|25|5[189]|7[1-9]");

  private record Word(char unit, int sign, String data, int line) {}

  private final Tables tables;
  private final Set<String> stations = new LinkedHashSet<>();
  private String station = "";
  private int setup;
  private double instrumentHeight = Double.NaN;
  private double targetHeight = Double.NaN;

  GsiReader(Tables tables) {
    this.tables = tables;
  }

  void read(String text) {
    List<String> lines = text.lines().toList();
    IntStream.range(0, lines.size())
        .filter(i -> !lines.get(i).isBlank())
        .forEach(i -> block(words(lines.get(i), i + 1), i + 1));
    if (tables.points.values().stream().noneMatch(p -> p.text("role").equals("fixed"))) {
      stations.stream()
          .map(id -> tables.point(id, 0))
          .filter(p -> !Double.isNaN(p.number("east")))
          .forEach(p -> p.put("role", "datum"));
    }
    if (!tables.observations.isEmpty()) {
      tables.progress.warn(
          tables.name
              + " does not say which points are known. Records of coordinates alone were taken as"
              + " fixed, or else the stations as datum points. Import the file to set the roles.");
    }
  }

  private Map<Integer, Word> words(String text, int line) {
    Map<Integer, Word> words = new TreeMap<>();
    for (String token : text.strip().replaceFirst("^\\*", "").split("\\s+", -1)) {
      Matcher m = WORD.matcher(token);
      boolean threeDigits =
          m.matches()
              && !m.group(1).equals("11")
              && Character.isDigit(token.charAt(2))
              && m.group(1).matches("33|5[2-7]|39|57");
      if (!m.matches()
          || threeDigits
          || !KNOWN.matcher(m.group(1)).matches()
          || words.put(
                  Integer.valueOf(m.group(1)),
                  new Word(m.group(2).charAt(0), m.group(3).equals("-") ? -1 : 1, m.group(4), line))
              != null) {
        throw tables.error(
            line,
            "the word '"
                + token
                + "' is damaged, repeated or not supported. Code blocks and levelling records are"
                + " not read; export stations with the words 84 to 88.");
      }
    }
    return words;
  }

  private void block(Map<Integer, Word> words, int line) {
    Word named = words.getOrDefault(11, words.get(16));
    boolean sighting = Stream.of(21, 22, 31, 32, 33).anyMatch(words::containsKey);
    boolean setsUp = !sighting && Stream.of(16, 84, 88).anyMatch(words::containsKey);
    if (named == null
        || !(sighting || setsUp || words.containsKey(81) || words.containsKey(83))
        || (sighting && station.isEmpty())) {
      throw tables.error(
          line,
          "expected a named point with coordinates, a station (words 84 to 88), or a sighting after"
              + " a station.");
    }
    String id = text(named);
    instrumentHeight = words.containsKey(88) || setsUp ? length(words.get(88)) : instrumentHeight;
    targetHeight = words.containsKey(87) ? length(words.get(87)) : targetHeight;
    Tables.Row point =
        tables
            .point(id, line)
            .put(
                "remark",
                words.entrySet().stream()
                    .filter(e -> e.getKey() / 10 == 7)
                    .map(e -> text(e.getValue()))
                    .filter(t -> !t.equals("0"))
                    .collect(Collectors.joining(" ")));
    int first = setsUp ? 84 : 81;
    if (!point.text("role").equals("fixed") && (!sighting || Double.isNaN(point.number("east")))) {
      point
          .put("east", length(words.get(first)))
          .put("north", length(words.get(first + 1)))
          .put("height", length(words.get(first + 2)))
          .put("role", sighting || setsUp ? null : "fixed");
    }
    if (setsUp) {
      station = id;
      stations.add(id);
      setup++;
    } else if (sighting) {
      sight(id, words, line);
    }
  }

  /**
   * The horizontal distance and height difference are derived values where slope and zenith are
   * there.
   */
  private void sight(String target, Map<Integer, Word> words, int line) {
    Optional.ofNullable(words.get(21)).ifPresent(w -> add(target, line, "direction", angle(w)));
    Optional.ofNullable(words.get(22))
        .ifPresent(
            w ->
                add(target, line, "zenith", angle(w))
                    .put("hi", instrumentHeight)
                    .put("ht", targetHeight));
    boolean slope = length(words.get(31)) > 0 && (words.containsKey(22) || !words.containsKey(32));
    if (slope) {
      add(target, line, "slope", Decimals.fixed(length(words.get(31)), 6))
          .put("hi", instrumentHeight)
          .put("ht", targetHeight);
    } else if (length(words.get(32)) > 0) {
      add(target, line, "distance", Decimals.fixed(length(words.get(32)), 6));
    }
    if (words.containsKey(33) && !words.containsKey(22)) {
      add(target, line, "dh", Decimals.fixed(length(words.get(33)), 6)).put("enabled", false);
      tables.progress.warn(
          tables.name
              + ": height differences (word 33) are disabled, since the file does not say whether"
              + " they run from mark to mark.");
    }
  }

  private Tables.Row add(String target, int line, String kind, String value) {
    return tables
        .observation(kind, station, target, line)
        .put("value", value)
        .put("setup", String.valueOf(setup));
  }

  private static String text(Word word) {
    return word.data().replaceFirst("^0+(?=.)", "");
  }

  private long digits(Word word) {
    if (!word.data().matches("\\d+")) {
      throw tables.error(word.line(), "'" + word.data() + "' is not a number.");
    }
    return word.sign() * Long.parseLong(word.data());
  }

  private double length(@Nullable Word word) {
    if (word == null || word.data().matches("0*-+")) {
      return Double.NaN;
    }
    if (word.unit() == '1' || word.unit() == '7') {
      tables.progress.warn(
          tables.name + ": feet were taken as international feet and converted to metres.");
    }
    return switch (word.unit()) {
      case '0', '.' -> digits(word) / 1e3;
      case '6' -> digits(word) / 1e4;
      case '8' -> digits(word) / 1e5;
      case '1' -> digits(word) / 1e3 * 0.3048;
      case '7' -> digits(word) / 1e4 * 0.3048;
      default ->
          throw tables.error(word.line(), "the unit " + word.unit() + " is not one of length.");
    };
  }

  private String angle(Word word) {
    String number = BigDecimal.valueOf(digits(word), word.unit() == '5' ? 4 : 5).toPlainString();
    if (word.unit() == '2') {
      tables.settings.put("angle_unit", "gon");
    }
    return switch (word.unit()) {
      case '2' -> tables.angle(number, AngleUnit.GON, word.line());
      case '3' -> tables.angle(number, AngleUnit.DEG, word.line());
      case '4' -> tables.angle(number, AngleUnit.DMS, word.line());
      case '5' -> tables.angle(number + "mil", AngleUnit.DEG, word.line());
      default ->
          throw tables.error(word.line(), "the unit " + word.unit() + " is not one of angle.");
    };
  }
}
