package org.surveynet.internal.collector;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.records.SourceLine;
import org.surveynet.internal.records.StationBook;
import org.surveynet.internal.records.SurveyRecords;

/** The shots from one station with one orientation of the circle. Radians; NaN is not given. */
final class Occupation {
  /** Settings of the circle that differ by less are one setting, read twice. */
  private static final double SAME_SETTING = 3.5 * Angles.ARCSECOND;

  /** Readings to one target that differ by more were not made with one orientation. */
  static final double SAME_READING = 30 * Angles.ARCSECOND;

  /** No drift of the instrument explains a greater difference. */
  static final double BLUNDER = 600 * Angles.ARCSECOND;

  /**
   * A backsight record.
   *
   * @param point empty if the circle was set to an azimuth alone
   * @param circle the reading on face 1
   */
  record Backsight(String point, double circle, double azimuth, SourceLine line) {
    /** What is added to a circle reading to give an azimuth. */
    double orientation() {
      return azimuth - circle;
    }
  }

  final String station;
  final SourceLine line;
  final List<Shot> shots = new ArrayList<>();
  @Nullable Backsight backsight;

  Occupation(String station, SourceLine line) {
    this.station = station;
    this.line = line;
  }

  /** The first circle reading to a point, on face 1. */
  double readingTo(String point) {
    return shots.stream()
        .filter(shot -> shot.target.equals(point))
        .mapToDouble(Shot::direction)
        .filter(Double::isFinite)
        .findFirst()
        .orElse(Double.NaN);
  }

  double orientation() {
    return backsight == null ? Double.NaN : backsight.orientation();
  }

  /** Whether it only repeats the records of the one before. Both must have shots. */
  boolean continues(Occupation before) {
    if (!station.equals(before.station) || Math.abs(turnFrom(before).orElse(0)) > SAME_READING) {
      return false;
    }
    if (backsight == null) {
      Shot last = before.shots.get(before.shots.size() - 1);
      return Double.compare(last.instrumentHeight, shots.get(0).instrumentHeight) == 0
          && turnFrom(before).isPresent();
    }
    double earlier =
        before.backsight == null ? before.readingTo(backsight.point()) : before.circleOn(backsight);
    return Math.abs(Angles.wrap(earlier - backsight.circle())) < SAME_SETTING;
  }

  /** Whether the circle was moved on the same backsight, with no reading that shows it. */
  boolean movesUnseen(Occupation before) {
    return backsight != null
        && station.equals(before.station)
        && Double.isNaN(readingTo(backsight.point()))
        && Math.abs(Angles.wrap(before.circleOn(backsight) - backsight.circle())) > SAME_READING;
  }

  private double circleOn(Backsight other) {
    return backsight != null && !other.point().isEmpty() && backsight.point().equals(other.point())
        ? backsight.circle()
        : Double.NaN;
  }

  /** How far the circle has moved, by the first target that both have read. */
  private OptionalDouble turnFrom(Occupation before) {
    Set<String> earlier = before.shots.stream().map(s -> s.target).collect(Collectors.toSet());
    return shots.stream()
        .filter(shot -> earlier.contains(shot.target))
        .mapToDouble(shot -> Angles.wrap(shot.direction() - before.readingTo(shot.target)))
        .filter(Double::isFinite)
        .findFirst();
  }

  void absorb(Occupation next) {
    shots.addAll(next.shots);
    backsight = backsight == null ? next.backsight : backsight;
  }

  void addTo(StationBook book, SurveyRecords records) {
    if (!station.isEmpty()) {
      book.setUp(station, Double.NaN, line);
    }
    if (backsight != null && !Double.isNaN(backsight.circle())) {
      book.backsight(backsight.point(), backsight.circle());
    }
    shots.forEach(shot -> records.orLeaveOut(() -> shot.addTo(book)));
  }
}
