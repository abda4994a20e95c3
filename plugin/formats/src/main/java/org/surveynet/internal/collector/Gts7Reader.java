package org.surveynet.internal.collector;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.records.SourceLine;
import org.surveynet.internal.records.SurveyRecords;
import org.surveynet.internal.text.AngleUnit;
import org.surveynet.internal.text.Argument;

/** Reads GTS-7 raw data, by the record list of the Topcon Link reference manual. */
final class Gts7Reader {
  private final SurveyRecords records;
  private final RawBook book;
  private final Gts7Order order = new Gts7Order();

  /** The points that have had a sighting with a distance, other than as a backsight. */
  private final Set<String> measured = new HashSet<>();

  /** The STN, BKB, BS, FS or SS record to which readings and coordinates belong. */
  private String subjectType = "";

  private CommaFields subject;
  private boolean awaitsReading;
  private double subjectAzimuth = Double.NaN;
  private @Nullable Position station;

  Gts7Reader(SurveyRecords records) {
    this.records = records;
    book = new RawBook(records);
    subject = CommaFields.of("", records.line(1));
  }

  void read(String text) {
    book.eachLine(text, (line, place) -> read(line.strip(), place));
    begin("", subject);
    order.settle(book.doubts);
    book.finish();
  }

  private void read(String text, SourceLine line) {
    String[] parts = text.split("\\s+", 2);
    String type = parts[0];
    CommaFields record = CommaFields.of(parts.length > 1 ? parts[1] : "", line);
    switch (type) {
      case "UNITS" -> units(record);
      case "SCALE" -> book.doubts.scale(line, record.get(0));
      case "STN" -> station(record);
      case "BKB" -> backsight(record.atLeast(3).atMost(3));
      case "BS", "FS", "SS" -> target(type, record);
      case "HV", "SD", "HD" -> records.orLeaveOut(() -> reading(type, record));
      case "XYZ" -> coordinates(record.atLeast(2).atMost(3));
      case "OFFSET" -> {
        if (record.fields().stream().anyMatch(word -> !word.matches("[-+]?[0.]*"))) {
          book.doubts.add(line, "collector.offset", Argument.point(subject.get(0)));
        }
      }
      case "JOB", "DATE", "NAME", "INST", "ATMOS", "TEMP", "CTL", "NOTE" -> records.passOver(type);
      default -> {
        if (line.number() == 1 && !text.contains(",")) {
          records.passOver(type);
        } else {
          book.doubts.notRead(line, type);
          begin("", record);
        }
      }
    }
  }

  private void units(CommaFields record) {
    String length = record.get(0).toUpperCase(Locale.ROOT);
    String angles = record.get(1).toUpperCase(Locale.ROOT);
    if (!length.matches("[MF][A-Z]*") || !angles.matches("[DG][A-Z]*")) {
      throw record.line().error("collector.bad_setting", String.join(",", record.fields()));
    }
    if (length.startsWith("F")) {
      book.doubts.add(record.line(), "collector.which_foot");
    }
    book.useUnits(
        new Units(
            length.startsWith("F") ? Units.FOOT : 1,
            angles.startsWith("G") ? AngleUnit.GON : AngleUnit.DMS,
            false));
  }

  private void begin(String type, CommaFields record) {
    if (awaitsReading) {
      book.doubts.add(subject.line(), "collector.no_readings");
    }
    subjectType = type;
    subject = record;
    subjectAzimuth = Double.NaN;
    awaitsReading = type.equals("FS") || type.equals("SS");
  }

  private void station(CommaFields record) {
    begin("STN", record);
    book.occupy(record.get(0), book.units().length(record.get(1), record.line()), record.line());
    station = null;
  }

  private void backsight(CommaFields record) {
    begin("BKB", record);
    subjectAzimuth = book.units().angle(record.get(1), record.line()).amount();
    book.orient(
        record.get(0),
        book.units().angle(record.get(2), record.line()).amount(),
        subjectAzimuth,
        record.line());
  }

  private void target(String type, CommaFields record) {
    begin(type, record);
    if (!record.get(1).isEmpty()) {
      book.targetHeight = book.units().length(record.get(1), record.line());
    }
  }

  private void reading(String type, CommaFields record) {
    Units units = book.units();
    SourceLine line = record.line();
    awaitsReading = false;
    if (!subjectType.matches("[BFS]S")) {
      throw line.error("collector.no_target");
    }
    int count = type.equals("HV") ? 2 : 3;
    record.atLeast(count).atMost(count);
    Shot shot = book.shot(subject.get(0), line);
    shot.code = subject.get(2);
    shot.horizontal = units.circle(record.get(0), line);
    if (type.equals("HD")) {
      shot.level(units.distance(record.get(1), line), units.length(record.get(2), line), units);
    } else {
      shot.zenith = units.zenith(record.get(1), line);
      shot.distance = units.distance(record.get(2), line);
    }
    book.add(shot);
    if (!subjectType.equals("BS") && !shot.distance.isNone()) {
      measured.add(shot.target);
    }
    Occupation.Backsight backsight = book.backsight();
    subjectAzimuth = shot.direction() + (backsight == null ? 0 : backsight.orientation());
  }

  private void coordinates(CommaFields record) {
    String id = subject.get(0);
    if (subjectType.isEmpty() || id.isEmpty()) {
      book.doubts.notRead(record.line(), "XYZ");
      return;
    }
    awaitsReading = false;
    Position position =
        Position.of(record.get(0), record.get(1), record.get(2), book.units(), record.line());
    if (subjectType.equals("STN")) {
      station = position;
      order.hold(position, p -> book.points.station(id, p));
      return;
    }
    if (position.east() == 0 && position.north() == 0) {
      records.passOver("XYZ");
      return;
    }
    if (station != null) {
      order.weigh(station, position, subjectAzimuth);
    }
    boolean given = subjectType.equals("BKB") && !measured.contains(id);
    order.hold(position, p -> store(id, p, given));
  }

  /** A backsight that was a station before has the coordinates of that record again. */
  private void store(String id, Position position, boolean given) {
    if (given && book.points.position(id).isEmpty()) {
      book.points.known(id, position);
    } else {
      book.points.computed(id, position);
    }
  }
}
