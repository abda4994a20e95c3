package org.surveynet.internal.instrument;

import java.util.LinkedHashMap;
import java.util.Map;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.network.Kind;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Sensor;
import org.surveynet.internal.records.RecordedValue;
import org.surveynet.internal.records.SourceLine;
import org.surveynet.internal.text.AngleUnit;

/** A sighting whose station, or the name of whose target, later records may still change. */
final class Pointing {
  final SourceLine line;
  final Map<Kind, RecordedValue> values = new LinkedHashMap<>();
  String target;
  String remark = "";
  double instrumentHeight = Double.NaN;
  double targetHeight = Double.NaN;

  /** Where the instrument put the target. */
  Position computed = Position.NONE;

  boolean enabled = true;

  Pointing(String target, SourceLine line) {
    this.target = target;
    this.line = line;
  }

  /** Adds a reading, unless it is none or a distance of zero. */
  void put(Kind kind, RecordedValue value) {
    boolean beyond = kind.angular() && Math.abs(value.amount()) > Angles.TURN + 1e-9;
    if (beyond) {
      throw line.error("record.bad_reading", value.spelling());
    }
    if (!value.isNone() && !(kind.sensor() == Sensor.DISTANCE && value.amount() == 0)) {
      values.put(kind, value);
    }
  }

  /** Adds a length in metres, unless it is NaN. */
  void put(Kind kind, double metres) {
    put(kind, Double.isNaN(metres) ? RecordedValue.NONE : RecordedValue.length(metres, 6));
  }

  /** Adds the slope distance, or the horizontal one where the slope cannot be reduced. */
  void putDistance(double slope, double horizontal) {
    boolean reducible = values.containsKey(Kinds.ZENITH) || !(horizontal > 0);
    if (Math.abs(slope) > 0 && reducible) {
      put(Kinds.SLOPE, slope);
    } else {
      put(Kinds.DISTANCE, horizontal);
    }
  }

  /** NaN if it was not read. */
  double amount(Kind kind) {
    return values.getOrDefault(kind, RecordedValue.NONE).amount();
  }

  boolean onSecondFace() {
    return amount(Kinds.ZENITH) > Math.PI;
  }

  /** The horizontal circle as on face 1. */
  double direction() {
    return amount(Kinds.DIRECTION) - (onSecondFace() ? Math.PI : 0);
  }

  double horizontalDistance() {
    return values.containsKey(Kinds.SLOPE)
        ? amount(Kinds.SLOPE) * Math.abs(Math.sin(amount(Kinds.ZENITH)))
        : amount(Kinds.DISTANCE);
  }

  /** Back from the computed coordinates, with the circle taken as an azimuth. */
  Position impliedStation() {
    Position place = computed.polar(direction() + Math.PI, horizontalDistance());
    double rise =
        amount(Kinds.SLOPE) * Math.cos(amount(Kinds.ZENITH))
            + (Double.isNaN(instrumentHeight) ? 0 : instrumentHeight)
            - (Double.isNaN(targetHeight) ? 0 : targetHeight);
    return new Position(place.east(), place.north(), computed.height() - rise);
  }

  /** Adds an angle to the horizontal circle. */
  void turn(double angle) {
    if (angle != 0 && values.containsKey(Kinds.DIRECTION)) {
      put(Kinds.DIRECTION, likeCircle(amount(Kinds.DIRECTION) + angle));
    }
  }

  /** A derived angle, spelt in the unit of this sighting's horizontal circle. */
  RecordedValue likeCircle(double radians) {
    boolean gon =
        values.getOrDefault(Kinds.DIRECTION, RecordedValue.NONE).spelling().endsWith("gon");
    return RecordedValue.angle(Angles.positive(radians), gon ? AngleUnit.GON : AngleUnit.DMS);
  }

  /** For values that stay out of the computation, with the heights of this sighting. */
  Pointing disabledTwin() {
    Pointing twin = new Pointing(target, line);
    twin.instrumentHeight = instrumentHeight;
    twin.targetHeight = targetHeight;
    twin.remark = remark;
    twin.enabled = false;
    return twin;
  }
}
