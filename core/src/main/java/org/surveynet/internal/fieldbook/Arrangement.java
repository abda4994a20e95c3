package org.surveynet.internal.fieldbook;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;

/** The set-up, the round and the face of each reading of a book, as stated or as recognised. */
final class Arrangement {
  private final FieldBook book;
  private final DirectionFaces faces;
  private final int[] round;
  private final BitSet inRounds = new BitSet();
  private final List<Reading> renamed;
  private final Set<List<String>> names;
  private final List<Message> moves = new ArrayList<>();
  private final List<Message> apart = new ArrayList<>();
  private final List<Message> unplaced = new ArrayList<>();
  private final List<Message> returns;
  private final FieldBook arranged;

  Arrangement(FieldBook given) {
    book = Occupations.named(given);
    faces = DirectionFaces.of(book, SightingFaces.of(given));
    round = new int[book.readings().size()];
    renamed = new ArrayList<>(book.readings());
    names = renamed.stream().map(Reading::setupKey).collect(Collectors.toCollection(HashSet::new));
    Collection<List<Integer>> setups =
        book.group(book.select(Reading::isSighted), Reading::setupKey);
    Set<List<String>> onFaceTwo = faces.setupsOnFaceTwo().collect(Collectors.toSet());
    for (List<Integer> setup : setups) {
      List<String> key = book.reading(setup.get(0)).setupKey();
      List<List<Integer>> positions = faces.positions(key);
      List<List<Integer>> rounds = numberRounds(positions);
      if (onFaceTwo.contains(key)
          || positions.size() > 1
          || (rounds.size() > 1 && !haveOwnSd(setup))
          || setup.stream()
              .anyMatch(
                  i ->
                      face(i) == 2
                          && book.reading(i).kind().angular()
                          && !book.reading(i).is(Kinds.DIRECTION))
          || setup.stream().anyMatch(this::namesRound)) {
        setup.forEach(inRounds::set);
        separateUnconnected(rounds, key);
      }
    }
    if (!inRounds.isEmpty()) {
      setups.stream()
          .filter(setup -> !haveOwnSd(setup))
          .forEach(setup -> setup.forEach(inRounds::set));
    }
    Set<String> seen = new HashSet<>();
    returns =
        setups.stream()
            .map(setup -> setup.get(0))
            .filter(i -> !given.reading(i).setupKey().equals(book.reading(i).setupKey()))
            .filter(i -> !seen.add(book.reading(i).sighting().station()))
            .map(this::stationAt)
            .toList();
    arranged = new FieldBook(renamed);
  }

  private boolean namesRound(int reading) {
    return !book.reading(reading).sighting().round().isEmpty();
  }

  private boolean haveOwnSd(List<Integer> readings) {
    return readings.stream().map(book::reading).anyMatch(Reading::hasOwnSd);
  }

  private Message stationAt(int index) {
    Reading reading = book.reading(index);
    return Message.of(
        "reduce.target_at", Argument.point(reading.sighting().station()), reading.line().place());
  }

  private List<List<Integer>> numberRounds(List<List<Integer>> positions) {
    List<List<Integer>> rounds = new ArrayList<>();
    Set<String> named = new HashSet<>();
    for (List<Integer> position : positions) {
      if (!named.add(book.reading(position.get(0)).sighting().round())) {
        moves.add(stationAt(position.get(0)));
        noteUnplaced(positions.get(positions.indexOf(position) - 1), positions);
      }
      List<Integer> bounds =
          namesRound(position.get(0))
              ? List.of(0, position.size())
              : RoundOrder.bounds(position.stream().map(faces::circleReading).toList());
      for (int k = 1; k < bounds.size(); k++) {
        rounds.add(position.subList(bounds.get(k - 1), bounds.get(k)));
      }
    }
    for (int k = 0; k < rounds.size(); k++) {
      int number = k + 1;
      rounds.get(k).stream().flatMapToInt(book::sameLine).forEach(i -> round[i] = number);
    }
    return rounds;
  }

  /** A target that is read only just before the circle moves could as well open the next round. */
  private void noteUnplaced(List<Integer> before, List<List<Integer>> positions) {
    Function<Integer, String> target = i -> book.reading(i).sighting().target();
    List<Integer> all = positions.stream().flatMap(List::stream).toList();
    int last = before.get(before.size() - 1);
    int[] own =
        IntStream.range(0, all.size())
            .filter(k -> target.apply(all.get(k)).equals(target.apply(last)))
            .toArray();
    if (own[own.length - 1] - own[0] == own.length - 1 && all.get(own[own.length - 1]) == last) {
      unplaced.add(
          Message.of(
              "reduce.target_at",
              Argument.point(target.apply(last)),
              book.reading(last).line().place()));
    }
  }

  /** Rounds that no shared target joins to the first cannot have its orientation. */
  private void separateUnconnected(List<List<Integer>> rounds, List<String> setup) {
    List<List<List<Integer>>> sets =
        Rounds.connected(rounds, i -> book.reading(i).sighting().target());
    for (List<List<Integer>> set : sets.subList(Math.min(1, sets.size()), sets.size())) {
      String name =
          Occupations.freeName(
              setup.get(0), (setup.get(1).isEmpty() ? "1" : setup.get(1)) + ".", names);
      apart.add(stationAt(set.get(0).get(0)));
      set.stream()
          .flatMap(List::stream)
          .flatMapToInt(book::sameLine)
          .forEach(i -> renamed.set(i, book.reading(i).inSetup(name)));
    }
  }

  /** The book in which every set of directions has a set-up of its own. */
  FieldBook book() {
    return arranged;
  }

  /** Whether the reading is one of several that are meant to be meaned. */
  boolean inRounds(int reading) {
    return inRounds.get(reading);
  }

  /** Counted from 1 in its set-up; 0 for a reading with no direction in its line. */
  int round(int reading) {
    return round[reading];
  }

  /** 1 or 2; 1 where nothing tells. */
  int face(int index) {
    Reading reading = book.reading(index);
    if (reading.isOfHorizontalCircle()) {
      return faces.circleReading(index).face();
    }
    if (reading.is(Kinds.ZENITH)) {
      return Math.max(reading.sighting().face(), Faces.ofZenith(reading.basicValue()));
    }
    return reading.sighting().face() != Faces.UNKNOWN
        ? reading.sighting().face()
        : book.sameLine(index)
            .filter(i -> book.reading(i).is(Kinds.ZENITH))
            .map(this::face)
            .min()
            .orElse(1);
  }

  /** A direction as the circle showed it on its face. */
  Rounds.Reading circleReading(int index) {
    Rounds.Reading read = faces.circleReading(index);
    return new Rounds.Reading(
        String.valueOf(round[index]), read.target(), read.face(), read.value());
  }

  /** The value of the basic kind that face 1 would have given. */
  double onFaceOne(int index) {
    Reading reading = book.reading(index);
    return reading.isOfHorizontalCircle()
        ? faces.circleReading(index).value() - (face(index) - 1) * Math.PI
        : reading.is(Kinds.ZENITH) ? Rounds.zenith(reading.basicValue()) : reading.basicValue();
  }

  /** What had to be assumed of the faces. */
  List<Message> assumptions() {
    return faces.assumptions();
  }

  /** Says what was recognised, where the book did not state it. */
  void announce(Progress progress) {
    if (!returns.isEmpty()) {
      progress.note(Message.of("book.set_up_again", Argument.list(returns)));
    }
    if (!moves.isEmpty()) {
      progress.note(Message.of("book.circle_moved", Argument.list(moves)));
    }
    if (!unplaced.isEmpty()) {
      progress.warn(Message.of("book.before_move", Argument.list(unplaced)));
    }
    if (!apart.isEmpty()) {
      progress.warn(Message.of("book.round_apart", Argument.list(apart)));
    }
  }
}
