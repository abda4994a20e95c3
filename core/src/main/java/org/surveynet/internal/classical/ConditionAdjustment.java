package org.surveynet.internal.classical;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.surveynet.internal.figures.Closure;
import org.surveynet.internal.figures.Figures;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.State;

/** The rigorous adjustment by conditions, solved at once, in two groups, or polygon by polygon. */
final class ConditionAdjustment {
  private static final int MOST_ROUNDS = 30;

  private final Figures figures;
  private final List<Condition> conditions;
  private final double[] q;
  private final Sheet sheet;

  private ConditionAdjustment(
      Figures figures, List<Condition> conditions, double[] q, Sheet sheet) {
    this.figures = figures;
    this.conditions = conditions;
    this.q = q;
    this.sheet = sheet;
  }

  static ConditionAdjustment of(Network network, State start, Sheet sheet) {
    MethodNotApplicable.unless(network.correlations().isEmpty(), "unsuited.correlated");
    Figures figures = Figures.of(network);
    double[] q = network.observations().stream().mapToDouble(o -> o.sd() * o.sd()).toArray();
    return new ConditionAdjustment(figures, IndependentConditions.of(figures, start), q, sheet);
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
            v -> solver.apply(DenseAlgebra.plus(figures.observed(), v), misclosures(conditions, v)),
            Correlates.Answer::corrections);
    list(
        "sheet.conditions",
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
        "unsuited.no_measured_triangle");
    Correlates.TwoGroups answer =
        iterate(
            v -> {
              double[] values = DenseAlgebra.plus(figures.observed(), v);
              return Correlates.twoGroups(
                  Condition.matrix(first, values),
                  misclosures(first, v),
                  Condition.matrix(second, values),
                  misclosures(second, v),
                  q);
            },
            a -> DenseAlgebra.plus(a.first().corrections(), a.second().corrections()));
    list(
        "sheet.first_group",
        first,
        Condition.matrix(first, figures.observed()),
        Condition.misclosures(first, figures.observed()),
        answer.first());
    list(
        "sheet.second_group_reduced",
        second,
        answer.reduced(),
        answer.reducedMisclosures(),
        answer.second());
    sheet.addCorrections(
        figures.network(), answer.first().corrections(), answer.second().corrections());
    return CoordinateTransfer.coordinates(
        figures.network(),
        DenseAlgebra.plus(answer.first().corrections(), answer.second().corrections()),
        i -> true);
  }

  /** The misclosures of the conditions as they are linearised at the corrected values. */
  private double[] misclosures(List<Condition> group, double[] v) {
    double[] values = DenseAlgebra.plus(figures.observed(), v);
    return DenseAlgebra.plus(
        Condition.misclosures(group, values),
        DenseAlgebra.negated(DenseAlgebra.times(Condition.matrix(group, values), v)));
  }

  private <T> T iterate(Function<double[], T> solve, Function<T, double[]> corrections) {
    double[] v = new double[q.length];
    for (int round = 0; round < MOST_ROUNDS; round++) {
      T answer = solve.apply(v);
      double[] change = DenseAlgebra.plus(corrections.apply(answer), DenseAlgebra.negated(v));
      if (IntStream.range(0, q.length)
          .allMatch(i -> Math.abs(change[i]) < 1e-4 * Math.sqrt(q[i]))) {
        return answer;
      }
      v = corrections.apply(answer);
    }
    throw new MethodNotApplicable("unsuited.conditions_diverge");
  }

  /** Coefficients are numbered like the rows of the corrections. */
  private void list(
      String title, List<Condition> group, DMatrixRMaj b, double[] w, Correlates.Answer answer) {
    Sheet.Section section =
        sheet.section(
            title, "sheet.condition", "sheet.coefficients", "sheet.misclosure", "sheet.correlate");
    for (int c = 0; c < group.size(); c++) {
      Condition condition = group.get(c);
      List<SheetCell.Term> terms = new ArrayList<>();
      for (int i = 0; i < q.length; i++) {
        if (b.get(c, i) != 0) {
          terms.add(
              new SheetCell.Term(
                  b.get(c, i), i + 1, figures.network().observation(i).kind().angular()));
        }
      }
      section.add(
          SheetCell.label(condition.name()),
          new SheetCell.Equation(terms, condition.unit()),
          SheetCell.misclosure(w[c], condition.unit()),
          new SheetCell.Correlate(answer.correlates()[c], condition.unit()));
    }
  }
}
