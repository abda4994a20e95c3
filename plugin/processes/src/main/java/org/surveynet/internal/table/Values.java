package org.surveynet.internal.table;

import org.jspecify.annotations.Nullable;

/** The cells of one column, by row. Null is NULL. */
@FunctionalInterface
public interface Values {
  @Nullable Object get(int row);

  /** NaN unless the cell is stored as a number. */
  default double number(int row) {
    return get(row) instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  default boolean isNull(int row) {
    return get(row) == null;
  }

  /** Whether every cell is a finite real number or NULL, so that {@link #number} tells all. */
  default boolean onlyReals() {
    return false;
  }
}
