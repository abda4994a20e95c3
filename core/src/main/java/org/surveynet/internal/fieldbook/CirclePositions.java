package org.surveynet.internal.fieldbook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surveynet.internal.geodesy.Angles;

/**
 * Cuts a run of directions where the circle was moved. One reading never shows that: the next
 * target that was read before must have moved too.
 */
final class CirclePositions {
  /** A smaller change is a collimation error, a slip, or a new round's own orientation. */
  static final double MOVED = 600 * Angles.ARCSECOND;

  /** How many of a target's last readings a new one is compared with. */
  private static final int MEMORY = 4;

  private final List<Pointing.Shot> shots;
  private final Map<String, List<Integer>> earlier = new HashMap<>();

  /** For each shot, how far the circle had been moved since the first. */
  private final double[] zero;

  private int start;
  private double moved;

  private CirclePositions(List<Pointing.Shot> shots) {
    this.shots = shots;
    zero = new double[shots.size()];
  }

  /** The shots in their order, one list for each position of the circle. */
  static List<List<Pointing.Shot>> of(List<Pointing.Shot> shots) {
    return new CirclePositions(shots).cut();
  }

  private List<List<Pointing.Shot>> cut() {
    List<List<Pointing.Shot>> positions = new ArrayList<>();
    for (int k = 0; k < shots.size(); k++) {
      if (Math.abs(gap(k)) > MOVED && isMove(k)) {
        int first = firstOnNewCircle(k);
        positions.add(shots.subList(start, first));
        moved += Angles.median(witnesses(k).limit(3).mapToDouble(j -> 2 * gap(j)).toArray()) / 2;
        start = first;
        Arrays.fill(zero, first, k, moved);
      }
      zero[k] = moved;
      earlier.computeIfAbsent(target(k), t -> new ArrayList<>()).add(k);
    }
    positions.add(shots.subList(start, shots.size()));
    return positions;
  }

  private String target(int k) {
    return shots.get(k).reading().sighting().target();
  }

  /**
   * From the nearest of its target's last readings, on the circle as it stands; NaN without any.
   */
  private double gap(int k) {
    List<Integer> all = earlier.getOrDefault(target(k), List.of());
    List<Integer> last = all.subList(Math.max(0, all.size() - MEMORY), all.size());
    List<Integer> alike = last.stream().filter(j -> j >= start && onSameFace(j, k)).toList();
    double gap = nearest(last.stream().map(j -> halfWrap(turn(j, k) - moved + zero[j])));
    boolean halfTurn =
        !alike.isEmpty() && alike.stream().allMatch(j -> Faces.halfTurnApart(turn(j, k), 0));
    return halfTurn ? Angles.wrap(gap + Math.PI) : gap;
  }

  private static double nearest(Stream<Double> gaps) {
    return gaps.min(Comparator.comparingDouble(Math::abs)).orElse(Double.NaN);
  }

  private double turn(int from, int to) {
    return shots.get(to).value() - shots.get(from).value();
  }

  private static double halfWrap(double angle) {
    return Angles.wrap(2 * angle) / 2;
  }

  private boolean onSameFace(int a, int b) {
    return shots.get(a).face() != Faces.UNKNOWN && shots.get(a).face() == shots.get(b).face();
  }

  private boolean agree(int a, int b) {
    return Math.abs(onSameFace(a, b) ? Angles.wrap(turn(a, b)) : halfWrap(turn(a, b))) <= MOVED;
  }

  /** From a shot on, the next one to each target that was read before. */
  private IntStream witnesses(int k) {
    Set<String> seen = new HashSet<>();
    return IntStream.range(k, shots.size())
        .filter(j -> earlier.containsKey(target(j)) && seen.add(target(j)));
  }

  private boolean isMove(int k) {
    OptionalInt witness = witnesses(k).skip(1).findFirst();
    if (witness.isPresent()) {
      double other = gap(witness.getAsInt());
      return Math.abs(other) > MOVED && Math.abs(halfWrap(gap(k) - other)) <= Math.abs(gap(k));
    }
    // Only the backsight is read again: twice alike, and with new targets.
    return target(k).equals(target(start))
        && IntStream.range(k + 1, shots.size()).anyMatch(j -> !earlier.containsKey(target(j)))
        && IntStream.range(k + 1, shots.size())
            .anyMatch(j -> target(j).equals(target(k)) && agree(k, j));
  }

  /** A round may open on targets that were not read before; their next readings show it. */
  private int firstOnNewCircle(int k) {
    int end =
        IntStream.range(k, shots.size())
            .filter(j -> target(j).equals(target(k)) && !agree(k, j))
            .findFirst()
            .orElse(shots.size());
    IntPredicate staysPut =
        before ->
            IntStream.range(k, end)
                .filter(j -> target(j).equals(target(before)))
                .limit(1)
                .anyMatch(j -> agree(before, j));
    int first = k;
    while (first > start + 1 && staysPut.test(first - 1)) {
      first--;
    }
    return first;
  }
}
