package org.surveynet.internal.table;

import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The cells of other rows. A negative row is NULL. */
record SelectedValues(Values all, IntUnaryOperator rowOf) implements Values {
  @Override
  public @Nullable Object get(int row) {
    int other = rowOf.applyAsInt(row);
    return other < 0 ? null : all.get(other);
  }

  @Override
  public double number(int row) {
    int other = rowOf.applyAsInt(row);
    return other < 0 ? Double.NaN : all.number(other);
  }

  @Override
  public boolean isNull(int row) {
    int other = rowOf.applyAsInt(row);
    return other < 0 || all.isNull(other);
  }

  @Override
  public boolean onlyReals() {
    return all.onlyReals();
  }
}
