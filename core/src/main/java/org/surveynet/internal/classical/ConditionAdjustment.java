package org.surveynet.internal.classical;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.surveynet.internal.figures.Closure;
import org.surveynet.internal.figures.Figures;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.State;
import org.surveynet.internal.text.Decimals;

/** The rigorous adjustment by conditions, solved at once, in two groups, or polygon by polygon. */
final class ConditionAdjustment {
  private static final int MOST_ROUNDS = 30;

  private final Figures figures;
  private final List<Condition> conditions;
  private final double[] q;
  private final Sheet sheet;

  ConditionAdjustment(Network network, State start, Sheet sheet) {
    MethodNotApplicable.unless(network.correlations().isEmpty(), "its observations are correlated");
    this.sheet = sheet;
    figures = Figures.of(network);
    conditions = new Conditions(figures, start).all;
    q = network.observations().stream().mapToDouble(o -> o.sd() * o.sd()).toArray();
  }

  State atOnce() {
    return inOneGroup((values, w) -> Correlates.direct(Condition.matrix(conditions, values), q, w));
  }

  State byPolygons() {
    return inOneGroup(
        (values, w) ->
            Correlates.handRound(
                conditions.stream().map(c -> c.formula().gradient(values)).toList(), q, w));
  }

  private State inOneGroup(BiFunction<double[], double[], Correlates.Answer> solver) {
    Correlates.Answer answer =
        iterate(
            v -> solver.apply(Dense.plus(figures.observed(), v), misclosures(conditions, v)),
            Correlates.Answer::corrections);
    list(
        "Conditions",
        conditions,
        Condition.matrix(conditions, figures.observed()),
        Condition.misclosures(conditions, figures.observed()),
        answer);
    sheet.addCorrections(figures.network(), answer.corrections(), null);
    return CoordinateTransfer.coordinates(figures.network(), answer.corrections(), i -> true);
  }

  State inTwoGroups() {
    Map<Boolean, List<Condition>> groups =
        conditions.stream()
            .collect(
                Collectors.partitioningBy(
                    c ->
                        c.is(
                            Closure.Figure.TRIANGLE,
                            Closure.Figure.HORIZON,
                            Closure.Figure.STATION)));
    List<Condition> first = groups.getOrDefault(true, List.of());
    List<Condition> second = groups.getOrDefault(false, List.of());
    MethodNotApplicable.unless(
        first.stream().anyMatch(c -> c.is(Closure.Figure.TRIANGLE)),
        "it has no triangle with three measured angles");
    Correlates.TwoGroups answer =
        iterate(
            v -> {
              double[] values = Dense.plus(figures.observed(), v);
              return Correlates.twoGroups(
                  Condition.matrix(first, values),
                  misclosures(first, v),
                  Condition.matrix(second, values),
                  misclosures(second, v),
                  q);
            },
            a -> Dense.plus(a.first().corrections(), a.second().corrections()));
    list(
        "First group",
        first,
        Condition.matrix(first, figures.observed()),
        Condition.misclosures(first, figures.observed()),
        answer.first());
    list(
        "Second group, reduced",
        second,
        answer.reduced(),
        answer.reducedMisclosures(),
        answer.second());
    sheet.addCorrections(
        figures.network(), answer.first().corrections(), answer.second().corrections());
    return CoordinateTransfer.coordinates(
        figures.network(),
        Dense.plus(answer.first().corrections(), answer.second().corrections()),
        i -> true);
  }

  /** The misclosures of the conditions as they are linearised at the corrected values. */
  private double[] misclosures(List<Condition> group, double[] v) {
    double[] values = Dense.plus(figures.observed(), v);
    return Dense.plus(
        Condition.misclosures(group, values),
        Dense.negated(Dense.times(Condition.matrix(group, values), v)));
  }

  private <T> T iterate(Function<double[], T> solve, Function<T, double[]> corrections) {
    double[] v = new double[q.length];
    for (int round = 0; round < MOST_ROUNDS; round++) {
      T answer = solve.apply(v);
      double[] change = Dense.plus(corrections.apply(answer), Dense.negated(v));
      if (IntStream.range(0, q.length)
          .allMatch(i -> Math.abs(change[i]) < 1e-4 * Math.sqrt(q[i]))) {
        return answer;
      }
      v = corrections.apply(answer);
    }
    throw new MethodNotApplicable("its misclosures are too large for the conditions to settle");
  }

  /**
   * Coefficients are numbered like the rows of the corrections, in the units that the sheet shows.
   */
  private void list(
      String title, List<Condition> group, DMatrixRMaj b, double[] w, Correlates.Answer answer) {
    Sheet.Section section =
        sheet.section(title, "Condition", "Coefficients", "Misclosure", "Correlate");
    for (int c = 0; c < group.size(); c++) {
      double perUnit = sheet.perUnit(group.get(c).unit());
      StringJoiner terms = new StringJoiner(" ");
      for (int i = 0; i < q.length; i++) {
        double coefficient =
            b.get(c, i)
                * perUnit
                / sheet.perUnit(
                    figures.network().observation(i).kind().angular()
                        ? Closure.Unit.ANGLE
                        : Closure.Unit.LENGTH);
        if (Math.abs(coefficient) >= 5e-4) {
          terms.add(
              (coefficient > 0 ? "+" : "")
                  + Decimals.plain(Math.rint(coefficient * 1000) / 1000)
                  + "·v"
                  + (i + 1));
        }
      }
      section.add(
          group.get(c).name(),
          terms.toString(),
          sheet.misclosure(w[c], group.get(c).unit()),
          Decimals.fixed(answer.correlates()[c] / perUnit, 6));
    }
  }
}
