package org.surveynet.internal.instrument;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.records.SourceLine;
import org.surveynet.internal.records.SurveyRecords;
import org.surveynet.internal.records.UniqueName;
import org.surveynet.internal.text.Argument;

/**
 * The lines of M5 that a total station writes. A stationing is a heading, the sightings to the
 * reference points A, B and so on, the station S, and the angle Om that orients their circle.
 */
final class M5Stations {
  private static final Pattern STATIONING = Pattern.compile("(?i).*(STAT|RESEC).*");
  private static final Pattern SETTING = Pattern.compile("|INPUT|EINGABE|PR|DR|COM-.*|START|END");
  private static final String[] VERTICAL = {"V1", "V2", "V3", "V4"};

  /**
   * Residuals, deviations and other results of the instrument's programs; weather and constants.
   */
  private static final Pattern RESULT =
      Pattern.compile("[dvms].|m|Om|Fl|np|SD|HD|h|O|T_|P|PC|A|i|c|S[ZK]|pm|\\d\\d");

  private final SurveyRecords records;
  private final StationLog log;
  private final List<SourceLine> unused = new ArrayList<>();
  private final List<String> reflectors = new ArrayList<>();
  private final M5Stationing stationing;
  private int codeColumn = 10;
  private int nameColumn = 15;
  private boolean xIsEast;
  private @Nullable M5Offset offset;

  M5Stations(SurveyRecords records) {
    this.records = records;
    log = new StationLog(records);
    stationing = new M5Stationing(records, log);
  }

  void read(M5Record record) {
    if (!record.isText() && (record.has("Hz") || record.has(VERTICAL))) {
      heights(record);
      records.orLeaveOut(() -> sighting(record));
      offset = null;
      return;
    }
    record.requireWhole();
    if (record.isText()) {
      text(record);
    } else if (M5Offset.TYPES.stream().anyMatch(record::has)) {
      offset = M5Offset.of(record);
    } else if (!position(record).isEmpty()) {
      coordinates(record);
    } else if (record.has("ih") && !name(record).isEmpty()) {
      if (!name(record).equals(log.current().station)) {
        stationing.station(name(record), Position.NONE, record.line);
      }
    } else if (record.types().stream().allMatch(RESULT.asMatchPredicate())
        && record.has("SD") == record.has("HD")) {
      records.passOver(record.type);
    } else if (!record.has("th", "ih")) {
      unused.add(record.line);
    }
    if (record.has("Om")) {
      stationing.orient(record.angle("Om").amount(), record.line);
    }
    heights(record);
  }

  private void heights(M5Record record) {
    if (record.has("th")) {
      log.targetHeight = record.length("th");
    }
    if (record.has("ih")) {
      stationing.instrumentHeight(record.length("ih"));
    }
  }

  private void text(M5Record record) {
    String text = record.text.strip();
    if (!SETTING.matcher(text).matches() && record.types().isEmpty()) {
      stationing.heading(STATIONING.matcher(text).matches(), text.equals("POLAR"));
    }
    xIsEast = record.has("05") ? record.number("05") == 2 : xIsEast;
    codeColumn = record.has("21") ? (int) record.number("21") - 1 : codeColumn;
    nameColumn = record.has("22") ? (int) record.number("22") - 1 : nameColumn;
    if (Math.abs(record.number("m") - 1) > 0) {
      records.warn("m5.scale", Argument.number(record.number("m")));
    }
    if (!record.has("th", "ih", "Om")) {
      records.passOver(record.type);
    }
  }

  /** In the columns that the header gives; else wherever the text has it. */
  private String name(M5Record record) {
    String name = record.columns(nameColumn, 12);
    return name.isEmpty() && code(record).isEmpty() ? record.text.strip() : name;
  }

  private String code(M5Record record) {
    return record.columns(codeColumn, 5);
  }

  private Position position(M5Record record) {
    double height = record.length("Z");
    if (record.has("N", "N_")) {
      return new Position(record.length("E", "E_"), record.length("N", "N_"), height);
    }
    if (record.has("X") != record.has("Y")) {
      throw record.line.error("m5.half_position");
    }
    return new Position(
        record.length(xIsEast ? "X" : "Y"), record.length(xIsEast ? "Y" : "X"), height);
  }

  private void coordinates(M5Record record) {
    String name = name(record);
    Position position = position(record);
    boolean marked = code(record).equals("S") || record.columns(0, 7).equals("S");
    if (!stationing.isUnderWay() && log.completes(name, position)) {
      return;
    }
    if (marked || record.type.equals("Ps")) {
      stationing.station(name, position, record.line);
    } else if (record.has("y", "x", "n", "e", "HD", "O") || name.isEmpty()) {
      unused.add(record.line);
    } else if (isReflectorOf(name)) {
      records.passOver(record.type);
    } else if (stationing.isUnderWay() || log.current().station.isEmpty()) {
      // A reference point comes from the memory, where this job may have put it.
      if (!log.placed(name, position)) {
        log.known(name, position, record.line);
      }
    } else {
      log.computed(name, position, record.line);
    }
  }

  private boolean isReflectorOf(String name) {
    List<Pointing> pointings = log.current().pointings;
    return !pointings.isEmpty()
        && !pointings.get(pointings.size() - 1).enabled
        && pointings.get(pointings.size() - 1).target.equals(name);
  }

  private void sighting(M5Record record) {
    record.requireWhole();
    Pointing pointing = log.pointing(name(record), record.line);
    pointing.remark = code(record);
    pointing.put(Kinds.DIRECTION, record.angle("Hz"));
    if (record.has("V1")) {
      pointing.put(Kinds.ZENITH, record.angle("V1"));
    } else if (record.has(VERTICAL)) {
      pointing.put(
          Kinds.ZENITH, pointing.likeCircle(Math.PI / 2 - record.angle(VERTICAL).amount()));
    }
    pointing.putDistance(record.length("SD", "D"), record.length("HD", "E"));
    if (record.types().stream().anyMatch(t -> !t.matches("Hz|V[1-4]|SD|D|HD|E|h|Z|th|ih"))) {
      unused.add(record.line);
    }

    if (offset == null) {
      log.add(pointing, record.length("h"));
      stationing.sighted(pointing);
    } else {
      Pointing point = offset.toPoint(pointing);
      pointing.target = UniqueName.add(records, pointing.target, record.line);
      reflectors.add(pointing.target);
      log.add(pointing, Double.NaN);
      log.add(point, Double.NaN);
    }
  }

  void finish() {
    stationing.heading(false, false);
    if (!unused.isEmpty()) {
      records.warn("m5.unused", unused.size(), StationLog.numbers(unused));
    }
    if (!reflectors.isEmpty()) {
      records.warn("m5.offsets", reflectors.size(), Argument.points(reflectors));
    }
    log.finish();
  }
}
