package org.surveynet.internal.sparse;

/** A matrix stored by rows. Its pattern is fixed; its values may be rewritten. */
public final class SparseRows {
  final int columns;
  final int[] start;
  final int[] column;
  final double[] value;

  /** Row r holds the entries {@code start[r]} up to {@code start[r + 1]}. The arrays are shared. */
  public SparseRows(int columns, int[] start, int[] column) {
    this.columns = columns;
    this.start = start;
    this.column = column;
    this.value = new double[column.length];
  }

  public int rows() {
    return start.length - 1;
  }

  public int start(int row) {
    return start[row];
  }

  public int end(int row) {
    return start[row + 1];
  }

  public int column(int entry) {
    return column[entry];
  }

  public double value(int entry) {
    return value[entry];
  }

  public void set(int entry, double newValue) {
    value[entry] = newValue;
  }

  /** Returns A x. */
  public double[] times(double[] x) {
    double[] y = new double[rows()];
    Parallel.ranges(
        y.length,
        (from, to) -> {
          for (int r = from; r < to; r++) {
            double sum = 0;
            for (int e = start[r]; e < start[r + 1]; e++) {
              sum += value[e] * x[column[e]];
            }
            y[r] = sum;
          }
        });
    return y;
  }

  /** Returns Aᵀ y; rows beyond the end of y count as zero. */
  public double[] transposeTimes(double[] y) {
    double[] x = new double[columns];
    for (int r = 0; r < y.length; r++) {
      for (int e = start[r]; e < start[r + 1]; e++) {
        x[column[e]] += value[e] * y[r];
      }
    }
    return x;
  }

  /** Returns the diagonal of AᵀA. */
  public double[] normalDiagonal() {
    double[] diagonal = new double[columns];
    for (int e = 0; e < value.length; e++) {
      diagonal[column[e]] += value[e] * value[e];
    }
    return diagonal;
  }
}
