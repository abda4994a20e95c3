package org.surveynet.internal.instrument;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.records.SurveyRecords;
import org.surveynet.internal.text.Argument;

/**
 * Finds the sightings of a resection in a GSI file. They stand before the record of their station,
 * and nothing marks where they begin; so they are told by fitting the station's coordinates.
 */
final class Resections {
  /** Metres, and metres for each metre of sight, by which a resection's sighting may miss. */
  private static final double MISS = 0.15;

  private static final double MISS_BY_LENGTH = 1e-3;

  private enum Evidence {
    FITS,
    CONTRADICTS,
    NONE
  }

  private record Shot(Pointing pointing, Position position) {}

  private final SurveyRecords records;
  private final StationLog log;
  private final Map<String, Position> given;
  private final Map<String, Shot> firstShots = new HashMap<>();

  Resections(SurveyRecords records, StationLog log) {
    this.records = records;
    this.log = log;
    given = new HashMap<>(log.known);
  }

  void assign() {
    List<Occupation> all = List.copyOf(log.occupations);
    for (int i = 1; i < all.size(); i++) {
      Occupation before = all.get(i - 1);
      Occupation station = all.get(i);
      given.putIfAbsent(before.station, before.position);
      for (Pointing p : before.pointings) {
        Position at =
            p.computed.inPlane()
                ? p.computed
                : before.position.polar(p.direction(), p.horizontalDistance());
        if (at.inPlane()) {
          firstShots.putIfAbsent(p.target, new Shot(p, at));
        }
      }
      if (station.resected) {
        move(before, station);
      }
    }
  }

  private void move(Occupation before, Occupation station) {
    List<Pointing> tail = before.pointings.subList(start(before, station), before.pointings.size());
    List<Pointing> own = List.copyOf(tail);
    tail.clear();
    if (own.isEmpty()) {
      if (!before.pointings.isEmpty() && !before.station.equals(station.station)) {
        records.warn(
            "gsi.resection_not_found",
            Argument.point(station.station),
            Argument.number(station.line.number()));
      }
      return;
    }
    own.forEach(p -> p.computed = Position.NONE);
    if (Double.isNaN(station.turn) && !own.stream().allMatch(p -> isOriented(p, station))) {
      Occupation unoriented = new Occupation(station.station, station.line);
      unoriented.instrumentHeight = station.instrumentHeight;
      unoriented.adopt(own);
      log.occupations.add(log.occupations.indexOf(station), unoriented);
    } else {
      station.adopt(own);
    }
    records.note(
        "gsi.resection",
        Argument.point(station.station),
        StationLog.numbers(own.stream().map(p -> p.line).distinct().toList()));
  }

  /** The index of the first sighting that belongs to the next station. */
  private int start(Occupation before, Occupation station) {
    List<Pointing> pointings = before.pointings;
    // Until it has a station, the instrument computes no coordinates for what it sights.
    boolean marked =
        before.station.isEmpty() || pointings.stream().anyMatch(p -> p.computed.inPlane());
    int start = pointings.size();
    for (int i = start - 1; i >= before.adopted; i--) {
      Pointing pointing = pointings.get(i);
      Evidence evidence = evidence(pointing, station);
      if (evidence == Evidence.CONTRADICTS
          || (evidence == Evidence.NONE && pointing.computed.inPlane())) {
        break;
      }
      boolean measured = pointing.horizontalDistance() > 0;
      if (evidence == Evidence.FITS || (marked && (measured || before.station.isEmpty()))) {
        start = i;
      }
    }
    return start;
  }

  private Evidence evidence(Pointing pointing, Occupation station) {
    if (pointing.target.equals(station.station)) {
      return Evidence.CONTRADICTS;
    }
    Position target = place(pointing);
    double length = station.position.distance(target);
    double along = pointing.horizontalDistance() - length;
    double across =
        length
            * Angles.wrap(pointing.direction() + station.turn - station.position.azimuth(target));
    double allowed = MISS + MISS_BY_LENGTH * length;
    if (Math.abs(along) > allowed || Math.abs(across) > allowed) {
      return Evidence.CONTRADICTS;
    }
    return Double.isNaN(along) && Double.isNaN(across) ? Evidence.NONE : Evidence.FITS;
  }

  /** Whether the circle reads the azimuth, to some 20″, as it does after the station record. */
  private boolean isOriented(Pointing pointing, Occupation station) {
    double azimuth = station.position.azimuth(place(pointing));
    return Math.abs(Angles.wrap(pointing.direction() - azimuth)) < 1e-4;
  }

  /** Where the target is, by anything but this sighting. */
  private Position place(Pointing pointing) {
    Position position = given.getOrDefault(pointing.target, Position.NONE);
    Shot first = firstShots.get(pointing.target);
    return position.inPlane() || first == null || first.pointing().equals(pointing)
        ? position
        : first.position();
  }
}
