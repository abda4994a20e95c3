package org.surveynet.internal.collector;

import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.records.RecordedValue;
import org.surveynet.internal.records.SourceLine;
import org.surveynet.internal.records.SurveyRecords;

/** Reads Nikon RAW V2.00, by the record layouts in the manuals of Nikon's total stations. */
final class NikonReader {
  private final SurveyRecords records;
  private final RawBook book;
  private final NikonComments settings;

  /**
   * What brings the set-up's F1 and F2 readings to the circle of its other sightings: those may be
   * azimuths, while these count from zero on the backsight. NaN before the first of them.
   */
  private double faceShift = Double.NaN;

  NikonReader(SurveyRecords records) {
    this.records = records;
    book = new RawBook(records);
    settings = new NikonComments(book);
  }

  void read(String text) {
    book.eachLine(text, (line, place) -> read(line.strip(), place));
    book.finish();
  }

  private void read(String text, SourceLine line) {
    CommaFields record = CommaFields.of(text, line);
    String type = record.get(0);
    switch (type) {
      case "CO" -> {
        if (!settings.read(text.replaceFirst("CO[ ,]*", ""), line)) {
          records.passOver(type);
        }
      }
      case "UP", "MP", "CC", "MC", "RE" -> point(record.atLeast(6));
      case "ST" -> station(record.atLeast(8).atMost(8));
      case "SS", "F1", "F2" -> records.orLeaveOut(() -> sight(record, 2));
      case "CP", "SO" -> records.orLeaveOut(() -> sight(record, 3));
      default -> {
        if (type.matches("\\*[A-Z][A-Z12]")) {
          records.passOver(type);
        } else {
          book.doubts.notRead(line, type);
        }
      }
    }
  }

  private void point(CommaFields record) {
    Position position = settings.position(record);
    switch (record.get(0)) {
      case "UP", "MP" -> book.points.known(record.get(1), position);
      case "RE" -> book.points.resected(record.get(1), position);
      default -> book.points.computed(record.get(1), position);
    }
  }

  private void station(CommaFields record) {
    Units units = book.units();
    SourceLine line = record.line();
    book.occupy(record.get(1), units.length(record.get(5), line), line);
    book.orient(
        record.get(3),
        units.angle(record.get(7), line).amount(),
        units.angle(record.get(6), line).amount(),
        line);
    faceShift = Double.NaN;
  }

  /** From the field of the target's height on: slope, horizontal, vertical, time and code. */
  private void sight(CommaFields record, int first) {
    Units units = book.units();
    SourceLine line = record.line();
    String type = record.get(0);
    record.atLeast(first + 4);
    if (!record.get(first + 4).matches("(\\d+:.*)?") || record.get(first + 3).contains(":")) {
      throw line.error("collector.bad_field", record.get(first + 4));
    }
    RecordedValue circle = units.circle(record.get(first + 2), line);
    if (type.startsWith("F")) {
      circle = onCircle(record.get(1), circle, type.equals("F2"));
    }
    if (record.get(1).isEmpty() && !type.equals("SS")) {
      records.passOver(type);
      return;
    }
    Shot shot = book.shot(record.get(1), line);
    shot.targetHeight = units.length(record.get(first), line);
    shot.distance = units.distance(record.get(first + 1), line);
    shot.horizontal = circle;
    shot.zenith = settings.zenith(record.get(first + 3), line);
    shot.face = type.equals("F1") ? 1 : type.equals("F2") ? 2 : 0;
    shot.code = record.get(first + 5);
    // An angle from the horizon within a quarter turn looks the same on both faces.
    if (shot.face == 2 && shot.zenith.amount() < Math.PI) {
      shot.zenith = units.derived(-shot.zenith.amount());
    }
    book.add(shot);
  }

  private RecordedValue onCircle(String target, RecordedValue reading, boolean secondFace) {
    Occupation.Backsight backsight = book.backsight();
    if (Double.isNaN(faceShift)
        && backsight != null
        && (target.isEmpty() || target.equals(backsight.point()))) {
      double onFirstFace = Angles.wrap(reading.amount() + (secondFace ? Math.PI : 0));
      double apart = Angles.wrap(backsight.circle() - onFirstFace);
      faceShift =
          Math.abs(apart) <= Math.abs(onFirstFace) && Math.abs(apart) < Occupation.BLUNDER
              ? 0
              : Math.abs(onFirstFace) < Occupation.BLUNDER ? backsight.circle() : apart;
    }
    return Math.abs(faceShift) > 0 ? book.units().derived(reading.amount() + faceShift) : reading;
  }
}
