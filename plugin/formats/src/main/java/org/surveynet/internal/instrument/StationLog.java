package org.surveynet.internal.instrument;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.records.Sight;
import org.surveynet.internal.records.SourceLine;
import org.surveynet.internal.records.StationBook;
import org.surveynet.internal.records.SurveyRecords;
import org.surveynet.internal.text.Argument;

/**
 * What a total station's file holds, kept until its end: a resection's sightings stand before their
 * station, and a name may turn out to have served two points. It then fills a {@link StationBook}.
 */
final class StationLog {
  private final SurveyRecords records;
  final List<Occupation> occupations = new ArrayList<>();
  final Map<String, Position> known = new HashMap<>();
  double targetHeight = Double.NaN;

  StationLog(SurveyRecords records) {
    this.records = records;
    occupations.add(new Occupation("", records.line(1)));
  }

  /** The numbers of lines, for a message. */
  static Argument numbers(Collection<SourceLine> lines) {
    return Argument.list(lines.stream().map(line -> Argument.number(line.number())).toList());
  }

  Occupation current() {
    return occupations.get(occupations.size() - 1);
  }

  /** A station record that only repeats the one before it begins no new set-up. */
  Occupation setUp(String station, SourceLine line) {
    if (station.isEmpty()) {
      throw line.error("station.no_name");
    }
    if (!current().station.equals(station) || !current().pointings.isEmpty()) {
      occupations.add(new Occupation(station, line));
      records.point(station, line);
    }
    return current();
  }

  /** Later sightings from the station have an orientation of their own. */
  void turnCircle(SourceLine line) {
    Occupation before = current();
    if (!before.station.isEmpty()) {
      setUp(before.station, line).position = before.position;
      current().instrumentHeight = before.instrumentHeight;
    }
  }

  /**
   * Whether the instrument has placed this point in the job, or has stood at this very position.
   */
  boolean placed(String id, Position position) {
    return occupations.stream()
        .anyMatch(
            o ->
                (o.station.equals(id) && o.position.inPlane())
                    || o.position.distance(position) == 0
                    || o.pointings.stream()
                        .anyMatch(p -> p.target.equals(id) && p.computed.inPlane()));
  }

  void known(String id, Position position, SourceLine line) {
    known.putIfAbsent(id, position);
    records
        .instrumentPoints()
        .known(id, position.east(), position.north(), position.height(), line);
  }

  void computed(String id, Position position, SourceLine line) {
    if (!position.isEmpty()) {
      records
          .instrumentPoints()
          .computed(id, position.east(), position.north(), position.height(), line);
    }
  }

  /** A sighting with the heights as they stand, which is not yet added. */
  Pointing pointing(String target, SourceLine line) {
    if (target.isEmpty()) {
      throw line.error("station.no_target");
    }
    Pointing pointing = new Pointing(target, line);
    pointing.instrumentHeight = current().instrumentHeight;
    pointing.targetHeight = targetHeight;
    return pointing;
  }

  /** Adds a sighting, and the instrument's height difference where no zenith angle gives it. */
  void add(Pointing pointing, double heightDifference) {
    current().pointings.add(pointing);
    if (!Double.isNaN(heightDifference) && !pointing.values.containsKey(Kinds.ZENITH)) {
      Pointing twin = pointing.disabledTwin();
      twin.put(Kinds.DH, heightDifference);
      current().pointings.add(twin);
    }
  }

  /** Gives the coordinates to the last sighting, if that is to this point and has none. */
  boolean completes(String id, Position position) {
    List<Pointing> pointings = current().pointings;
    for (int i = pointings.size() - 1; i >= 0; i--) {
      Pointing last = pointings.get(i);
      if (last.enabled) {
        boolean fits = last.target.equals(id) && !last.computed.inPlane();
        last.computed = fits ? position : last.computed;
        return fits;
      }
    }
    return false;
  }

  void finish() {
    List<Pointing> all = occupations.stream().flatMap(o -> o.pointings.stream()).toList();
    if (all.stream().anyMatch(p -> p.values.containsKey(Kinds.DH))) {
      records.warn("station.heights_disabled");
    }
    double[] zeniths =
        all.stream().mapToDouble(p -> p.amount(Kinds.ZENITH)).filter(Double::isFinite).toArray();
    if (2 * Arrays.stream(zeniths).filter(z -> Math.abs(Math.sin(z)) < 0.5).count()
        > zeniths.length) {
      records.warn("station.steep");
    }
    if (all.stream()
        .flatMap(p -> p.values.values().stream())
        .anyMatch(value -> value.spelling().endsWith("gon"))) {
      records.set("angle_unit", "gon");
    }
    new UnrecordedStations(records).insertInto(occupations);
    new RepeatedNames(records, this).part();
    StationBook book = new StationBook(records);
    occupations.forEach(occupation -> enter(occupation, book));
    book.finish();
  }

  private void enter(Occupation occupation, StationBook book) {
    if (!occupation.station.isEmpty()) {
      book.setUp(occupation.station, occupation.instrumentHeight, occupation.line);
    }
    for (Pointing pointing : occupation.pointings) {
      book.instrumentHeight(pointing.instrumentHeight);
      book.targetHeight(pointing.targetHeight);
      records.orLeaveOut(() -> enter(pointing, book.sight(pointing.target, pointing.line)));
    }
    Position at = occupation.position;
    if (!at.isEmpty() && !book.station().isEmpty()) {
      records
          .instrumentPoints()
          .station(book.station(), at.east(), at.north(), at.height(), occupation.line);
    }
  }

  private void enter(Pointing pointing, Sight sight) {
    pointing.values.forEach(sight::with);
    (pointing.enabled ? sight : sight.disabled()).done();
    records.point(pointing.target, pointing.line).setRemark(pointing.remark);
    computed(pointing.target, pointing.computed, pointing.line);
  }
}
