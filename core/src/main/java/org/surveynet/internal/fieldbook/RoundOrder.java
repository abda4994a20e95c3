package org.surveynet.internal.fieldbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Cuts the directions on one position of the circle into rounds, by their order. A round begins
 * where two targets are read again on a face. A single one closes the round, or is a check shot.
 */
final class RoundOrder {
  private final List<Rounds.Reading> shots;

  /** The faces on which each target was read in the round so far, as bits. */
  private final Map<String, Integer> faces = new HashMap<>();

  private int start;

  private RoundOrder(List<Rounds.Reading> shots) {
    this.shots = shots;
  }

  /** The positions in the list at which a round begins, and its size last. */
  static List<Integer> bounds(List<Rounds.Reading> shots) {
    RoundOrder order = new RoundOrder(shots);
    List<Integer> bounds = new ArrayList<>(List.of(0));
    for (int k = 0; k < shots.size(); k++) {
      if (order.opensRound(k)) {
        bounds.add(k);
        order.start = k;
        order.faces.clear();
      }
      order.faces.merge(order.target(k), shots.get(k).face(), (a, b) -> a | b);
    }
    bounds.add(shots.size());
    return bounds;
  }

  private String target(int k) {
    return shots.get(k).target();
  }

  private boolean repeats(int k) {
    return (faces.getOrDefault(target(k), 0) & shots.get(k).face()) != 0;
  }

  private boolean alike(int a, int b) {
    return target(a).equals(target(b)) && shots.get(a).face() == shots.get(b).face();
  }

  /** Whether the usual first target comes next, and opens a round that reads this one again. */
  private boolean isCheckBeforeRound(int k) {
    return k + 1 < shots.size()
        && alike(k + 1, 0)
        && !alike(k, 0)
        && IntStream.range(k + 2, shots.size())
            .takeWhile(j -> !alike(j, 0))
            .anyMatch(j -> alike(j, k));
  }

  private boolean opensRound(int k) {
    if (faces.size() < 2 || !(repeats(k) || alike(k, 0)) || isCheckBeforeRound(k)) {
      return false;
    }
    int next =
        IntStream.range(k, shots.size())
            .filter(j -> !target(j).equals(target(k)) && faces.containsKey(target(j)))
            .findFirst()
            .orElse(shots.size());
    int[] own = IntStream.range(k, next).filter(j -> target(j).equals(target(k))).toArray();
    long opening =
        IntStream.range(start, k).takeWhile(j -> target(j).equals(target(start))).count();
    boolean enclosesNewTargets =
        own.length > 1
            && own[1] > k + 2
            && shots.get(own[1]).face() != shots.get(k).face()
            && faces.getOrDefault(target(k), 0) == 3
            && target(k + 1).equals(target(own[1] - 1));
    return enclosesNewTargets || (next < shots.size() && repeats(next) && own.length <= opening);
  }
}
