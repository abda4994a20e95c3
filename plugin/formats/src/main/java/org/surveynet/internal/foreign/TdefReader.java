package org.surveynet.internal.foreign;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.surveynet.internal.file.Source;
import org.surveynet.internal.records.RecordedVector;
import org.surveynet.internal.records.SourceLine;
import org.surveynet.internal.records.SurveyRecords;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Refusal;

/** Reads the sections of a TDEF file. Items are counted from 0, after the equals sign. */
final class TdefReader {
  private static final Pattern DEGREES = Pattern.compile("([-+]?[\\d.]+)([NSEW]?)");

  private final SurveyRecords records;
  private final Baselines baselines;
  private final Map<String, String> general = new HashMap<>();
  private final Map<String, SourceLine> stated = new HashMap<>();
  private final Map<String, Integer> unread = new LinkedHashMap<>();

  TdefReader(SurveyRecords records, Source source) {
    this.records = records;
    baselines = new Baselines(records, source);
  }

  void read(List<String> texts) {
    String section = "";
    for (int i = 0; i < texts.size(); i++) {
      String text = texts.get(i).stripLeading();
      SourceLine line = records.line(i + 1);
      String[] parts = text.split("=", 2);
      String key = text.isBlank() ? "" : parts[0].strip();
      if (text.startsWith("[")) {
        section = text.strip();
      } else if (parts.length == 2
          && section.equalsIgnoreCase("[General]")
          && !key.equals("Vector")) {
        general.put(key, key.equals("Separator") ? parts[1] : parts[1].strip());
        stated.put(key, line);
      } else if (parts.length == 2) {
        record(section, key, parts[1], line);
      } else if (!key.isEmpty()) {
        records.orLeaveOut(
            () -> {
              throw line.error("tdef.no_record");
            });
      }
    }
    if (!unread.isEmpty()) {
      records.warn(
          "tdef.unread",
          Argument.all(
              unread.entrySet().stream()
                  .map(e -> Message.of("record.count", e.getKey(), e.getValue()))
                  .toList()));
    }
    baselines.finish(
        general.getOrDefault("ProjCoordinateSystem", "")
            + " "
            + general.getOrDefault("ProjCoordinateZone", ""));
  }

  private void record(String section, String key, String text, SourceLine line) {
    String separator = general.getOrDefault("Separator", ":");
    List<String> items =
        Arrays.stream(
                text.split(
                    Pattern.quote(separator.isEmpty() ? ":" : separator.substring(0, 1)), -1))
            .map(String::strip)
            .toList();
    switch (key) {
      case "Vector" -> {
        requireMarkToMark();
        double metres = metres("DistanceUnits");
        records.orLeaveOut(() -> vector(items, metres, line));
      }
      case "Station", "LLCoord" ->
          position(
              items,
              key.equals("LLCoord") && section.equalsIgnoreCase("[Keyed In Coordinates]"),
              line);
      default -> unread.merge(key, 1, Integer::sum);
    }
  }

  private void position(List<String> items, boolean keyedIn, SourceLine line) {
    require(items, 6, line);
    if (isMissing(items.get(3)) || isMissing(items.get(4)) || (keyedIn && isDisabled(items, 6))) {
      unread.merge(keyedIn ? "LLCoord" : "Station", 1, Integer::sum);
      return;
    }
    Baselines.Place place =
        new Baselines.Place(
            degrees(items.get(3), line),
            degrees(items.get(4), line),
            isMissing(items.get(5))
                ? Double.NaN
                : metres("ElevationHeightUnits") * line.decimal(items.get(5)),
            line);
    baselines.computed(items.get(2), place);
    if (keyedIn && isControl(items, 7)) {
      baselines.known(
          items.get(2),
          new Baselines.Place(
              place.latitude(),
              place.longitude(),
              isControl(items, 8) ? place.height() : Double.NaN,
              line));
    }
  }

  /**
   * Items 7 and 8 are the quality of position and height. Those from a receiver's file are keyed in
   * too.
   */
  private static boolean isControl(List<String> items, int quality) {
    return items.size() > quality && items.get(quality).equals("C");
  }

  /** Items 4 to 6 are the components, and 7 to 12 the upper triangle of their covariance. */
  private void vector(List<String> items, double metres, SourceLine line) {
    require(items, 13, line);
    double[] values = items.subList(4, 13).stream().mapToDouble(line::decimal).toArray();
    RecordedVector vector =
        new RecordedVector(metres * values[0], metres * values[1], metres * values[2]);
    int next = 3;
    for (int a = 0; a < 3; a++) {
      for (int b = a; b < 3; b++) {
        vector.setCovariance(a, b, 1e6 * metres * metres * values[next++]);
      }
    }
    baselines.vector(items.get(2), items.get(3), vector, line).enabled = !isDisabled(items, 15);
  }

  /** A record's status, E or D, stands among its last items. */
  private static boolean isDisabled(List<String> items, int from) {
    return items.stream().skip(from).anyMatch("D"::equals);
  }

  private boolean isMissing(String item) {
    return item.isEmpty() || item.equals(general.getOrDefault("MissingValue", "?"));
  }

  private static void require(List<String> items, int count, SourceLine line) {
    if (items.size() < count || items.get(2).isEmpty() || items.get(3).isEmpty()) {
      throw line.error("tdef.incomplete");
    }
  }

  private double degrees(String item, SourceLine line) {
    if (!setting("AngularUnits", "degrees").equals("degrees")) {
      throw unsupported("AngularUnits", "degrees");
    }
    Matcher parts = DEGREES.matcher(item);
    if (!parts.matches()) {
      throw line.error("record.not_an_angle", item);
    }
    return (parts.group(2).matches("[SW]") ? -1 : 1) * line.decimal(parts.group(1));
  }

  private void requireMarkToMark() {
    if (!setting("GPSVectors", "MarkToMark").equals("marktomark")) {
      throw unsupported("GPSVectors", "MarkToMark");
    }
  }

  private double metres(String key) {
    return switch (setting(key, "meters")) {
      case "meters", "metres" -> 1;
      case "ussurveyfeet", "usfeet" -> 1200.0 / 3937;
      case "internationalfeet" -> 0.3048;
      default -> throw unsupported(key, "meters");
    };
  }

  /** In lower case and without blanks. The usual value is said if it has to be assumed. */
  private String setting(String key, String usual) {
    if (isMissing(general.getOrDefault(key, ""))) {
      records.warn("tdef.assumed", key, usual);
      general.put(key, usual);
    }
    return general.getOrDefault(key, usual).toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
  }

  private Refusal unsupported(String key, String wanted) {
    return stated
        .getOrDefault(key, records.line(1))
        .error("tdef.setting_unsupported", key, general.getOrDefault(key, ""), wanted);
  }
}
