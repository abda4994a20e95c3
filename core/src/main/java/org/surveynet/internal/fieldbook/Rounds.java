package org.surveynet.internal.fieldbook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.surveynet.internal.geodesy.Angles;

/**
 * A direction set from rounds on one face or two. The set keeps the zero of the first round.
 *
 * @param directions the mean direction to each target
 * @param sdOfRound the standard deviation of one direction in one round; NaN for a single round
 * @param residuals for each reading, the mean direction minus its round's
 * @param collimation for each reading, face 1 minus face 2 (2C) of its round and target, or NaN
 */
public record Rounds(
    Map<String, Double> directions, double sdOfRound, double[] residuals, double[] collimation) {

  /** What the circle showed on face 1 or 2. */
  public record Reading(String round, String target, int face, double value) {}

  private static final class FaceMean {
    final List<Integer> readings = new ArrayList<>();
    double value;
    double collimation;
  }

  /** Each round must share a target with those before it. */
  public static Rounds of(List<Reading> readings) {
    Map<String, Map<String, FaceMean>> table = new LinkedHashMap<>();
    for (int i = 0; i < readings.size(); i++) {
      table
          .computeIfAbsent(readings.get(i).round(), k -> new LinkedHashMap<>())
          .computeIfAbsent(readings.get(i).target(), k -> new FaceMean())
          .readings
          .add(i);
    }
    table.values().forEach(round -> round.values().forEach(p -> meanOfFaces(p, readings)));
    freeHalfRounds(table.values(), readings);
    Map<String, Double> directions = align(List.copyOf(table.values()));

    double[] residuals = new double[readings.size()];
    double[] collimation = new double[readings.size()];
    List<FaceMean> all = new ArrayList<>();
    table
        .values()
        .forEach(
            round ->
                round.forEach(
                    (target, p) -> {
                      all.add(p);
                      for (int i : p.readings) {
                        residuals[i] = Angles.wrap(directions.getOrDefault(target, 0.0) - p.value);
                        collimation[i] = p.collimation;
                      }
                    }));
    double[] each = all.stream().mapToDouble(p -> residuals[p.readings.get(0)]).toArray();
    int dof = each.length - directions.size() - table.size() + 1;
    double sd = dof > 0 ? Math.sqrt(Arrays.stream(each).map(v -> v * v).sum() / dof) : Double.NaN;

    return new Rounds(directions, sd, residuals, collimation);
  }

  /**
   * Sorts rounds into sets that shared targets join. In a set, each round shares a target with
   * those before it.
   */
  static <T> List<List<List<T>>> connected(Collection<List<T>> rounds, Function<T, String> target) {
    List<List<List<T>>> sets = new ArrayList<>();
    List<List<T>> left = new ArrayList<>(rounds);
    Set<String> seen = new HashSet<>();
    while (!left.isEmpty()) {
      OptionalInt next =
          IntStream.range(0, left.size())
              .filter(k -> left.get(k).stream().map(target).anyMatch(seen::contains))
              .findFirst();
      if (next.isEmpty()) {
        sets.add(new ArrayList<>());
      }
      List<T> round = left.remove(next.orElse(0));
      sets.get(sets.size() - 1).add(round);
      round.forEach(reading -> seen.add(target.apply(reading)));
    }
    return sets;
  }

  private static void meanOfFaces(FaceMean pointing, List<Reading> readings) {
    Reading first = readings.get(pointing.readings.get(0));
    double zero = first.value() - (first.face() == 2 ? Math.PI : 0);
    double[] sum = new double[2];
    int[] count = new int[2];
    for (int i : pointing.readings) {
      Reading r = readings.get(i);
      int face = r.face() - 1;
      sum[face] += Angles.wrap(r.value() - face * Math.PI - zero);
      count[face]++;
    }
    pointing.collimation = sum[0] / count[0] - sum[1] / count[1];
    pointing.value =
        zero
            + (count[0] * count[1] > 0
                ? (sum[0] / count[0] + sum[1] / count[1]) / 2
                : (sum[0] + sum[1]) / (count[0] + count[1]));
  }

  /**
   * A target that has both faces in the set may lack one in a round. That reading is corrected by
   * half the median 2C, so that it agrees with the complete ones.
   */
  private static void freeHalfRounds(
      Collection<Map<String, FaceMean>> rounds, List<Reading> readings) {
    double[] known =
        rounds.stream()
            .flatMap(round -> round.values().stream())
            .mapToDouble(p -> p.collimation)
            .filter(Double::isFinite)
            .toArray();
    if (known.length == 0) {
      return;
    }
    double half = Mean.median(known) / 2;
    Map<String, Integer> faces = new HashMap<>();
    readings.forEach(r -> faces.merge(r.target(), r.face(), (a, b) -> a | b));
    for (Map<String, FaceMean> round : rounds) {
      round.forEach(
          (target, p) -> {
            if (Double.isNaN(p.collimation) && faces.getOrDefault(target, 0) == 3) {
              p.value += readings.get(p.readings.get(0)).face() == 1 ? -half : half;
            }
          });
    }
  }

  /** Turns every round onto the mean directions in turn, which is least squares once it settles. */
  private static Map<String, Double> align(List<Map<String, FaceMean>> rounds) {
    Map<String, Double> mean = new LinkedHashMap<>();
    Map<String, Double> firstRound = new HashMap<>();
    rounds.get(0).forEach((target, p) -> firstRound.put(target, p.value));
    for (int sweep = 0; sweep < (rounds.size() > 1 ? 100 : 1); sweep++) {
      for (Map<String, FaceMean> round : rounds) {
        turn(round, offset(round, mean));
        round.forEach((target, p) -> mean.putIfAbsent(target, p.value));
      }
      mean.replaceAll(
          (target, old) ->
              old
                  + rounds.stream()
                      .map(r -> r.get(target))
                      .filter(Objects::nonNull)
                      .mapToDouble(p -> Angles.wrap(p.value - old))
                      .average()
                      .orElse(0));
    }
    double back = offset(rounds.get(0), firstRound);
    rounds.forEach(round -> turn(round, back));
    mean.replaceAll((target, value) -> Angles.positive(value + back));
    return mean;
  }

  private static double offset(Map<String, FaceMean> round, Map<String, Double> onto) {
    double[] gaps =
        round.entrySet().stream()
            .filter(e -> onto.containsKey(e.getKey()))
            .mapToDouble(e -> onto.getOrDefault(e.getKey(), 0.0) - e.getValue().value)
            .toArray();

    return gaps.length == 0
        ? 0
        : gaps[0] + Arrays.stream(gaps).map(g -> Angles.wrap(g - gaps[0])).sum() / gaps.length;
  }

  private static void turn(Map<String, FaceMean> round, double angle) {
    round.values().forEach(p -> p.value += angle);
  }

  /** A zenith angle from a reading on either face. */
  public static double zenith(double reading) {
    return Math.abs(Angles.wrap(reading));
  }
}
