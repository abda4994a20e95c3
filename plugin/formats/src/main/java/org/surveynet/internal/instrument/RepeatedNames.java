package org.surveynet.internal.instrument;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.surveynet.internal.records.SurveyRecords;
import org.surveynet.internal.records.UniqueName;
import org.surveynet.internal.text.Argument;

/**
 * Finds the names that served more than one point, as when a detail survey starts its numbers anew.
 * Only the instrument's own coordinates count as evidence, and never for a station, a known point
 * or a target that is read on both faces: a discrepancy there is for the adjustment to find.
 */
final class RepeatedNames {
  /** Metres between the coordinates of two points that cannot be one. */
  private static final double APART = 1;

  /** Metres within which two distances from one set-up may be to one point. */
  private static final double SAME_DISTANCE = 0.02;

  private record Use(Occupation from, Pointing pointing) {}

  private final SurveyRecords records;
  private final StationLog log;
  private final List<String> renamed = new ArrayList<>();

  RepeatedNames(SurveyRecords records, StationLog log) {
    this.records = records;
    this.log = log;
  }

  void part() {
    Set<String> control = new HashSet<>(log.known.keySet());
    Map<String, List<Use>> uses = new LinkedHashMap<>();
    for (Occupation occupation : log.occupations) {
      control.add(occupation.station);
      for (Pointing pointing : occupation.pointings) {
        if (pointing.target.equals(occupation.station) && pointing.horizontalDistance() > 0) {
          rename(pointing);

        } else if (pointing.computed.inPlane()) {
          uses.computeIfAbsent(pointing.target, name -> new ArrayList<>())
              .add(new Use(occupation, pointing));
        }
      }
    }
    uses.keySet().removeAll(control);
    uses.values().removeIf(RepeatedNames::isReadOnBothFaces);
    boolean oneSystem = stationsDiffer();
    uses.values().forEach(list -> part(list, oneSystem));
    if (!renamed.isEmpty()) {
      records.warn("station.names_repeat", renamed.size(), Argument.points(renamed));
    }
  }

  private static boolean isReadOnBothFaces(List<Use> uses) {
    return uses.stream()
        .filter(a -> a.pointing().onSecondFace())
        .anyMatch(
            a -> uses.stream().anyMatch(b -> !b.pointing().onSecondFace() && mayBeOne(a, b, true)));
  }

  private void part(List<Use> uses, boolean oneSystem) {
    List<Use> points = new ArrayList<>(uses.subList(0, 1));
    for (Use use : uses.subList(1, uses.size())) {
      Optional<Use> same = points.stream().filter(p -> mayBeOne(p, use, oneSystem)).findFirst();
      if (same.isPresent()) {
        use.pointing().target = same.get().pointing().target;
      } else {
        rename(use.pointing());
        points.add(use);
      }
    }
  }

  private static boolean mayBeOne(Use a, Use b, boolean oneSystem) {
    double longer = a.pointing().horizontalDistance() - b.pointing().horizontalDistance();
    // Within a set-up the circle may have been moved.
    return a.pointing().computed.distance(b.pointing().computed) < APART
        || (a.from().station.equals(b.from().station)
            ? !(Math.abs(longer) > SAME_DISTANCE)
            : !oneSystem);
  }

  /**
   * Whether each station has coordinates of its own, so that those of its targets mean something.
   */
  private boolean stationsDiffer() {
    Map<List<Double>, String> stations = new HashMap<>();
    for (Occupation o : log.occupations.subList(1, log.occupations.size())) {
      String other = stations.put(List.of(o.position.east(), o.position.north()), o.station);
      if (!o.position.inPlane() || (other != null && !other.equals(o.station))) {
        return false;
      }
    }
    return true;
  }

  private void rename(Pointing pointing) {
    pointing.target = UniqueName.add(records, pointing.target, pointing.line);
    renamed.add(pointing.target);
  }
}
