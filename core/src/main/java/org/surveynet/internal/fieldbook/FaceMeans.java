package org.surveynet.internal.fieldbook;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.network.Kind;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.Side;

/**
 * Observations from readings on two faces. A reading on face 2 is brought to face 1, and meaned
 * with its partner there, which takes out the collimation and index errors.
 */
public final class FaceMeans {
  /** What the field book says of a reading beside its value. */
  public interface Book {
    /** Readings with the same line were taken in one sighting. */
    int line(int reading);

    /** 1, 2 or {@link Faces#UNKNOWN}. */
    int face(int reading);

    /** Empty where the book names none. */
    String setup(int reading);
  }

  /** Two readings of one angle, and face 1 minus face 2. */
  public record Pair(int first, int second, double difference) {}

  private final List<Observation> readings;
  private final Book book;
  private final int[] face;
  private final List<Pair> pairs = new ArrayList<>();
  private final List<Observation> observations = new ArrayList<>();
  private final int[] place;
  private final BitSet alone = new BitSet();
  private final BitSet turnedBefore = new BitSet();

  private FaceMeans(List<Observation> readings, Book book) {
    this.readings = readings;
    this.book = book;
    face = new int[readings.size()];
    place = new int[readings.size()];
  }

  /** Observations of other kinds than direction and zenith pass through. */
  public static FaceMeans of(List<Observation> readings, Book book) {
    FaceMeans means = new FaceMeans(readings, book);
    means
        .grouped(i -> new Side(readings.get(i).station(), readings.get(i).target()))
        .forEach(means::findFaces);
    means.findTurned();
    means.grouped(means::quantity).forEach(means::pairUp);
    means.mean();
    return means;
  }

  private Collection<List<Integer>> grouped(Function<Integer, Object> key) {
    return IntStream.range(0, face.length)
        .filter(i -> readings.get(i).is(Kinds.DIRECTION) || readings.get(i).is(Kinds.ZENITH))
        .boxed()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  private Object quantity(int i) {
    Observation o = readings.get(i);
    return List.of(o.kind(), o.station(), o.target(), book.setup(i), o.mounting().rise());
  }

  private void findFaces(List<Integer> sight) {
    int[] found =
        Faces.of(
            sight.stream()
                .map(
                    i ->
                        new Faces.Reading(
                            readings.get(i).is(Kinds.ZENITH),
                            readings.get(i).value(),
                            book.line(i),
                            book.face(i)))
                .toList());
    IntStream.range(0, found.length).forEach(k -> face[sight.get(k)] = found[k]);
    // A zenith reading that some program has brought to face 1 still pairs by its stated face.
    sight.stream()
        .filter(i -> readings.get(i).is(Kinds.ZENITH) && book.face(i) == 2)
        .forEach(i -> face[i] = 2);
  }

  /**
   * A direction on face 2 alone has been turned already if that is so for all the targets on both
   * faces in its set, or where the set has none, in the book.
   */
  private void findTurned() {
    List<List<Integer>> targets =
        grouped(this::quantity).stream()
            .filter(same -> readings.get(same.get(0)).set() >= 0)
            .toList();
    Map<Integer, Boolean> bySet = new HashMap<>();
    for (List<Integer> same : targets) {
      if (same.stream().anyMatch(i -> face[i] == 1) && same.stream().anyMatch(i -> face[i] == 2)) {
        bySet.merge(readings.get(same.get(0)).set(), onOneSide(same), Boolean::logicalAnd);
      }
    }
    boolean inBook = !bySet.isEmpty() && !bySet.containsValue(false);
    for (List<Integer> same : targets) {
      if (bySet.getOrDefault(readings.get(same.get(0)).set(), inBook) && onOneSide(same)) {
        same.forEach(turnedBefore::set);
      }
    }
  }

  private boolean onOneSide(List<Integer> same) {
    return same.stream()
        .noneMatch(i -> Faces.opposite(readings.get(i).value(), readings.get(same.get(0)).value()));
  }

  private void pairUp(List<Integer> same) {
    if (readings.get(same.get(0)).is(Kinds.DIRECTION)) {
      settleByCircle(same);
    }
    List<Integer> first = same.stream().filter(i -> face[i] == 1).toList();
    List<Integer> second = same.stream().filter(i -> face[i] == 2).toList();
    for (int k = 0; k < second.size(); k++) {
      if (k < first.size()) {
        pairs.add(
            new Pair(
                first.get(k),
                second.get(k),
                Angles.wrap(onFaceOne(first.get(k)) - onFaceOne(second.get(k)))));
      } else {
        alone.set(second.get(k));
      }
    }
  }

  /**
   * Within a set, a direction of known face tells that of the others to its target. Where some
   * program has turned face 2 already, it is not turned again.
   */
  private void settleByCircle(List<Integer> same) {
    same.stream()
        .filter(i -> face[i] != Faces.UNKNOWN)
        .min(Comparator.comparingInt(i -> face[i]))
        .ifPresent(
            known -> {
              int told = face[known];
              same.forEach(
                  i ->
                      face[i] =
                          Faces.opposite(readings.get(i).value(), readings.get(known).value())
                              ? 3 - told
                              : told);
            });
  }

  private double onFaceOne(int i) {
    Observation o = readings.get(i);
    return face[i] != 2 || turnedBefore.get(i)
        ? o.value()
        : o.is(Kinds.ZENITH) ? Rounds.zenith(o.value()) : Angles.positive(o.value() - Math.PI);
  }

  /** The mean counts as one round, so it keeps the standard deviation of its readings. */
  private void mean() {
    Map<Integer, Pair> pairOf = new HashMap<>();
    pairs.forEach(
        pair -> {
          pairOf.put(pair.first(), pair);
          pairOf.put(pair.second(), pair);
        });
    for (int i = 0; i < place.length; i++) {
      Pair pair = pairOf.get(i);
      int partner = pair == null ? i : pair.first() + pair.second() - i;
      place[i] = partner < i ? place[partner] : observations.size();
      if (partner >= i) {
        Observation o = readings.get(i);
        observations.add(
            pair == null
                ? o.withValue(onFaceOne(i))
                : o.withValue(Angles.positive(onFaceOne(pair.first()) - pair.difference() / 2))
                    .withSd(Math.hypot(o.sd(), readings.get(partner).sd()) / Math.sqrt(2)));
      }
    }
  }

  public List<Observation> observations() {
    return observations;
  }

  /** The index of the observation that a reading went into. */
  public int observationOf(int reading) {
    return place[reading];
  }

  public List<Pair> pairs() {
    return pairs;
  }

  /** The readings on face 2 that have no partner. */
  public BitSet aloneOnFaceTwo() {
    return alone;
  }

  /**
   * The pairs whose faces differ by far more than an instrument's errors explain: by over a minute
   * and ten standard deviations from the median of the other pairs of their kind, or by over ten
   * minutes.
   */
  public List<Pair> disagreeing() {
    Map<Kind, Double> usual =
        pairs.stream()
            .collect(
                Collectors.groupingBy(
                    p -> readings.get(p.first()).kind(),
                    Collectors.collectingAndThen(
                        Collectors.toList(),
                        all ->
                            all.size() < 3
                                ? 0
                                : Angles.median(
                                    all.stream().mapToDouble(Pair::difference).toArray()))));
    return pairs.stream()
        .filter(
            p -> {
              Observation o = readings.get(p.first());
              return Math.abs(p.difference()) > 600 * Angles.ARCSECOND
                  || Math.abs(p.difference() - usual.getOrDefault(o.kind(), 0.0))
                      > Math.max(60 * Angles.ARCSECOND, 10 * o.sd());
            })
        .toList();
  }
}
