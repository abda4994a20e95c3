package org.surveynet.internal.fieldbook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.text.Refusal;
import org.surveynet.internal.text.Words;

/**
 * A direction set from rounds on one face or two. The set keeps the zero of the first round.
 *
 * @param directions the mean direction to each target
 * @param rounds how many rounds hold each target
 * @param sdOfRound the standard deviation of one direction in one round; NaN for a single round
 * @param residuals for each reading, the mean direction minus its round's
 * @param collimation for each reading, face 1 minus face 2 (2C) of its round and target, or NaN
 */
public record Rounds(
    Map<String, Double> directions,
    Map<String, Integer> rounds,
    double sdOfRound,
    double[] residuals,
    double[] collimation,
    BitSet doubtful) {

  /**
   * One circle reading. Face 0 is not known: it follows from another reading of the target in the
   * round, or else the first is face 1.
   */
  public record Reading(String round, String target, int face, double value) {}

  private static final class Pointing {
    final List<Integer> readings = new ArrayList<>();
    double value;
    double collimation;
  }

  public static Rounds of(List<Reading> readings) {
    Map<String, Map<String, Pointing>> table = new LinkedHashMap<>();
    for (int i = 0; i < readings.size(); i++) {
      table
          .computeIfAbsent(readings.get(i).round(), k -> new LinkedHashMap<>())
          .computeIfAbsent(readings.get(i).target(), k -> new Pointing())
          .readings
          .add(i);
    }
    table.values().forEach(round -> round.values().forEach(p -> meanOfFaces(p, readings)));
    Map<String, Double> directions = align(List.copyOf(table.values()));
    Map<String, Integer> counts = new HashMap<>();
    double[] residuals = new double[readings.size()];
    double[] collimation = new double[readings.size()];
    List<Pointing> all = new ArrayList<>();
    table
        .values()
        .forEach(
            round ->
                round.forEach(
                    (target, p) -> {
                      counts.merge(target, 1, Integer::sum);
                      all.add(p);
                      for (int i : p.readings) {
                        residuals[i] = Angles.wrap(directions.getOrDefault(target, 0.0) - p.value);
                        collimation[i] = p.collimation;
                      }
                    }));
    double[] each = all.stream().mapToDouble(p -> residuals[p.readings.get(0)]).toArray();
    int dof = each.length - directions.size() - table.size() + 1;
    double sd = dof > 0 ? Math.sqrt(Arrays.stream(each).map(v -> v * v).sum() / dof) : Double.NaN;
    BitSet doubtful = new BitSet();
    Mean.chauvenet(each, sd).stream().forEach(k -> all.get(k).readings.forEach(doubtful::set));
    return new Rounds(directions, counts, sd, residuals, collimation, doubtful);
  }

  private static void meanOfFaces(Pointing pointing, List<Reading> readings) {
    Reading first =
        pointing.readings.stream()
            .map(readings::get)
            .filter(r -> r.face() > 0)
            .findFirst()
            .orElse(readings.get(pointing.readings.get(0)));
    double zero = first.value() - (first.face() == 2 ? Math.PI : 0);
    double[] sum = new double[2];
    int[] count = new int[2];
    for (int i : pointing.readings) {
      Reading r = readings.get(i);
      int face = r.face() > 0 ? r.face() - 1 : Math.cos(r.value() - zero) < 0 ? 1 : 0;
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

  /** Turns every round onto the mean directions in turn, which is least squares once it settles. */
  private static Map<String, Double> align(List<Map<String, Pointing>> rounds) {
    Map<String, Double> mean = new LinkedHashMap<>();
    Map<String, Double> firstRound = new HashMap<>();
    rounds.get(0).forEach((target, p) -> firstRound.put(target, p.value));
    for (int sweep = 0; sweep < 100; sweep++) {
      for (Map<String, Pointing> round : rounds) {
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

  private static double offset(Map<String, Pointing> round, Map<String, Double> onto) {
    double[] gaps =
        round.entrySet().stream()
            .filter(e -> onto.containsKey(e.getKey()))
            .mapToDouble(e -> onto.getOrDefault(e.getKey(), 0.0) - e.getValue().value)
            .toArray();
    if (gaps.length == 0 && !onto.isEmpty()) {
      throw new Refusal(
          Problem.BAD_VALUE,
          "The round to "
              + Words.list(round.keySet())
              + " shares no target with the rounds before it. Give it a setup of its own.");
    }
    return gaps.length == 0
        ? 0
        : gaps[0] + Arrays.stream(gaps).map(g -> Angles.wrap(g - gaps[0])).sum() / gaps.length;
  }

  private static void turn(Map<String, Pointing> round, double angle) {
    round.values().forEach(p -> p.value += angle);
  }

  /** A zenith angle from a reading on either face. */
  public static double zenith(double reading) {
    return Math.abs(Angles.wrap(reading));
  }
}
