package org.surveynet.internal.instrument;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.surveynet.internal.records.SurveyRecords;
import org.surveynet.internal.records.UniqueName;
import org.surveynet.internal.text.Argument;

/**
 * Finds set-ups that left no station record. Each sighting with coordinates shows where the
 * instrument believed itself to be; where two in a row agree on another place, it was set up anew.
 */
final class UnrecordedStations {
  /** Metres, and metres for each metre of sight: coordinates may hold a scale and curvature. */
  private static final double MISS = 0.02;

  private static final double MISS_BY_LENGTH = 1e-3;

  private final SurveyRecords records;
  private final List<String> found = new ArrayList<>();

  UnrecordedStations(SurveyRecords records) {
    this.records = records;
  }

  void insertInto(List<Occupation> occupations) {
    for (int i = 0; i < occupations.size(); i++) {
      int next = i + 1;
      splitOff(occupations.get(i)).ifPresent(rest -> occupations.add(next, rest));
    }
    if (!found.isEmpty()) {
      records.warn("station.unrecorded", found.size(), Argument.points(found));
    }
  }

  private Optional<Occupation> splitOff(Occupation from) {
    List<Pointing> placed =
        from.pointings.stream().filter(p -> p.impliedStation().inPlane()).toList();
    Pointing first = null;
    for (int i = 0; i < placed.size(); i++) {
      Pointing one = placed.get(i);
      boolean confirmed =
          i + 1 < placed.size()
              && agree(one, placed.get(i + 1))
              && !one.target.equals(placed.get(i + 1).target);
      if (first == null && (confirmed || placed.size() == 1 || isAt(one, from.position))) {
        first = one;
        from.position = from.station.isEmpty() ? one.impliedStation() : from.position;
      } else if (first != null
          && confirmed
          && !agree(first, one)
          && !(reaches(one, from.position) && isLevel(first, one))) {
        return Optional.of(setUpAt(one, from));
      }
    }
    return Optional.empty();
  }

  private Occupation setUpAt(Pointing start, Occupation from) {
    Occupation next = new Occupation(UniqueName.add(records, "STATION", start.line), start.line);
    next.position = start.impliedStation();
    List<Pointing> rest =
        from.pointings.subList(from.pointings.indexOf(start), from.pointings.size());
    next.pointings.addAll(rest);
    rest.clear();
    found.add(next.station);
    return next;
  }

  private static boolean agree(Pointing a, Pointing b) {
    return a.impliedStation().distance(b.impliedStation()) < allowed(a) + allowed(b)
        && isLevel(a, b);
  }

  /** Without a recorded target height, the instrument's heights say nothing. */
  private static boolean isLevel(Pointing a, Pointing b) {
    double step = Math.abs(a.impliedStation().height() - b.impliedStation().height());
    return Double.isNaN(step + a.targetHeight + b.targetHeight) || step < allowed(a) + allowed(b);
  }

  private static boolean isAt(Pointing pointing, Position station) {
    return pointing.impliedStation().distance(station) < allowed(pointing);
  }

  /** By its length alone, since the recorded circle need not be an azimuth. */
  private static boolean reaches(Pointing pointing, Position station) {
    return Math.abs(station.distance(pointing.computed) - pointing.horizontalDistance())
        < allowed(pointing);
  }

  private static double allowed(Pointing pointing) {
    return MISS + MISS_BY_LENGTH * pointing.horizontalDistance();
  }
}
