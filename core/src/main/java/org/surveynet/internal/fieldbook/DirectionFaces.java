package org.surveynet.internal.fieldbook;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;

/**
 * Settles the face of every direction and azimuth in a book. The stated face counts first, then the
 * zenith reading of the same sighting, then the other rounds of the set. Targets that were read on
 * both faces show whether a program has already turned the directions of face 2, which it may do
 * while it leaves the zenith readings raw.
 */
final class DirectionFaces {
  private final FieldBook book;
  private final Map<Integer, Pointing.Shot> shots = new HashMap<>();
  private final Map<Integer, Rounds.Reading> circle = new HashMap<>();
  private final List<Pointing> pointings = new ArrayList<>();
  private final Map<List<String>, List<List<Integer>>> positions = new HashMap<>();

  private DirectionFaces(FieldBook book) {
    this.book = book;
  }

  static DirectionFaces of(FieldBook book, Map<Integer, SightingFaces.Told> told) {
    DirectionFaces faces = new DirectionFaces(book);
    told.forEach(
        (i, t) -> faces.shots.put(i, new Pointing.Shot(i, book.reading(i), t.face(), t.guess())));
    List<List<List<Pointing>>> sets =
        book.quantities().stream()
            .filter(set -> book.reading(set.get(0)).is(Kinds.DIRECTION))
            .map(faces::rounds)
            .toList();
    sets.forEach(set -> set.forEach(faces.pointings::addAll));
    boolean bookTurned = turnedBefore(faces.pointings).orElse(false);
    for (List<List<Pointing>> rounds : sets) {
      List<Pointing> set = rounds.stream().flatMap(List::stream).toList();
      boolean turned = turnedBefore(set).orElse(bookTurned);
      set.forEach(pointing -> pointing.settle(turned));
      Map<String, Double> known = knownDirections(rounds);
      rounds.forEach(round -> settleBy(known, round));
      set.forEach(pointing -> pointing.forEachReading(faces.circle::put));
    }
    faces.settleAzimuths(bookTurned);
    return faces;
  }

  /** Their circle is never moved, so all the readings to a target make one pointing. */
  private void settleAzimuths(boolean directionsTurned) {
    List<Pointing> azimuths =
        book
            .group(
                book.select(r -> r.is(Kinds.AZIMUTH)),
                r -> List.of(r.setupKey(), r.sighting().target()))
            .stream()
            .map(this::pointing)
            .toList();
    boolean turned = turnedBefore(azimuths).orElse(directionsTurned);
    for (Pointing azimuth : azimuths) {
      azimuth.settle(azimuth.showsTurned().orElse(turned));
      azimuth.forEachReading(circle::put);
    }
    pointings.addAll(azimuths);
  }

  /** The direction with this index in the book, on its face. */
  Rounds.Reading circleReading(int index) {
    return requireNonNull(circle.get(index));
  }

  /**
   * The directions of a set-up, by the round that the book names and the position of the circle.
   */
  List<List<Integer>> positions(List<String> setup) {
    return positions.getOrDefault(setup, List.of());
  }

  /** The set-ups with a direction that is clearly on face 2. */
  Stream<List<String>> setupsOnFaceTwo() {
    return pointings.stream().filter(Pointing::showsFaceTwo).map(p -> p.first().setupKey());
  }

  /** What had to be assumed, since a wrong assumption puts a target half a turn away. */
  List<Message> assumptions() {
    return Stream.of(
            listing("reduce.first_as_face_one", firstReadings(Pointing.Basis.FIRST_ASSUMED)),
            listing("book.second_assumed", firstReadings(Pointing.Basis.SECOND_ASSUMED)),
            listing("reduce.face_two_turned", firstReadings(Pointing.Basis.TURNED_HERE)),
            listing("reduce.face_two_not_turned", firstReadings(Pointing.Basis.TURNED_BEFORE)),
            listing(
                "reduce.face_against_zenith",
                book.readings().stream().filter(DirectionFaces::contradictsItsFace)))
        .flatMap(Optional::stream)
        .toList();
  }

  private static boolean contradictsItsFace(Reading reading) {
    return reading.is(Kinds.ZENITH)
        && reading.sighting().face() == 1
        && Faces.ofZenith(reading.basicValue()) == 2;
  }

  private Stream<Reading> firstReadings(Pointing.Basis basis) {
    return pointings.stream().filter(p -> p.basis() == basis).map(Pointing::first);
  }

  private static Optional<Message> listing(String key, Stream<Reading> readings) {
    List<Message> places =
        readings
            .map(
                r ->
                    Message.of(
                        "reduce.target_at",
                        Argument.point(r.sighting().target()),
                        r.line().place()))
            .toList();
    return places.isEmpty()
        ? Optional.empty()
        : Optional.of(Message.of(key, Argument.list(places)));
  }

  private List<List<Pointing>> rounds(List<Integer> set) {
    List<List<Integer>> parts =
        book.group(set, r -> r.sighting().round()).stream()
            .map(round -> round.stream().map(i -> requireNonNull(shots.get(i))).toList())
            .flatMap(round -> CirclePositions.of(round).stream())
            .map(position -> position.stream().map(Pointing.Shot::index).toList())
            .toList();
    positions.put(book.reading(set.get(0)).setupKey(), parts);
    return parts.stream()
        .map(
            part ->
                book.group(part, r -> r.sighting().target()).stream().map(this::pointing).toList())
        .toList();
  }

  private Pointing pointing(List<Integer> readings) {
    return Pointing.of(readings.stream().map(i -> requireNonNull(shots.get(i))).toList());
  }

  /** True if all the pointings with both faces say so; empty if there are none. */
  private static Optional<Boolean> turnedBefore(List<Pointing> pointings) {
    return pointings.stream().flatMap(p -> p.showsTurned().stream()).reduce(Boolean::logicalAnd);
  }

  /** Rough directions on one circle, to the targets whose face is known in some round. */
  private static Map<String, Double> knownDirections(List<List<Pointing>> rounds) {
    Map<String, Double> known = new HashMap<>();
    for (int before = -1; before < known.size(); ) {
      before = known.size();
      for (List<Pointing> round : rounds) {
        List<Pointing> sure =
            round.stream().filter(p -> p.basis() == Pointing.Basis.KNOWN).toList();
        Optional<Double> zero =
            known.isEmpty()
                ? Optional.of(0.0)
                : sure.stream()
                    .filter(p -> known.containsKey(p.target()))
                    .findFirst()
                    .map(p -> zero(p, known));
        zero.ifPresent(z -> sure.forEach(p -> known.putIfAbsent(p.target(), p.onFaceOne() - z)));
      }
    }
    return known;
  }

  /** Where the zero of the known directions lies on the circle of this pointing's round. */
  private static double zero(Pointing pointing, Map<String, Double> known) {
    return pointing.onFaceOne() - requireNonNull(known.get(pointing.target()));
  }

  /**
   * Brings a round's uncertain pointings to the known directions. If none of them is certain, the
   * first stays an assumption, which matters only for the round's other targets.
   */
  private static void settleBy(Map<String, Double> known, List<Pointing> round) {
    List<Pointing> shared = round.stream().filter(p -> known.containsKey(p.target())).toList();
    if (shared.isEmpty()) {
      return;
    }
    Pointing anchor =
        shared.stream()
            .filter(p -> p.basis() == Pointing.Basis.KNOWN)
            .findFirst()
            .orElse(shared.get(0));
    double zero = zero(anchor, known);
    for (Pointing p : shared) {
      if (p.basis() != Pointing.Basis.KNOWN
          && (!p.equals(anchor) || shared.size() == round.size())) {
        p.settleNear(zero + requireNonNull(known.get(p.target())));
      }
    }
  }
}
