package org.surveynet.internal.collector;

import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.records.RecordedValue;
import org.surveynet.internal.records.SourceLine;

/** Reads the sightings of an RW5 file, in each of the ways in which it writes an angle. */
final class Rw5Shots {
  private final RawBook book;

  /** What is added to the file's azimuths: half a turn if they count from south. */
  double azimuthOrigin;

  Rw5Shots(RawBook book) {
    this.book = book;
  }

  Shot read(Rw5Record record) {
    record.allow("OP", "FP|BP|PN", "AR|CR|AL|DR|DL|AZ|BR", "ZE|VA|CE", "SD|HD", "HR", "HI");
    SourceLine line = record.line();
    Units units = book.units();
    Shot shot = book.shot(record.get("FP") + record.get("BP") + record.get("PN"), line);
    shot.code = record.description();
    shot.face =
        switch (record.type()) {
          case "BD", "FD" -> 1;
          case "BR", "FR" -> 2;
          default -> 0;
        };
    if (record.has("HI")) {
      shot.instrumentHeight = units.length(record.get("HI"), line);
    }
    if (record.has("HR")) {
      shot.targetHeight = units.length(record.get("HR"), line);
    }
    readHorizontal(record, shot);
    readVertical(record, shot);
    return shot;
  }

  private void readHorizontal(Rw5Record record, Shot shot) {
    Units units = book.units();
    SourceLine line = record.line();
    if (record.has("AZ")) {
      book.aim(shot, units.angle(record.get("AZ"), line).amount() + azimuthOrigin);
    } else if (record.has("BR")) {
      if (!record.get("BR").matches("[NS].+[EW]")) {
        throw line.error("record.not_an_angle", record.get("BR"));
      }
      book.aim(shot, line.angle(record.get("BR"), units.angles()).amount());
    } else if (record.has("AL")) {
      turn(shot, -units.angle(record.get("AL"), line).amount());
    } else if (record.has("DR")) {
      turn(shot, Math.PI + units.angle(record.get("DR"), line).amount());
    } else if (record.has("DL")) {
      turn(shot, Math.PI - units.angle(record.get("DL"), line).amount());
    } else {
      shot.horizontal = units.circle(record.get("AR") + record.get("CR"), line);
    }
  }

  /** Clockwise from the backsight. */
  private void turn(Shot shot, double angle) {
    Occupation.Backsight backsight = book.backsight();
    double circle = backsight == null ? 0 : backsight.circle();
    if (Math.abs(Angles.wrap(circle)) > Occupation.SAME_READING) {
      book.doubts.add(shot.line, "collector.turned_from_backsight");
    }
    shot.horizontal = book.units().derived(circle + angle);
  }

  private void readVertical(Rw5Record record, Shot shot) {
    Units units = book.units();
    SourceLine line = record.line();
    shot.zenith =
        record.has("VA")
            ? units.zenithOfElevation(record.get("VA"), line)
            : units.zenith(record.get("ZE"), line);
    shot.distance = units.distance(record.get("SD"), line);
    double rise = units.length(record.get("CE"), line);
    if (record.has("HD")) {
      shot.level(units.distance(record.get("HD"), line), rise, units);
    } else if (!Double.isNaN(rise) && !shot.distance.isNone()) {
      if (Math.abs(rise) > shot.distance.amount()) {
        throw line.error("record.bad_reading", record.get("CE"));
      }
      double angle = Math.acos(rise / shot.distance.amount());
      shot.zenith = units.derived(shot.face == 2 ? -angle : angle);
    }
    // A sighting by angle alone is filled up with a level sight of no length.
    if (shot.distance.isNone()
        && record.has("SD")
        && Math.abs(Math.cos(shot.zenith.amount()) * Math.sin(shot.zenith.amount())) < 1e-9) {
      shot.zenith = RecordedValue.NONE;
    }
  }
}
