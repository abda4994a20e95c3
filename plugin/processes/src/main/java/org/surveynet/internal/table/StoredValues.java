package org.surveynet.internal.table;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A column in arrays of primitives. Each cell has its own type, because a spreadsheet or SQLite may
 * hold numbers and text in one column. An array grows only when a cell needs it.
 */
final class StoredValues implements Values {
  private static final byte NULL = 0;
  private static final byte REAL = 1;
  private static final byte WHOLE = 2;
  private static final byte FALSE = 3;
  private static final byte TRUE = 4;
  private static final byte POOLED = 5;

  private final ValuePool pool;
  private byte[] types = new byte[0];
  private long[] numbers = new long[0];
  private int[] codes = new int[0];
  private boolean onlyReals = true;

  StoredValues(ValuePool pool) {
    this.pool = pool;
  }

  static int roomFor(int row) {
    return row + (row >> 1) + 16;
  }

  private void setType(int row, byte type) {
    if (row >= types.length) {
      types = Arrays.copyOf(types, roomFor(row));
    }
    types[row] = type;
    onlyReals &= type == REAL;
  }

  private void setNumber(int row, byte type, long bits) {
    if (row >= numbers.length) {
      numbers = Arrays.copyOf(numbers, roomFor(row));
    }
    numbers[row] = bits;
    setType(row, type);
  }

  void setReal(int row, double value) {
    setNumber(row, REAL, Double.doubleToRawLongBits(value));
    onlyReals &= Double.isFinite(value);
  }

  void setWhole(int row, long value) {
    setNumber(row, WHOLE, value);
  }

  void setTruth(int row, boolean value) {
    setType(row, value ? TRUE : FALSE);
  }

  /** Text or bytes. */
  void setPooled(int row, Object value) {
    if (row >= codes.length) {
      codes = Arrays.copyOf(codes, roomFor(row));
    }
    codes[row] = pool.add(value);
    setType(row, POOLED);
  }

  private byte type(int row) {
    return row < types.length ? types[row] : NULL;
  }

  @Override
  public @Nullable Object get(int row) {
    return switch (type(row)) {
      case POOLED -> pool.get(codes[row]);
      case REAL -> Double.longBitsToDouble(numbers[row]);
      case WHOLE -> numbers[row];
      case TRUE -> true;
      case FALSE -> false;
      default -> null;
    };
  }

  @Override
  public double number(int row) {
    return switch (type(row)) {
      case REAL -> Double.longBitsToDouble(numbers[row]);
      case WHOLE -> (double) numbers[row];
      default -> Double.NaN;
    };
  }

  @Override
  public boolean isNull(int row) {
    return type(row) == NULL;
  }

  @Override
  public boolean onlyReals() {
    return onlyReals;
  }
}
