package org.surveynet.internal.fieldbook;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.surveynet.internal.geodesy.Angles;

/**
 * The readings of the horizontal circle to one target in one round, and which of them is on face 1.
 */
final class Pointing {
  /** How the direction on face 1 is known, up to which it could be half a turn away. */
  enum Basis {
    /** From the book's faces, from zenith readings, or from the other rounds. */
    KNOWN,
    /** Read on face 2 only, and turned here. */
    TURNED_HERE,
    /** Read on face 2 only, in a book whose readings on face 2 were turned before. */
    TURNED_BEFORE,
    /** Both faces were used, and nothing tells which came first. */
    FIRST_ASSUMED,
    /** Nothing tells the face, but the order of the rows suggests face 2; turned here. */
    SECOND_ASSUMED,
    /** Nothing suggests that face 2 was used. */
    ONE_FACE
  }

  /**
   * A reading of the pointing.
   *
   * @param face as stated or told by a zenith reading, or {@link Faces#UNKNOWN}
   * @param guess the likelier face, where none is told but its target was sighted on face 2
   */
  record Shot(int index, Reading reading, int face, int guess) {
    double value() {
      return reading.basicValue();
    }

    int statedFace() {
      return reading.sighting().face();
    }
  }

  private final List<Shot> shots;
  private Basis basis = Basis.ONE_FACE;
  private double onFaceOne;
  private boolean turnedBefore;

  private Pointing(List<Shot> shots) {
    this.shots = shots;
  }

  /**
   * Zenith readings that put opposite directions on one face have been reduced, and tell nothing.
   *
   * @throws Refusal if the book itself states one face for opposite directions
   */
  static Pointing of(List<Shot> inOrder) {
    List<Shot> shots = straysLast(inOrder);
    if (contradiction(shots).isEmpty()) {
      return new Pointing(shots);
    }
    List<Shot> stated =
        shots.stream()
            .map(s -> new Shot(s.index(), s.reading(), s.statedFace(), s.guess()))
            .toList();
    contradiction(stated)
        .ifPresent(
            shot -> {
              throw shot.reading().refusal("reduce.one_face_opposite", shot.face());
            });
    return new Pointing(stated);
  }

  /** A gross misreading must not decide the side of the circle for the others. */
  private static List<Shot> straysLast(List<Shot> shots) {
    double usual = Angles.median(shots.stream().mapToDouble(s -> 2 * s.value()).toArray());
    return shots.size() < 3
        ? shots
        : shots.stream()
            .sorted(Comparator.comparing(s -> Math.cos(2 * s.value() - usual) < 0.99))
            .toList();
  }

  private static Optional<Shot> contradiction(List<Shot> shots) {
    return shots.stream()
        .filter(s -> s.face() != Faces.UNKNOWN)
        .filter(s -> Faces.halfTurnApart(s.value(), firstOn(s.face(), shots).orElse(s).value()))
        .findFirst();
  }

  private static Optional<Shot> firstOn(int face, List<Shot> shots) {
    return shots.stream().filter(s -> s.face() == face).findFirst();
  }

  /** Whether its reading on face 2 was turned to face 1 before; empty unless it has both faces. */
  Optional<Boolean> showsTurned() {
    return firstOn(1, shots)
        .flatMap(one -> firstOn(2, shots).map(two -> two.value() - one.value()))
        .filter(turn -> Math.abs(Math.cos(turn)) > 0.999)
        .map(turn -> Math.cos(turn) > 0);
  }

  boolean showsFaceTwo() {
    return shots.stream()
        .anyMatch(
            s ->
                s.face() == 2
                    || s.guess() == 2
                    || Faces.halfTurnApart(s.value(), shots.get(0).value()));
  }

  /** Finds the direction on face 1 from its own readings. */
  void settle(boolean turnedBefore) {
    this.turnedBefore = turnedBefore;
    Shot lead = firstOn(1, shots).or(() -> firstOn(2, shots)).orElse(shots.get(0));
    boolean bothSides = shots.stream().anyMatch(s -> Faces.halfTurnApart(s.value(), lead.value()));
    if (lead.face() == Faces.UNKNOWN) {
      basis = bothSides || lead.guess() != Faces.UNKNOWN ? Basis.FIRST_ASSUMED : Basis.ONE_FACE;
      if (!bothSides && !turnedBefore && shots.stream().allMatch(s -> s.guess() == 2)) {
        basis = Basis.SECOND_ASSUMED;
      }
    } else if (lead.face() == 1 || bothSides) {
      basis = Basis.KNOWN;
    } else {
      basis = turnedBefore ? Basis.TURNED_BEFORE : Basis.TURNED_HERE;
    }
    boolean turn =
        basis == Basis.SECOND_ASSUMED || (lead.face() == 2 && basis != Basis.TURNED_BEFORE);
    onFaceOne = lead.value() - (turn ? Math.PI : 0);
  }

  /** Takes the side of the circle on which the other rounds have its target. */
  void settleNear(double direction) {
    onFaceOne += Faces.opposite(onFaceOne, direction) ? Math.PI : 0;
    basis = Basis.KNOWN;
  }

  Basis basis() {
    return basis;
  }

  double onFaceOne() {
    return onFaceOne;
  }

  Reading first() {
    return shots.get(0).reading();
  }

  String target() {
    return first().sighting().target();
  }

  /** Gives each reading's index in the book, and what the circle showed on its face. */
  void forEachReading(BiConsumer<Integer, Rounds.Reading> action) {
    for (Shot shot : shots) {
      boolean opposite = Faces.opposite(shot.value(), onFaceOne);
      int face = shot.face() != Faces.UNKNOWN ? shot.face() : opposite ? 2 : 1;
      boolean stray = Math.abs(Math.cos(shot.value() - onFaceOne)) < 0.999;
      boolean turned =
          (stray && shot.face() != Faces.UNKNOWN)
              ? face == 2 && turnedBefore
              : opposite != (face == 2);
      double value = shot.value() + (turned ? Math.PI : 0);
      action.accept(
          shot.index(), new Rounds.Reading(first().sighting().round(), target(), face, value));
    }
  }
}
