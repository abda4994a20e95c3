package org.surveynet.internal.fieldbook;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.IntStream;

/** Reduces the rounds of one set to a direction for each target. */
final class DirectionSet {
  private DirectionSet() {}

  /** The readings with these indices, in which each round shares a target with those before it. */
  static Means reduce(Arrangement arrangement, List<Integer> set) {
    FieldBook book = arrangement.book();
    Rounds rounds = Rounds.of(set.stream().map(arrangement::circleReading).toList());
    List<Residual> residuals =
        IntStream.range(0, set.size())
            .mapToObj(
                k ->
                    Residual.fromBasic(
                        book.reading(set.get(k)),
                        rounds.residuals()[k],
                        rounds.collimation()[k],
                        false))
            .toList();
    return new Means(
        book.group(set, r -> r.sighting().target()).stream()
            .map(own -> direction(arrangement, own, rounds))
            .toList(),
        residuals);
  }

  private static ReducedObservation direction(
      Arrangement arrangement, List<Integer> own, Rounds rounds) {
    Reading first = arrangement.book().reading(own.get(0));
    int count = (int) own.stream().map(arrangement::round).distinct().count();
    return new ReducedObservation(
        first,
        first.kind().fromBasic(requireNonNull(rounds.directions().get(first.sighting().target()))),
        Double.NaN,
        count,
        count,
        new Scatter(rounds.sdOfRound(), rounds.sdOfRound() / Math.sqrt(count), Double.NaN),
        null);
  }
}
