package org.surveynet.internal.foreign;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.network.Kind;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.records.ObservationRecord;
import org.surveynet.internal.records.PointRecord;
import org.surveynet.internal.records.RecordedSd;
import org.surveynet.internal.records.RecordedValue;
import org.surveynet.internal.records.SurveyRecords;
import org.surveynet.internal.text.AngleUnit;

/** STAR*NET's .dat files, measured or for pre-analysis. Lengths are converted to metres. */
final class StarNetReader {
  /** What "!" holds an observation to. */
  private static final RecordedSd HELD_ANGLE = RecordedSd.of(0.001, RecordedSd.Unit.ARCSECOND);

  private static final RecordedSd HELD_LENGTH = RecordedSd.of(0.01, RecordedSd.Unit.MILLIMETRE);

  private final SurveyRecords records;
  private StarNetOptions options = new StarNetOptions(List.of());
  private String setStation = "";
  private int setup;

  /**
   * In a traverse: the point behind or the bearing to it, and the T line that waits for its target.
   */
  private String behind = "";

  private @Nullable StarNetLine pending;

  StarNetReader(SurveyRecords records) {
    this.records = records;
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
      throw pending.error("starnet.no_traverse_end");
    }
    if (!options.statedUnits || !options.statedOrder) {
      records.warn(
          options.statedUnits
              ? "starnet.order_assumed"
              : options.statedOrder ? "starnet.units_assumed" : "starnet.both_assumed");
    }
  }

  private void review() {
    if (options.metres != 1) {
      records.warn("starnet.feet");
    }
    if (options.gons) {
      records.set("angle_unit", "gon");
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
      default -> throw line.error("starnet.record_unsupported", line.code());
    }
    if (!line.code().equals("T")) {
      line.requireEnd();
    }
  }

  private void coordinates(StarNetLine line) {
    PointRecord point = records.point(line.next(), line.place());
    point.setRemark(line.description());
    int count = line.words().size() == 3 || line.words().size() == 6 ? 3 : 2;
    List<Integer> axes =
        (options.eastFirst
                ? List.of(Point.EAST, Point.NORTH, Point.HEIGHT)
                : List.of(Point.NORTH, Point.EAST, Point.HEIGHT))
            .subList(0, count);
    axes.forEach(axis -> point.setCoordinate(axis, options.metres * line.number(line.next())));
    List<Role> roles = axes.stream().map(axis -> role(line, point, axis)).toList();
    if (roles.get(0) != roles.get(1)) {
      throw line.error("starnet.roles_differ");
    }
    point.role = roles.get(0);
    point.heightRole =
        count == 3 ? roles.get(2) : Objects.requireNonNullElse(point.heightRole, Role.NEW);
  }

  private void elevation(StarNetLine line) {
    PointRecord point = records.point(line.next(), line.place());
    point.setCoordinate(Point.HEIGHT, options.metres * line.number(line.next()));
    point.setRemark(line.description());
    point.heightRole = role(line, point, Point.HEIGHT);
  }

  private Role role(StarNetLine line, PointRecord point, int axis) {
    String word = line.words().isEmpty() ? "*" : line.next();
    if (word.matches("[!*&]")) {
      return word.equals("!") ? Role.FIXED : Role.NEW;
    }
    point.setSd(axis, 1000 * options.metres * line.number(word));
    return Role.WEIGHTED;
  }

  private ObservationRecord angle(
      StarNetLine line, String station, String backsight, String target) {
    records.point(backsight, line.place());
    ObservationRecord angle = records.observe(Kinds.ANGLE, station, target, line.place());
    angle.backsight = backsight;
    return angle;
  }

  private void direction(StarNetLine line) {
    if (setStation.isEmpty()) {
      throw line.error("starnet.no_set");
    }
    ObservationRecord direction =
        records.observe(Kinds.DIRECTION, setStation, line.next(), line.place());
    direction.setup = setup;
    sight(line, direction, line.code().equals("DM"));
  }

  private Kind lengthKind() {
    return options.spatial && !options.delta ? Kinds.SLOPE : Kinds.DISTANCE;
  }

  private Kind verticalKind() {
    return options.delta ? Kinds.DH : Kinds.ZENITH;
  }

  private void sight(StarNetLine line, ObservationRecord horizontal, boolean withDistance) {
    List<ObservationRecord> rows = new ArrayList<>(List.of(horizontal));
    for (Kind kind :
        !withDistance
            ? List.<Kind>of()
            : options.spatial ? List.of(lengthKind(), verticalKind()) : List.of(lengthKind())) {
      rows.add(records.observe(kind, horizontal.station, horizontal.target, line.place()));
    }
    rows.forEach(row -> row.value = value(line, row));
    finish(line, rows);
  }

  private void alongLine(StarNetLine line, List<String> ends) {
    ObservationRecord row =
        records.observe(
            Map.of("D", lengthKind(), "V", verticalKind(), "B", Kinds.AZIMUTH)
                .getOrDefault(line.code(), Kinds.DH),
            ends.get(0),
            ends.get(1),
            line.place());
    row.value = value(line, row);
    String length = line.code().equals("L") ? line.value() : "";
    if (!length.isEmpty()) {
      row.kilometres = options.metres * line.number(length) / 1000;
      records.warn("starnet.levelled_length");
    }
    finish(line, List.of(row));
  }

  private RecordedValue value(StarNetLine line, ObservationRecord row) {
    String word = line.value();
    if (word.isEmpty()) {
      return RecordedValue.NONE;
    }
    if (row.kind.angular()) {
      return angleValue(word, line);
    }
    return options.metres == 1
        ? RecordedValue.length(line.number(word))
        : RecordedValue.length(options.metres * line.number(word), 7);
  }

  private RecordedValue angleValue(String word, StarNetLine line) {
    AngleUnit unit = options.gons ? AngleUnit.GON : AngleUnit.DEG;
    double radians = unit.parse(word);
    if (!(Math.abs(radians) < 100)
        || (!options.gons && AngleUnit.isBare(word) && line.number(word) % 1 != 0)) {
      throw line.error(options.gons ? "starnet.not_gon" : "starnet.not_degrees", word);
    }
    return RecordedValue.angle(radians, unit);
  }

  /** The standard errors, one for each value, and then instrument and target height. */
  private void finish(StarNetLine line, List<ObservationRecord> rows) {
    String[] heights =
        !line.words().isEmpty() && line.words().getLast().contains("/")
            ? line.words().removeLast().split("/", 2)
            : new String[0];
    if (!line.words().isEmpty() && line.words().size() < rows.size()) {
      throw line.error("starnet.errors_expected", rows.size());
    }
    for (ObservationRecord row : rows) {
      String word = line.words().isEmpty() ? "&" : line.next();
      row.remark = line.description();
      row.enabled = !word.equals("*");
      row.sd = word.matches("[*&]") ? null : standardError(word, row.kind, line);
      if (heights.length > 0 && row.kind.equals(Kinds.DH)) {
        throw line.error("starnet.heights_with_dh");
      }
      if (heights.length > 0 && (row.kind.equals(Kinds.SLOPE) || row.kind.equals(Kinds.ZENITH))) {
        row.instrumentHeight = options.metres * line.number(heights[0]);
        row.targetHeight = options.metres * line.number(heights[1]);
      }
    }
  }

  private RecordedSd standardError(String word, Kind kind, StarNetLine line) {
    if (word.equals("!")) {
      return kind.angular() ? HELD_ANGLE : HELD_LENGTH;
    }
    return kind.angular()
        ? RecordedSd.of(
            line.number(word), options.gons ? RecordedSd.Unit.MILLIGON : RecordedSd.Unit.ARCSECOND)
        : RecordedSd.ofMetres(options.metres * line.number(word));
  }

  /** A T line holds the angle and distance to the station of the next line, so it is read then. */
  private void traverse(StarNetLine line) {
    if (behind.isEmpty() || line.words().isEmpty()) {
      throw line.error("starnet.no_traverse_start");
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
        ObservationRecord row = angle(line, station, behind, line.next());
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
    ObservationRecord azimuth = records.observe(Kinds.AZIMUTH, from, to, line.place());
    sight(line, azimuth, true);
    if (!azimuth.value.isNone()) {
      azimuth.value =
          RecordedValue.angle(
              Angles.positive(angleValue(behind, line).amount() + azimuth.value.amount()),
              options.gons ? AngleUnit.GON : AngleUnit.DEG);
    }
  }
}
