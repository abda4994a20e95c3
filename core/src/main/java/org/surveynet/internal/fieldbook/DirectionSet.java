package org.surveynet.internal.fieldbook;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.surveynet.internal.text.Argument;

/** Reduces the rounds of one set to a direction for each target. */
final class DirectionSet {
  private DirectionSet() {}

  /** Each reading comes with its face settled, as a reading of the circle. */
  static Reduction reduce(List<Reading> readings, List<Rounds.Reading> circle) {
    requireConnected(readings);
    Rounds rounds = Rounds.of(circle);
    Map<List<String>, Double> firstOfPointing = new HashMap<>();
    Map<String, List<Integer>> byTarget = new LinkedHashMap<>();
    List<Residual> residuals = new ArrayList<>();
    for (int k = 0; k < circle.size(); k++) {
      Rounds.Reading read = circle.get(k);
      double first =
          firstOfPointing.computeIfAbsent(
              List.of(read.round(), read.target()), key -> read.value());
      double fromFirst = Math.abs(Math.asin(Math.sin(read.value() - first)));
      double collimation = rounds.collimation()[k];
      double disagreement = Math.abs(collimation) > fromFirst ? Math.abs(collimation) : fromFirst;
      if (disagreement > 2 * Residual.APART) {
        throw Residual.apart(readings.get(k), disagreement);
      }
      residuals.add(
          Residual.fromBasic(
              readings.get(k), rounds.residuals()[k], collimation, rounds.doubtful().get(k)));
      byTarget.computeIfAbsent(read.target(), target -> new ArrayList<>()).add(k);
    }
    return new Reduction(
        byTarget.values().stream().map(own -> direction(readings, own, rounds)).toList(),
        residuals);
  }

  /** A stated standard deviation is that of one round; the target's last one counts. */
  private static ReducedObservation direction(
      List<Reading> readings, List<Integer> own, Rounds rounds) {
    Reading first = readings.get(own.get(0));
    String target = first.sighting().target();
    int count = requireNonNull(rounds.rounds().get(target));
    double sd =
        own.stream()
            .mapToDouble(k -> readings.get(k).weight().sd())
            .reduce(Double.NaN, (last, next) -> next > 0 ? next : last);
    return new ReducedObservation(
        first,
        first.kind().fromBasic(requireNonNull(rounds.directions().get(target))),
        sd / Math.sqrt(count),
        count,
        count,
        new Scatter(rounds.sdOfRound(), rounds.sdOfRound() / Math.sqrt(count), Double.NaN),
        own.stream().anyMatch(rounds.doubtful()::get),
        null);
  }

  /** A round is turned onto the earlier ones by the targets that it shares with them. */
  private static void requireConnected(List<Reading> readings) {
    Set<String> seen = new HashSet<>();
    for (List<Reading> round :
        readings.stream()
            .collect(
                Collectors.groupingBy(
                    r -> r.sighting().round(), LinkedHashMap::new, Collectors.toList()))
            .values()) {
      List<String> targets = round.stream().map(r -> r.sighting().target()).distinct().toList();
      if (!seen.isEmpty() && Collections.disjoint(seen, targets)) {
        throw round.get(0).refusal("reduce.round_apart", Argument.points(targets));
      }
      seen.addAll(targets);
    }
  }
}
