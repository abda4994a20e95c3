package org.surveynet.internal.classical;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.figures.Closure;
import org.surveynet.internal.figures.Formula;
import org.surveynet.internal.text.Message;

/** One condition equation: a closure's component, or a general one that no figure shows. */
record Condition(Message name, Formula formula, Closure.Unit unit, @Nullable Closure closure) {

  boolean is(Closure.Figure... figures) {
    return closure != null && Arrays.asList(figures).contains(closure.figure());
  }

  /** The conditions' derivatives, one row each. */
  static DMatrixRMaj matrix(List<Condition> conditions, double[] values) {
    DMatrixRMaj b = new DMatrixRMaj(conditions.size(), values.length);
    for (int c = 0; c < b.numRows; c++) {
      int row = c;
      conditions
          .get(c)
          .formula()
          .gradient(values)
          .forEach((i, derivative) -> b.set(row, i, derivative));
    }
    return b;
  }

  static double[] misclosures(List<Condition> conditions, double[] values) {
    return conditions.stream().mapToDouble(c -> c.formula().value(values)).toArray();
  }
}
