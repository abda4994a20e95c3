package org.surveynet.internal.collector;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.records.SourceLine;
import org.surveynet.internal.records.StationBook;
import org.surveynet.internal.records.SurveyRecords;
import org.surveynet.internal.text.AngleUnit;
import org.surveynet.internal.text.Argument;

/**
 * What a collector's file has said so far. It is handed to the {@link StationBook} only at the end,
 * because later records decide where a set-up ends, whose a resection is, and what was deleted.
 */
final class RawBook {
  final Doubts doubts = new Doubts();
  final StoredPoints points = new StoredPoints(doubts);

  /** Metres; each holds until it is changed. */
  double instrumentHeight = Double.NaN;

  double targetHeight = Double.NaN;

  private final SurveyRecords records;
  private final List<Occupation> occupations = new ArrayList<>();
  private final List<Shot> resection = new ArrayList<>();
  private final Map<String, List<Shot>> deleted = new HashMap<>();
  private Occupation current;
  private Units units = Units.USUAL;
  private boolean unitsStated;

  /** Metres; zero if the file has no feet. */
  private double foot;

  RawBook(SurveyRecords records) {
    this.records = records;
    current = new Occupation("", records.line(1));
    occupations.add(current);
  }

  /** Hands each line that is not blank to a reader. */
  void eachLine(String text, BiConsumer<String, SourceLine> reader) {
    int number = 0;
    for (String line : text.replace("\u001A", "").lines().toList()) {
      number++;
      if (!line.isBlank()) {
        reader.accept(line, records.line(number));
      }
    }
  }

  Units units() {
    return units;
  }

  void useUnits(Units stated) {
    units = stated;
    unitsStated = true;
    foot = stated.metres() == 1 ? foot : stated.metres();
  }

  /** Empty before the first station record. */
  String station() {
    return current.station;
  }

  Occupation.@Nullable Backsight backsight() {
    return current.backsight;
  }

  /** A station record. A resection that waits for its station becomes a set-up before it. */
  void occupy(String id, double height, SourceLine line) {
    if (id.isEmpty()) {
      throw line.error("collector.no_name");
    }
    instrumentHeight = height;
    if (isResecting()) {
      begin(id, line);
      resection.forEach(this::keep);
      resection.clear();
    }
    if (current.station.equals(id)) {
      current.shots.stream()
          .filter(shot -> Double.isNaN(shot.instrumentHeight))
          .forEach(shot -> shot.instrumentHeight = height);
    }
    if (!current.station.equals(id) || !current.shots.isEmpty()) {
      begin(id, line);
    }
  }

  /** For a record that names its station, which need not have had a record of its own. */
  void standOn(String id, double height, SourceLine line) {
    if (!id.isEmpty() && !id.equals(current.station)) {
      occupy(id, height, line);
    }
  }

  private void begin(String id, SourceLine line) {
    current = new Occupation(id, line);
    occupations.add(current);
  }

  /** A backsight record, with the circle reading and the azimuth in radians or NaN. */
  void orient(String point, double circle, double azimuth, SourceLine line) {
    if (!current.shots.isEmpty()) {
      if (current.station.isEmpty()) {
        throw line.error("collector.no_station");
      }
      begin(current.station, line);
    }
    current.backsight = new Occupation.Backsight(point, circle, azimuth, line);
  }

  /** A reading of the circle on the backsight, which overrules a record that it contradicts. */
  void checkCircle(String point, double circle, SourceLine line) {
    Occupation.Backsight said = current.backsight;
    if (said != null
        && said.point().equals(point)
        && Double.isNaN(current.readingTo(point))
        && Math.abs(Angles.wrap(circle - said.circle())) > Occupation.BLUNDER) {
      doubts.add(said.line(), "collector.circle_overruled", Argument.number(line.number()));
      current.backsight = new Occupation.Backsight(point, circle, said.azimuth(), said.line());
    }
  }

  /** With the heights as they stand. It counts once it is added. */
  Shot shot(String target, SourceLine line) {
    return new Shot(target, line, instrumentHeight, targetHeight);
  }

  /**
   * Gives a shot its azimuth. One that the collector derived from a backsight is no more than a
   * reading of the circle, and goes back to being one.
   */
  void aim(Shot shot, double azimuth) {
    double orientation = current.orientation();
    shot.isAzimuth = Double.isNaN(orientation);
    shot.horizontal = units.derived(shot.isAzimuth ? azimuth : azimuth - orientation);
  }

  void add(Shot shot) {
    keep(checked(shot));
  }

  /** A shot from a station that the next station record will name. */
  void addToResection(Shot shot) {
    resection.add(checked(shot));
  }

  boolean isResecting() {
    return !resection.isEmpty();
  }

  /** Drops an attempt that gave no station. */
  void abandonResection(String type) {
    resection.forEach(shot -> records.passOver(type));
    resection.clear();
  }

  private Shot checked(Shot shot) {
    if (shot.isEmpty()) {
      throw shot.line.error("collector.no_reading");
    }
    if (!unitsStated) {
      doubts.add(shot.line, "collector.units_assumed");
    }
    return shot;
  }

  private void keep(Shot shot) {
    for (Shot earlier : deleted.getOrDefault(shot.target, List.of())) {
      earlier.enabled = false;
      doubts.add(earlier.line, "collector.deleted");
    }
    deleted.remove(shot.target);
    current.shots.add(shot);
    points.measured(
        shot, current.backsight != null && current.backsight.point().equals(shot.target));
  }

  /** Drops coordinates. The shots to such a point stand, unless its name is used again. */
  void delete(Predicate<String> ids) {
    points.delete(ids);
    occupations.stream()
        .flatMap(occupation -> occupation.shots.stream())
        .filter(shot -> ids.test(shot.target))
        .forEach(shot -> deleted.computeIfAbsent(shot.target, id -> new ArrayList<>()).add(shot));
  }

  void finish() {
    resection.forEach(shot -> doubts.add(shot.line, "collector.no_resected_station"));
    List<Occupation> setups = Setups.of(occupations, doubts, records);
    setups.stream()
        .flatMap(setup -> setup.shots.stream())
        .filter(shot -> !shot.zenith.isNone())
        .filter(shot -> Double.isNaN(shot.instrumentHeight + shot.targetHeight))
        .forEach(shot -> doubts.add(shot.line, "collector.no_height"));
    StationBook book = new StationBook(records);
    setups.forEach(setup -> setup.addTo(book, records));
    book.finish();
    setups.forEach(this::keepOrientation);
    points.addTo(records.instrumentPoints(), setups);
    if (units.angles() == AngleUnit.GON) {
      records.set("angle_unit", "gon");
    }
    if (foot > 0) {
      records.warn(foot == Units.FOOT ? "collector.feet" : "collector.us_feet");
    }
    doubts.tell(records);
  }

  /**
   * Where a backsight has only an azimuth, computes one point as the collector did, so that a job
   * with a single known point is turned the same way.
   */
  private void keepOrientation(Occupation setup) {
    Optional<Position> station = points.position(setup.station);
    if (station.isEmpty()
        || setup.backsight == null
        || points.position(setup.backsight.point()).isPresent()) {
      return;
    }
    setup.shots.stream()
        .filter(shot -> Double.isFinite(shot.direction() + shot.planLength() + setup.orientation()))
        .max(Comparator.comparingDouble(Shot::planLength))
        .ifPresent(
            shot ->
                points.computed(
                    shot.target,
                    station
                        .get()
                        .polar(
                            shot.direction() + setup.orientation(), shot.planLength(), shot.line)));
  }
}
