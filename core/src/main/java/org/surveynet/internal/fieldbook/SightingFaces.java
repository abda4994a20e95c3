package org.surveynet.internal.fieldbook;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Sensor;

/**
 * What the other readings of its sighting tell of the face of a direction or an azimuth. Disabled
 * readings tell it as well as the rest, and keep their turn.
 */
final class SightingFaces {
  /**
   * Each is 1, 2 or {@link Faces#UNKNOWN}.
   *
   * @param guess the likelier face, where none is told but the target was sighted on face 2
   */
  record Told(int face, int guess) {}

  private final FieldBook book;
  private final List<List<Integer>> sights;
  private final boolean zenithFirst;
  private final Map<Integer, Told> told = new HashMap<>();

  private SightingFaces(FieldBook whole) {
    book = Occupations.named(whole);
    sights = book.sights();
    zenithFirst = sights.stream().mapToInt(this::order).sum() > 0;
  }

  /** By the index of each direction and azimuth in the book. */
  static Map<Integer, Told> of(FieldBook given) {
    List<Reading> whole = new ArrayList<>();
    int[] place = new int[given.readings().size()];
    for (int i = 0; i < place.length; i++) {
      whole.addAll(given.disabled().getOrDefault(i, List.of()));
      place[i] = whole.size();
      whole.add(given.reading(i));
    }
    whole.addAll(given.disabled().getOrDefault(place.length, List.of()));
    SightingFaces faces = new SightingFaces(new FieldBook(whole));
    faces.sights.forEach(faces::tell);
    return given.select(Reading::isOfHorizontalCircle).stream()
        .collect(Collectors.toMap(i -> i, i -> requireNonNull(faces.told.get(place[i]))));
  }

  private List<Integer> among(List<Integer> sight, Predicate<Reading> wanted) {
    return sight.stream().filter(i -> wanted.test(book.reading(i))).toList();
  }

  /** For a target whose sightings are complete, 1 if the zenith reading comes first, or else -1. */
  private int order(List<Integer> sight) {
    List<Integer> circle = among(sight, Reading::isOfHorizontalCircle);
    List<Integer> zeniths = among(sight, r -> r.is(Kinds.ZENITH));
    return circle.isEmpty() || circle.size() != zeniths.size()
        ? 0
        : Integer.signum(circle.get(0) - zeniths.get(0));
  }

  /** An azimuth beside directions or angles is not read with them, unless it shares their line. */
  private void tell(List<Integer> sight) {
    tell(among(sight, r -> r.is(Kinds.DIRECTION)), sight);
    List<Integer> azimuths = among(sight, r -> r.is(Kinds.AZIMUTH));
    if (among(sight, r -> r.is(Kinds.DIRECTION) || r.is(Kinds.ANGLE)).isEmpty()) {
      tell(azimuths, sight);
    } else {
      azimuths.forEach(i -> tell(List.of(i), book.sameLine(i).boxed().toList()));
    }
  }

  private void tell(List<Integer> circle, List<Integer> sight) {
    List<Integer> zeniths = among(sight, r -> r.is(Kinds.ZENITH));
    List<Integer> lengths = among(sight, r -> r.kind().sensor() == Sensor.DISTANCE);
    List<Integer> witnesses = zeniths.isEmpty() ? lengths : zeniths;
    boolean second = Stream.concat(zeniths.stream(), lengths.stream()).anyMatch(i -> shown(i) == 2);
    for (int k = 0; k < circle.size(); k++) {
      int i = circle.get(k);
      int face = shown(i);
      if (face == Faces.UNKNOWN) {
        face =
            Math.max(
                byPartner(k, circle, witnesses),
                lengths.size() == circle.size() ? byPartner(k, circle, lengths) : Faces.UNKNOWN);
      }
      told.put(
          i, new Told(face, face == Faces.UNKNOWN && second ? guess(i, witnesses) : Faces.UNKNOWN));
    }
  }

  /** The face that a reading states, or shows by itself. */
  private int shown(int index) {
    Reading reading = book.reading(index);
    return reading.sighting().face() == Faces.UNKNOWN && reading.is(Kinds.ZENITH)
        ? Faces.ofZenith(reading.basicValue())
        : reading.sighting().face();
  }

  private int common(List<Integer> readings) {
    int[] faces = readings.stream().mapToInt(this::shown).distinct().toArray();
    return faces.length == 1 ? faces[0] : Faces.UNKNOWN;
  }

  private List<Integer> inLine(int index, List<Integer> others) {
    return among(others, r -> r.line().equals(book.reading(index).line()));
  }

  /** A reading of the circle belongs to the other in its line, or else to that in the same turn. */
  private int byPartner(int turn, List<Integer> circle, List<Integer> others) {
    List<Integer> inLine = inLine(circle.get(turn), others);
    if (!inLine.isEmpty()) {
      return common(inLine);
    }
    if (others.size() == circle.size()) {
      return shown(others.get(turn));
    }
    double first = book.reading(circle.get(0)).basicValue();
    boolean oneSide =
        circle.stream().allMatch(i -> Math.cos(book.reading(i).basicValue() - first) > 0.999);
    return oneSide || others.size() > circle.size() ? common(others) : Faces.UNKNOWN;
  }

  /** By the neighbour on the side where the book has its zenith readings; else face 1. */
  private int guess(int index, List<Integer> witnesses) {
    if (!inLine(index, witnesses).isEmpty()) {
      return 1;
    }
    int step = zenithFirst ? -1 : 1;
    String target = book.reading(index).sighting().target();
    return IntStream.iterate(index + step, i -> i >= 0 && i < book.readings().size(), i -> i + step)
        .takeWhile(
            i ->
                book.reading(i).sighting().target().equals(target)
                    && !book.reading(i).isOfHorizontalCircle())
        .filter(witnesses::contains)
        .map(i -> Math.max(1, shown(i)))
        .findFirst()
        .orElse(1);
  }
}
