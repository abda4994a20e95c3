package org.surveynet.internal.fieldbook;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surveynet.internal.network.Kinds;

/**
 * The readings of a job, in the order in which they were written down.
 *
 * @param disabled readings that enter no mean but still tell the face of their sighting, by the
 *     index of the reading that follows them
 */
public record FieldBook(List<Reading> readings, Map<Integer, List<Reading>> disabled) {
  public FieldBook {
    readings = List.copyOf(readings);
    disabled = Map.copyOf(disabled);
  }

  public FieldBook(List<Reading> readings) {
    this(readings, Map.of());
  }

  Reading reading(int index) {
    return readings.get(index);
  }

  /** The indices of some readings, in the order of the book. */
  List<Integer> select(Predicate<Reading> wanted) {
    return IntStream.range(0, readings.size())
        .filter(i -> wanted.test(reading(i)))
        .boxed()
        .toList();
  }

  /** The indices of the readings that share a line with this one, itself among them. */
  IntStream sameLine(int index) {
    IntPredicate same =
        i ->
            i >= 0
                && i < readings.size()
                && reading(i).line().equals(reading(index).line())
                && reading(i).sighting().target().equals(reading(index).sighting().target());
    int first = index;
    while (same.test(first - 1)) {
      first--;
    }
    return IntStream.iterate(first, same, i -> i + 1);
  }

  /**
   * The indices of the readings, grouped by what they measure. The targets of a direction set
   * belong together, and so do a tape's runs out and back.
   */
  Collection<List<Integer>> quantities() {
    return group(select(r -> true), FieldBook::quantity);
  }

  static Object quantity(Reading reading) {
    Sighting s = reading.sighting();
    if (reading.technique() instanceof Technique.Taped) {
      return Stream.of(s.station(), s.target()).sorted().toList();
    }
    return reading.is(Kinds.DIRECTION)
        ? List.of(reading.kind(), s.station(), s.setup().name())
        : List.of(
            reading.kind(),
            reading.technique().getClass(),
            s.setup(),
            s.backsight(),
            s.target(),
            s.targetHeight());
  }

  /** Some readings grouped by a key, in the order of the book. */
  Collection<List<Integer>> group(List<Integer> indices, Function<Reading, Object> key) {
    return indices.stream()
        .collect(
            Collectors.groupingBy(
                i -> key.apply(reading(i)), LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  /**
   * The sighted readings, grouped so that one may tell the face of a direction: by station and
   * target, and by set-up and round where the readings of both circles name them.
   */
  List<List<Integer>> sights() {
    return group(
            select(Reading::isSighted), r -> List.of(r.sighting().station(), r.sighting().target()))
        .stream()
        .flatMap(sight -> splitIfNamed(sight, s -> s.setup().name()))
        .flatMap(sight -> splitIfNamed(sight, Sighting::round))
        .toList();
  }

  private Stream<List<Integer>> splitIfNamed(List<Integer> sight, Function<Sighting, String> name) {
    long circles =
        sight.stream()
            .map(this::reading)
            .filter(r -> !name.apply(r.sighting()).isEmpty())
            .filter(r -> r.isOfHorizontalCircle() || r.is(Kinds.ZENITH))
            .map(Reading::isOfHorizontalCircle)
            .distinct()
            .count();
    return circles == 2 ? group(sight, r -> name.apply(r.sighting())).stream() : Stream.of(sight);
  }
}
