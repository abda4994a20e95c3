package org.surveynet.internal.collector;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.surveynet.internal.records.InstrumentPoints;
import org.surveynet.internal.text.Argument;

/**
 * The collector's list of coordinates, in which a later entry replaces an earlier one. It settles
 * which of them come from outside the job, and which from its readings.
 */
final class StoredPoints {
  /** Positions that differ by less, in metres, are one position rounded. */
  private static final double SAME = 0.002;

  /** The latest first. */
  private final Map<String, Deque<Position>> known = new LinkedHashMap<>();

  private final Map<String, Position> stations = new LinkedHashMap<>();
  private final Map<String, Position> computed = new LinkedHashMap<>();
  private final Map<String, Position> resected = new LinkedHashMap<>();

  /** The line of the latest shot that gave each point a distance. */
  private final Map<String, Integer> measured = new HashMap<>();

  /** The points that were sighted other than as the backsight. */
  private final Set<String> foresights = new HashSet<>();

  /** The points that were computed from something other than the readings before them. */
  private final Set<String> withoutReadings = new HashSet<>();

  private final Doubts doubts;

  StoredPoints(Doubts doubts) {
    this.doubts = doubts;
  }

  /** Keyed in, uploaded or measured by GNSS. */
  void known(String id, Position position) {
    if (isUsable(id, position)) {
      known.computeIfAbsent(id, key -> new ArrayDeque<>()).addFirst(position);
    }
  }

  /** For a record that does not say: known, unless the job has measured or computed the point. */
  void stored(String id, Position position) {
    if (!isKnown(id)
        && Stream.of(measured, stations, computed, resected).anyMatch(m -> m.containsKey(id))) {
      computed(id, position);
    } else {
      known(id, position);
    }
  }

  void computed(String id, Position position) {
    if (isUsable(id, position)) {
      if (position(id).isEmpty() && !measured.containsKey(id)) {
        withoutReadings.add(id);
      }
      computed.putIfAbsent(id, position);
    }
  }

  /** Also for a point that was just stored, before the file said how it came about. */
  void resected(String id, Position position) {
    if (isUsable(id, position)) {
      known.computeIfPresent(
          id,
          (key, list) -> {
            list.removeIf(stored -> stored.distance(position) < SAME);
            return list.isEmpty() ? null : list;
          });
      resected.put(id, position);
    }
  }

  /** A station record shows which of a point's coordinates the collector was using. */
  void station(String id, Position position) {
    if (!isUsable(id, position)) {
      return;
    }
    stations.putIfAbsent(id, position);
    Deque<Position> list = known.get(id);
    if (list != null && list.getFirst().distance(position) > SAME) {
      Position stored = list.getFirst();
      doubts.add(
          position.line(),
          "collector.point_replaced",
          Argument.point(id),
          Argument.length(stored.distance(position), 3),
          Argument.number(stored.line().number()));
      known.remove(id);
      if (measured.getOrDefault(id, 0) < stored.line().number() && !resected.containsKey(id)) {
        known(id, position);
      }
    }
  }

  private static boolean isUsable(String id, Position position) {
    if (id.isEmpty()) {
      throw position.line().error("collector.no_name");
    }
    return !position.isEmpty();
  }

  /**
   * For a collector that takes a station's coordinates from its list, and so has no placeholders:
   * those that the job cannot have given are known.
   */
  void listedStation(String id, Position position) {
    if (position(id).isEmpty() && !foresights.contains(id)) {
      known(id, position);
    }
    station(id, position);
  }

  void measured(Shot shot, boolean isBacksight) {
    if (!isBacksight) {
      foresights.add(shot.target);
    }
    if (!shot.distance.isNone()) {
      measured.put(shot.target, shot.line.number());
    }
  }

  void delete(Predicate<String> ids) {
    Stream.of(known, computed, resected, measured).forEach(list -> list.keySet().removeIf(ids));
  }

  boolean isKnown(String id) {
    return known.containsKey(id);
  }

  boolean isResected(String id) {
    return resected.containsKey(id);
  }

  Optional<Position> position(String id) {
    Deque<Position> list = known.get(id);
    return Stream.of(
            list == null ? null : list.getFirst(),
            stations.get(id),
            resected.get(id),
            computed.get(id))
        .filter(Objects::nonNull)
        .filter(Position::isPlaced)
        .findFirst();
  }

  /**
   * A computed station or backsight is handed over as known where the file cannot give it again:
   * its readings are missing, or it was resected from points without coordinates.
   */
  void addTo(InstrumentPoints points, List<Occupation> occupations) {
    Map<String, Set<String>> placedTargets = new HashMap<>();
    for (Occupation occupation : occupations) {
      Set<String> targets =
          placedTargets.computeIfAbsent(occupation.station, id -> new HashSet<>());
      occupation.shots.stream()
          .map(shot -> shot.target)
          .filter(id -> isKnown(id) || stations.containsKey(id))
          .forEach(targets::add);
    }
    resected.forEach(
        (id, position) -> {
          if (isKnown(id) || placedTargets.getOrDefault(id, Set.of()).size() > 1) {
            computed.putIfAbsent(id, position);
          } else {
            known(id, position);
          }
        });
    Set<String> backsights =
        occupations.stream()
            .map(occupation -> occupation.backsight)
            .filter(Objects::nonNull)
            .map(Occupation.Backsight::point)
            .collect(Collectors.toSet());
    computed.forEach(
        (id, position) -> {
          if (withoutReadings.contains(id)
              && (backsights.contains(id) || placedTargets.containsKey(id))
              && !(isKnown(id) || isResected(id))) {
            known(id, position);
          }
        });
    known.forEach(
        (id, list) ->
            list.forEach(p -> points.known(id, p.east(), p.north(), p.height(), p.line())));
    stations.forEach((id, p) -> points.station(id, p.east(), p.north(), p.height(), p.line()));
    computed.forEach((id, p) -> points.computed(id, p.east(), p.north(), p.height(), p.line()));
  }
}
