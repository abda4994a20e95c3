package org.surveynet.internal.foreign;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.geodesy.Earth;
import org.surveynet.internal.network.Kind;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Sensor;
import org.surveynet.internal.records.ObservationRecord;
import org.surveynet.internal.records.RecordedValue;
import org.surveynet.internal.text.AngleUnit;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Decimals;
import org.surveynet.internal.text.Message;

/**
 * What a STAR*NET job does to its readings before they are adjusted: a local job's scale factor
 * stretches their horizontal part, and a plane job brings slope distances to the horizontal.
 */
final class StarNetReductions {
  /** With the zenith angle on the same line, or NaN, and the options that stood there. */
  private record Reading(
      ObservationRecord row,
      Kind measured,
      double zenith,
      double scale,
      double bend,
      AngleUnit unit) {}

  private final StarNetJob job;
  private final List<Reading> readings = new ArrayList<>();
  private final Map<List<String>, Double> zeniths = new HashMap<>();

  StarNetReductions(StarNetJob job) {
    this.job = job;
  }

  /** Keeps a zenith angle, which may be NaN, for distances that stand on lines of their own. */
  void zenith(String station, String target, double radians) {
    if (!Double.isNaN(radians)) {
      zeniths.putIfAbsent(List.of(station, target), radians);
    }
  }

  void add(ObservationRecord row, Kind measured, double zenith, StarNetOptions options) {
    boolean scaled =
        options.scale != 1
            && (measured.sensor() == Sensor.DISTANCE || measured.equals(Kinds.ZENITH));
    if (!row.value.isNone() && (scaled || !measured.equals(row.kind))) {
      String refraction = options.refraction();
      double bend =
          refraction.isEmpty() ? 0 : (1 - Double.parseDouble(refraction)) / (2 * Earth.RADIUS);
      readings.add(
          new Reading(row, measured, zenith, options.scale, bend, options.layout.angleUnit()));
    }
  }

  void apply() {
    readings.forEach(reading -> reading.row().value = reduced(reading));
    String file = job.records.line(1).file();
    List<String> scales =
        readings.stream()
            .map(Reading::scale)
            .filter(k -> k != 1)
            .distinct()
            .map(Decimals::plain)
            .toList();
    if (!scales.isEmpty()) {
      job.source.progress().note(Message.of("starnet.scaled", file, Argument.and(scales)));
    }
    if (readings.stream().anyMatch(reading -> !reading.measured().equals(reading.row().kind))) {
      job.source.progress().note(Message.of("starnet.levelled_out", file));
    }
  }

  private RecordedValue reduced(Reading reading) {
    ObservationRecord row = reading.row();
    double value = row.value.amount();
    double k = reading.scale();
    if (reading.measured().equals(Kinds.ZENITH)) {
      return RecordedValue.angle(
          Angles.positive(Math.atan2(k * Math.sin(value), Math.cos(value))), reading.unit());
    }
    if (reading.measured().equals(Kinds.DISTANCE)) {
      return RecordedValue.length(k * value, 7);
    }
    double zenith = Math.acos(Math.cos(zenithOf(reading)));
    return RecordedValue.length(
        row.kind.equals(Kinds.SLOPE)
            ? value * Math.hypot(k * Math.sin(zenith), Math.cos(zenith))
            : k * value * Math.sin(zenith - reading.bend() * value),
        7);
  }

  private double zenithOf(Reading reading) {
    ObservationRecord row = reading.row();
    double back = Math.PI - zeniths.getOrDefault(List.of(row.target, row.station), Double.NaN);
    double zenith =
        Double.isNaN(reading.zenith())
            ? zeniths.getOrDefault(List.of(row.station, row.target), back)
            : reading.zenith();
    if (!Double.isNaN(zenith)) {
      return zenith;
    }
    if (!row.kind.equals(Kinds.SLOPE)) {
      throw row.line.error("starnet.no_zenith");
    }
    job.warnOnce(row.line, "starnet.slope_scaled");
    return Math.PI / 2;
  }
}
