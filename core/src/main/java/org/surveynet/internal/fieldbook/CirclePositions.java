package org.surveynet.internal.fieldbook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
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
    List<Integer> bounds = new ArrayList<>(List.of(0));
    for (int k = 0; k < shots.size(); k++) {
      if (Math.abs(gap(k)) > MOVED && isMove(k)) {
        moved += size(k);
        start = firstOnNewCircle(k);
        bounds.add(start);
        Arrays.fill(zero, start, k, moved);
      }
      zero[k] = moved;
      earlier.computeIfAbsent(target(k), t -> new ArrayList<>()).add(k);
    }
    for (int p = 1; p < bounds.size(); p++) {
      bounds.set(p, byOtherRounds(bounds.get(p - 1), bounds.get(p)));
    }
    bounds.add(shots.size());
    return IntStream.range(1, bounds.size())
        .mapToObj(p -> shots.subList(bounds.get(p - 1), bounds.get(p)))
        .toList();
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

  /** The gaps of the next shots to other targets that were read before. */
  private double[] witnesses(int k) {
    return IntStream.range(k, shots.size())
        .filter(j -> earlier.containsKey(target(j)) && !target(j).equals(target(k)))
        .limit(MEMORY)
        .mapToDouble(this::gap)
        .toArray();
  }

  private static long near(double gap, double[] gaps) {
    return Arrays.stream(gaps)
        .filter(other -> Math.abs(other) > MOVED && Math.abs(halfWrap(gap - other)) <= MOVED)
        .count();
  }

  /** Of the gaps at a move, the one that most readings share. */
  private double size(int k) {
    double[] gaps =
        DoubleStream.concat(DoubleStream.of(gap(k)), Arrays.stream(witnesses(k))).toArray();
    return Arrays.stream(gaps)
        .reduce((a, b) -> near(b, gaps) > near(a, gaps) ? b : a)
        .orElseThrow();
  }

  /** Whether it was read only just before the last move, and so perhaps after it. */
  private boolean isUnplaced(String target) {
    List<Integer> own = earlier.getOrDefault(target, List.of());
    return own.get(own.size() - 1) == start - 1 && own.get(0) == start - own.size();
  }

  private boolean isMove(int k) {
    double[] others = witnesses(k);
    if (others.length > 0) {
      return Math.abs(others[0]) > MOVED
          && (near(gap(k), others) > 0
              || isUnplaced(target(k))
              || Math.abs(halfWrap(gap(k) - others[0])) <= Math.abs(gap(k)));
    }
    // Only the backsight is read again: twice before, twice alike after, and with new targets.
    return target(k).equals(target(start))
        && earlier.getOrDefault(target(k), List.of()).stream().filter(j -> j >= start).count() > 1
        && IntStream.range(k + 1, shots.size()).anyMatch(j -> !earlier.containsKey(target(j)))
        && IntStream.range(k + 1, shots.size())
            .anyMatch(j -> target(j).equals(target(k)) && agree(k, j));
  }

  /** A round may open on targets that were not read before; their next readings in it show that. */
  private int firstOnNewCircle(int k) {
    int end =
        IntStream.range(k, shots.size())
            .filter(j -> target(j).equals(target(k)) && !agree(k, j))
            .findFirst()
            .orElse(shots.size());
    int first = k;
    while (first > start + 1 && staysPut(first - 1, k, end)) {
      first--;
    }
    return first;
  }

  /** By its target's next reading, which on the other face must be half a turn away. */
  private boolean staysPut(int shot, int from, int to) {
    return IntStream.range(from, to)
        .filter(j -> target(j).equals(target(shot)))
        .limit(1)
        .anyMatch(
            j ->
                agree(shot, j)
                    && !(shots.get(j).face() * shots.get(shot).face() == 2
                        && Math.cos(turn(shot, j)) > 0));
  }

  /** Where a position begins, once the other rounds have shown where the targets before it lie. */
  private int byOtherRounds(int before, int bound) {
    int first = bound;
    while (first > before + 1
        && fitsElsewhere(first - 1, zero[bound], before, bound)
        && !fitsElsewhere(first - 1, zero[before], before, bound)) {
      zero[--first] = zero[bound];
    }
    return first;
  }

  private boolean fitsElsewhere(int shot, double circle, int from, int to) {
    return IntStream.concat(IntStream.range(0, from), IntStream.range(to, shots.size()))
        .anyMatch(
            j ->
                target(j).equals(target(shot))
                    && Math.abs(halfWrap(turn(shot, j) - zero[j] + circle)) <= MOVED);
  }
}
