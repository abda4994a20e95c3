package org.surveynet.internal.table;

import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Numbers that are worked out when they are asked for. NaN and infinity are NULL. */
record ComputedNumbers(IntToDoubleFunction values, boolean whole) implements Values {
  @Override
  public @Nullable Object get(int row) {
    double value = number(row);
    return Double.isNaN(value) ? null : whole ? (Object) (long) value : (Object) value;
  }

  @Override
  public double number(int row) {
    double value = values.applyAsDouble(row);
    return !Double.isFinite(value) ? Double.NaN : whole ? (double) (long) value : value;
  }

  @Override
  public boolean isNull(int row) {
    return Double.isNaN(number(row));
  }

  @Override
  public boolean onlyReals() {
    return !whole;
  }
}
