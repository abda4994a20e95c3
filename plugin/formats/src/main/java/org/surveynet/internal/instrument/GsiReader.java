package org.surveynet.internal.instrument;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.network.Kind;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.records.ObservationRecord;
import org.surveynet.internal.records.PointRecord;
import org.surveynet.internal.records.RecordedValue;
import org.surveynet.internal.records.SourceLine;
import org.surveynet.internal.records.SurveyRecords;
import org.surveynet.internal.text.AngleUnit;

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

  private record Word(char unit, int sign, String data, SourceLine line) {}

  private final SurveyRecords records;
  private final List<PointRecord> stations = new ArrayList<>();
  private String station = "";
  private int setup;
  private double instrumentHeight = Double.NaN;
  private double targetHeight = Double.NaN;

  GsiReader(SurveyRecords records) {
    this.records = records;
  }

  void read(String text) {
    List<String> lines = text.lines().toList();
    IntStream.range(0, lines.size())
        .filter(i -> !lines.get(i).isBlank())
        .forEach(i -> block(words(lines.get(i), records.line(i + 1)), records.line(i + 1)));
    if (records.points().stream().noneMatch(point -> point.role == Role.FIXED)) {
      stations.stream()
          .filter(point -> point.has(Point.EAST))
          .forEach(point -> point.role = Role.DATUM);
    }
    if (!records.observations().isEmpty()) {
      records.warn("gsi.roles_assumed");
    }
  }

  private Map<Integer, Word> words(String text, SourceLine line) {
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
        throw line.error("gsi.bad_word", token);
      }
    }
    return words;
  }

  private void block(Map<Integer, Word> words, SourceLine line) {
    Word named = words.getOrDefault(11, words.get(16));
    boolean sighting = Stream.of(21, 22, 31, 32, 33).anyMatch(words::containsKey);
    boolean setsUp = !sighting && Stream.of(16, 84, 88).anyMatch(words::containsKey);
    if (named == null
        || !(sighting || setsUp || words.containsKey(81) || words.containsKey(83))
        || (sighting && station.isEmpty())) {
      throw line.error("gsi.bad_block");
    }
    String id = text(named);
    instrumentHeight = words.containsKey(88) || setsUp ? length(words.get(88)) : instrumentHeight;
    targetHeight = words.containsKey(87) ? length(words.get(87)) : targetHeight;
    PointRecord point = records.point(id, line);
    point.setRemark(
        words.entrySet().stream()
            .filter(e -> e.getKey() / 10 == 7)
            .map(e -> text(e.getValue()))
            .filter(t -> !t.equals("0"))
            .collect(Collectors.joining(" ")));
    int first = setsUp ? 84 : 81;
    if (point.role != Role.FIXED && (!sighting || !point.has(Point.EAST))) {
      for (int axis = 0; axis < 3; axis++) {
        point.setCoordinate(axis, length(words.get(first + axis)));
      }
      point.role = sighting || setsUp ? point.role : Role.FIXED;
    }
    if (setsUp) {
      station = id;
      stations.add(point);
      setup++;
    } else if (sighting) {
      sight(id, words, line);
    }
  }

  /**
   * The horizontal distance and height difference are derived values where slope and zenith are
   * there.
   */
  private void sight(String target, Map<Integer, Word> words, SourceLine line) {
    Optional.ofNullable(words.get(21)).ifPresent(w -> add(target, line, Kinds.DIRECTION, angle(w)));
    Optional.ofNullable(words.get(22))
        .ifPresent(w -> mount(add(target, line, Kinds.ZENITH, angle(w))));
    boolean slope = length(words.get(31)) > 0 && (words.containsKey(22) || !words.containsKey(32));
    if (slope) {
      mount(add(target, line, Kinds.SLOPE, RecordedValue.length(length(words.get(31)), 6)));
    } else if (length(words.get(32)) > 0) {
      add(target, line, Kinds.DISTANCE, RecordedValue.length(length(words.get(32)), 6));
    }
    if (words.containsKey(33) && !words.containsKey(22)) {
      add(target, line, Kinds.DH, RecordedValue.length(length(words.get(33)), 6)).enabled = false;
      records.warn("gsi.heights_disabled");
    }
  }

  private ObservationRecord add(String target, SourceLine line, Kind kind, RecordedValue value) {
    ObservationRecord observation = records.observe(kind, station, target, line);
    observation.value = value;
    observation.setup = setup;
    return observation;
  }

  private void mount(ObservationRecord observation) {
    observation.instrumentHeight = instrumentHeight;
    observation.targetHeight = targetHeight;
  }

  private static String text(Word word) {
    return word.data().replaceFirst("^0+(?=.)", "");
  }

  private long digits(Word word) {
    if (!word.data().matches("\\d+")) {
      throw word.line().error("record.no_number", word.data());
    }
    return word.sign() * Long.parseLong(word.data());
  }

  private double length(@Nullable Word word) {
    if (word == null || word.data().matches("0*-+")) {
      return Double.NaN;
    }
    if (word.unit() == '1' || word.unit() == '7') {
      records.warn("gsi.feet");
    }
    return switch (word.unit()) {
      case '0', '.' -> digits(word) / 1e3;
      case '6' -> digits(word) / 1e4;
      case '8' -> digits(word) / 1e5;
      case '1' -> digits(word) / 1e3 * 0.3048;
      case '7' -> digits(word) / 1e4 * 0.3048;
      default -> throw word.line().error("gsi.not_a_length_unit", String.valueOf(word.unit()));
    };
  }

  private RecordedValue angle(Word word) {
    String number = BigDecimal.valueOf(digits(word), word.unit() == '5' ? 4 : 5).toPlainString();
    if (word.unit() == '2') {
      records.set("angle_unit", "gon");
    }
    return switch (word.unit()) {
      case '2' -> word.line().angle(number, AngleUnit.GON);
      case '3' -> word.line().angle(number, AngleUnit.DEG);
      case '4' -> word.line().angle(number, AngleUnit.DMS);
      case '5' -> word.line().angle(number + "mil", AngleUnit.DEG);
      default -> throw word.line().error("gsi.not_an_angle_unit", String.valueOf(word.unit()));
    };
  }
}
