package org.surveynet.internal.foreign;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.text.AngleUnit;
import org.surveynet.internal.text.Decimals;

/** STAR*NET's .dat files, measured or for pre-analysis. Lengths are converted to metres. */
final class StarNetReader {
  /** What "!" holds an observation to: arcseconds, and millimetres. */
  private static final String HELD_ANGLE = "0.001";

  private static final String HELD_LENGTH = "0.01";

  private final Tables tables;
  private StarNetOptions options = new StarNetOptions(List.of());
  private String setStation = "";
  private int setup;

  /**
   * In a traverse: the point behind or the bearing to it, and the T line that waits for its target.
   */
  private String behind = "";

  private @Nullable StarNetLine pending;

  StarNetReader(Tables tables) {
    this.tables = tables;
  }

  void read(List<StarNetLine> lines) {
    options = new StarNetOptions(lines);
    for (StarNetLine line : lines) {
      if (line.code().startsWith(".")) {
        options.read(line);
        review();
      } else {
        record(line);
      }
    }
    if (pending != null) {
      throw pending.error("the traverse has no TE line.");
    }
    if (!options.statedUnits || !options.statedOrder) {
      tables.progress.warn(
          tables.name
              + " leaves settings to its project. Assumed: "
              + (options.statedUnits ? "" : "metres and degrees (.UNITS); ")
              + (options.statedOrder ? "" : "north before east, angles at-from-to (.ORDER); ")
              + "add those lines to confirm or change them.");
    }
  }

  private void review() {
    if (options.metres != 1) {
      tables.progress.warn(tables.name + ": feet were converted to metres, coordinates included.");
    }
    if (options.gons) {
      tables.settings.put("angle_unit", "gon");
    }
  }

  private void record(StarNetLine line) {
    switch (line.code()) {
      case "C" -> coordinates(line);
      case "E" -> elevation(line);
      case "A", "M" -> {
        List<String> names = line.names(3);
        String station = names.get(options.stationFirst ? 0 : 1);
        sight(
            line,
            angle(line, station, names.get(options.stationFirst ? 1 : 0), names.get(2)),
            line.code().equals("M"));
      }
      case "D", "V", "B", "L" -> alongLine(line, line.names(2));
      case "DB" -> {
        setStation = line.next();
        setup++;
      }
      case "DN", "DM" -> direction(line);
      case "DE" -> setStation = "";
      case "TB" -> behind = line.next();
      case "T", "TE" -> traverse(line);
      default ->
          throw line.error(
              "the record "
                  + line.code()
                  + " is not supported. Surveynet reads C, E, A, D, V, B, M, L, DB, DN, DM, DE, TB,"
                  + " T and TE.");
    }
    if (!line.code().equals("T")) {
      line.requireEnd();
    }
  }

  private void coordinates(StarNetLine line) {
    Tables.Row point = tables.point(line.next(), line.number()).put("remark", line.description());
    int count = line.words().size() == 3 || line.words().size() == 6 ? 3 : 2;
    List<String> fields =
        options.eastFirst ? List.of("east", "north", "height") : List.of("north", "east", "height");
    IntStream.range(0, count)
        .forEach(k -> point.put(fields.get(k), options.metres * line.number(line.next())));
    List<String> roles =
        IntStream.range(0, count)
            .mapToObj(k -> role(line, point, "sd_" + fields.get(k).charAt(0)))
            .toList();
    if (!roles.get(0).equals(roles.get(1))) {
      throw line.error("north and east must be fixed, free or weighted alike.");
    }
    point
        .put("role", roles.get(0))
        .put("h_role", count == 3 ? roles.get(2) : point.text("h_role").isEmpty() ? "new" : null);
  }

  private void elevation(StarNetLine line) {
    Tables.Row point =
        tables
            .point(line.next(), line.number())
            .put("height", options.metres * line.number(line.next()))
            .put("remark", line.description());
    point.put("h_role", role(line, point, "sd_h"));
  }

  private String role(StarNetLine line, Tables.Row point, String sdField) {
    String word = line.words().isEmpty() ? "*" : line.next();
    if (word.matches("[!*&]")) {
      return word.equals("!") ? "fixed" : "new";
    }
    point.put(sdField, 1000 * options.metres * line.number(word));
    return "weighted";
  }

  private Tables.Row angle(StarNetLine line, String station, String backsight, String target) {
    tables.point(backsight, line.number());
    return tables.observation("angle", station, target, line.number()).put("backsight", backsight);
  }

  private void direction(StarNetLine line) {
    if (setStation.isEmpty()) {
      throw line.error("a direction needs a DB line before it.");
    }
    sight(
        line,
        tables
            .observation("direction", setStation, line.next(), line.number())
            .put("setup", String.valueOf(setup)),
        line.code().equals("DM"));
  }

  private String lengthKind() {
    return options.spatial && !options.delta ? "slope" : "distance";
  }

  private String verticalKind() {
    return options.delta ? "dh" : "zenith";
  }

  private void sight(StarNetLine line, Tables.Row horizontal, boolean withDistance) {
    List<Tables.Row> rows = new ArrayList<>(List.of(horizontal));
    for (String kind :
        !withDistance
            ? List.<String>of()
            : options.spatial ? List.of(lengthKind(), verticalKind()) : List.of(lengthKind())) {
      rows.add(
          tables.observation(
              kind, horizontal.text("station"), horizontal.text("target"), line.number()));
    }
    rows.forEach(row -> row.put("value", value(line, row)));
    finish(line, rows);
  }

  private void alongLine(StarNetLine line, List<String> ends) {
    Tables.Row row =
        tables.observation(
            Map.of("D", lengthKind(), "V", verticalKind(), "B", "azimuth")
                .getOrDefault(line.code(), "dh"),
            ends.get(0),
            ends.get(1),
            line.number());
    row.put("value", value(line, row));
    String length = line.code().equals("L") ? line.value() : "";
    if (!length.isEmpty()) {
      row.put("length_km", options.metres * line.number(length) / 1000);
      tables.progress.warn(
          tables.name
              + ": the third item of an L record was taken as a length, not a number of turns.");
    }
    finish(line, List.of(row));
  }

  private static boolean isAngle(Tables.Row row) {
    return Set.of("angle", "direction", "azimuth", "zenith").contains(row.text("kind"));
  }

  private String value(StarNetLine line, Tables.Row row) {
    String word = line.value();
    if (word.isEmpty()) {
      return "";
    }
    if (!isAngle(row)) {
      return options.metres == 1
          ? Decimals.plain(line.number(word))
          : Decimals.fixed(options.metres * line.number(word), 7);
    }
    return angleText(word, line);
  }

  private String angleText(String word, StarNetLine line) {
    AngleUnit unit = options.gons ? AngleUnit.GON : AngleUnit.DEG;
    double radians = unit.parse(word);
    if (!(Math.abs(radians) < 100)
        || (!options.gons && AngleUnit.isBare(word) && line.number(word) % 1 != 0)) {
      throw line.error(
          "'" + word + "' is not an angle" + (options.gons ? " in gon." : " like 45-12-34.5."));
    }
    return unit.format(radians, 5);
  }

  /** The standard errors, one for each value, and then instrument and target height. */
  private void finish(StarNetLine line, List<Tables.Row> rows) {
    String[] heights =
        !line.words().isEmpty() && line.words().getLast().contains("/")
            ? line.words().removeLast().split("/", 2)
            : new String[0];
    if (!line.words().isEmpty() && line.words().size() < rows.size()) {
      throw line.error(
          "give a standard error, or &, for each of the "
              + rows.size()
              + " values. If the file is three-dimensional, put .3D at its top.");
    }
    for (Tables.Row row : rows) {
      String word = line.words().isEmpty() ? "&" : line.next();
      row.put("remark", line.description()).put("enabled", !word.equals("*"));
      if (!word.matches("[*&]")) {
        row.put(
            "sd",
            word.equals("!")
                ? isAngle(row) ? HELD_ANGLE : HELD_LENGTH
                : isAngle(row)
                    ? Decimals.plain(line.number(word)) + (options.gons ? "mgon" : "")
                    : Decimals.fixed(1000 * options.metres * line.number(word), 6));
      }
      if (heights.length > 0 && row.text("kind").equals("dh")) {
        throw line.error(
            "instrument and target heights beside a height difference are not supported. Give it"
                + " from mark to mark.");
      }
      if (heights.length > 0 && row.text("kind").matches("slope|zenith")) {
        row.put("hi", options.metres * line.number(heights[0]))
            .put("ht", options.metres * line.number(heights[1]));
      }
    }
  }

  /** A T line holds the angle and distance to the station of the next line, so it is read then. */
  private void traverse(StarNetLine line) {
    if (behind.isEmpty() || line.words().isEmpty()) {
      throw line.error("a traverse needs a TB line first, and a station on each line.");
    }
    String station = line.words().getFirst();
    StarNetLine before = pending;
    if (before != null) {
      String from = before.next();
      leg(before, from, station);
      before.requireEnd();
      behind = from;
    }
    pending = line.code().equals("T") ? line : null;
    if (line.code().equals("TE")) {
      line.next();
      if (line.words().size() > 1) {
        String closing = line.next();
        Tables.Row row = angle(line, station, behind, line.next());
        line.words().push(closing);
        sight(line, row, false);
      }
      line.requireEnd();
      behind = "";
    }
  }

  private void leg(StarNetLine line, String from, String to) {
    if (!behind.matches("(?i)[NS][\\d.]+(-[\\d.]+)*[EW]|\\d+-[\\d.-]+")) {
      sight(line, angle(line, from, behind, to), true);
      return;
    }
    Tables.Row azimuth = tables.observation("azimuth", from, to, line.number());
    sight(line, azimuth, true);
    if (!azimuth.text("value").isEmpty()) {
      azimuth.put(
          "value",
          (options.gons ? AngleUnit.GON : AngleUnit.DEG)
              .format(
                  Angles.positive(
                      AngleUnit.DEG.parse(angleText(behind, line))
                          + AngleUnit.DEG.parse(azimuth.text("value"))),
                  5));
    }
  }
}
