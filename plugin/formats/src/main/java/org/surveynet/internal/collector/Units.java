package org.surveynet.internal.collector;

import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.records.RecordedValue;
import org.surveynet.internal.records.SourceLine;
import org.surveynet.internal.text.AngleUnit;

/**
 * The units in which a file writes its numbers. An empty word is a value that was not measured.
 *
 * @param metres of the unit of length
 * @param angles of a bare angle, unless it is in mils
 */
record Units(double metres, AngleUnit angles, boolean mils) {
  static final double FOOT = 0.3048;
  static final double US_FOOT = 1200.0 / 3937;

  /** Metres and D.MMSS. */
  static final Units USUAL = new Units(1, AngleUnit.DMS, false);

  Units withLength(double unit) {
    return new Units(unit, angles, mils);
  }

  Units withAngles(AngleUnit unit) {
    return new Units(metres, unit, false);
  }

  /** 6400 to the circle. */
  Units withMils() {
    return new Units(metres, AngleUnit.DMS, true);
  }

  /** Metres, or NaN. */
  double length(String word, SourceLine line) {
    return word.isEmpty() ? Double.NaN : line.decimal(word) * metres;
  }

  RecordedValue distance(String word, SourceLine line) {
    if (word.isEmpty()) {
      return RecordedValue.NONE;
    }
    double length = length(word, line);
    if (length < 0) {
      throw line.error("record.bad_reading", word);
    }
    return length == 0
        ? RecordedValue.NONE
        : metres == 1 ? RecordedValue.length(length) : RecordedValue.length(length, 6);
  }

  /** Of either sign, up to a full turn. */
  RecordedValue angle(String word, SourceLine line) {
    if (word.isEmpty()) {
      return RecordedValue.NONE;
    }
    if (!AngleUnit.isBare(word)) {
      throw line.error("record.not_an_angle", word);
    }
    RecordedValue angle =
        mils
            ? RecordedValue.angle(line.decimal(word) * Math.PI / 3200, angles)
            : line.angle(word, angles);
    if (Math.abs(angle.amount()) > Angles.TURN + Angles.ARCSECOND) {
      throw line.error("record.bad_reading", word);
    }
    return angle;
  }

  /** A reading of the horizontal circle, which some programs write as negative. */
  RecordedValue circle(String word, SourceLine line) {
    RecordedValue angle = angle(word, line);
    return angle.amount() < 0 ? derived(angle.amount()) : angle;
  }

  RecordedValue zenith(String word, SourceLine line) {
    RecordedValue angle = angle(word, line);
    if (angle.amount() < 0) {
      throw line.error("record.bad_reading", word);
    }
    return angle;
  }

  /** The zenith reading of an angle that is counted upwards from the horizon. */
  RecordedValue zenithOfElevation(String word, SourceLine line) {
    return derived(Math.PI / 2 - angle(word, line).amount());
  }

  /** An angle that was not recorded in this form, brought within a turn; none for NaN. */
  RecordedValue derived(double radians) {
    return Double.isNaN(radians)
        ? RecordedValue.NONE
        : RecordedValue.angle(Angles.positive(radians), angles);
  }
}
