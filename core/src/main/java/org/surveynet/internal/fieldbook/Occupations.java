package org.surveynet.internal.fieldbook;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.surveynet.internal.network.Kinds;

/**
 * Finds the repeated set-ups of a station where the book names none. A set-up can begin where the
 * book returns from another station, or gives another instrument height.
 */
final class Occupations {
  /** Consecutive readings from one station, at one height as far as they give any. */
  private static final class Stay {
    final List<Integer> readings = new ArrayList<>();
    final Map<String, List<Double>> directions = new HashMap<>();
    double height = Double.NaN;
    boolean afterOtherStation;
    boolean ownSd;

    boolean atOtherHeight(double other) {
      return Math.abs(height - other) > 0;
    }

    void join(Stay later) {
      readings.addAll(later.readings);
      later.directions.forEach(
          (target, values) ->
              directions.computeIfAbsent(target, t -> new ArrayList<>()).addAll(values));
      height = Double.isNaN(later.height) ? height : later.height;
    }
  }

  private Occupations() {}

  /** The same book, in which the set-ups of a station that has several are numbered. */
  static FieldBook named(FieldBook book) {
    Map<String, List<Stay>> byStation = new HashMap<>();
    for (Stay stay : stays(book)) {
      List<Stay> setups =
          byStation.computeIfAbsent(
              book.reading(stay.readings.get(0)).sighting().station(), s -> new ArrayList<>());
      if (setups.isEmpty() || isNewSetup(stay, setups.get(setups.size() - 1))) {
        setups.add(stay);
      } else {
        setups.get(setups.size() - 1).join(stay);
      }
    }
    List<Reading> named = new ArrayList<>(book.readings());
    Set<List<String>> taken =
        named.stream().map(Reading::setupKey).collect(Collectors.toCollection(HashSet::new));
    byStation.forEach(
        (station, setups) -> {
          for (Stay setup : setups.size() > 1 ? setups : List.<Stay>of()) {
            String name = freeName(station, "", taken);
            setup.readings.forEach(i -> named.set(i, named.get(i).inSetup(name)));
          }
        });
    return new FieldBook(named);
  }

  /** Takes the first numbered name that the station has not used. */
  static String freeName(String station, String prefix, Set<List<String>> taken) {
    int number = 1;
    while (!taken.add(List.of(station, prefix + number))) {
      number++;
    }
    return prefix + number;
  }

  private static List<Stay> stays(FieldBook book) {
    List<Stay> stays = new ArrayList<>();
    Stay stay = new Stay();
    String station = "";
    for (int i : book.select(Reading::isSighted)) {
      Reading reading = book.reading(i);
      double height =
          book.sameLine(i)
              .mapToDouble(k -> book.reading(k).sighting().setup().instrumentHeight())
              .filter(Double::isFinite)
              .findFirst()
              .orElse(Double.NaN);
      boolean other = !reading.sighting().station().equals(station);
      station = reading.sighting().station();
      if (other || stay.atOtherHeight(height)) {
        stay = new Stay();
        stay.afterOtherStation = other;
        stays.add(stay);
      }
      if (reading.sighting().setup().name().isEmpty()) {
        stay.readings.add(i);
        stay.height = Double.isNaN(height) ? stay.height : height;
        stay.ownSd |= reading.hasOwnSd();
        if (reading.is(Kinds.DIRECTION)) {
          stay.directions
              .computeIfAbsent(reading.sighting().target(), t -> new ArrayList<>())
              .add(reading.basicValue());
        }
      }
    }
    return stays.stream().filter(s -> !s.readings.isEmpty()).toList();
  }

  /**
   * A table may be sorted by kind, target or face, so a return alone shows nothing: the circle must
   * have moved, targets must be read anew, or the height must have changed as well.
   */
  private static boolean isNewSetup(Stay stay, Stay before) {
    if (stay.directions.size() < 2 || before.directions.size() < 2) {
      return false;
    }
    List<double[]> changes =
        stay.directions.entrySet().stream()
            .filter(e -> before.directions.containsKey(e.getKey()))
            .map(e -> differences(e.getValue(), requireNonNull(before.directions.get(e.getKey()))))
            .toList();
    boolean moved =
        !changes.isEmpty()
            && changes.stream()
                .flatMapToDouble(Arrays::stream)
                .allMatch(d -> Math.abs(Math.sin(d)) > CirclePositions.MOVED);
    long readAnew =
        changes.stream().filter(all -> Arrays.stream(all).anyMatch(d -> Math.cos(d) > 0)).count();
    boolean twoFaces =
        stay.directions.values().stream()
            .anyMatch(
                values -> values.stream().anyMatch(v -> Faces.halfTurnApart(v, values.get(0))));
    return moved
        || (!stay.ownSd
            && (readAnew >= (twoFaces ? 1 : 2)
                || (stay.afterOtherStation && stay.atOtherHeight(before.height))));
  }

  private static double[] differences(List<Double> later, List<Double> earlier) {
    return later.stream().flatMapToDouble(a -> earlier.stream().mapToDouble(b -> a - b)).toArray();
  }
}
