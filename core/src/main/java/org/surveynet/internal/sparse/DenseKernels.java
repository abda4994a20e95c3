package org.surveynet.internal.sparse;

/**
 * The arithmetic on one front, held as an array of columns.
 *
 * <p>All columns share one row index, because the JIT vectorises a loop only when its arrays are
 * indexed alike. Every sum has a fixed order, so threads cannot change a result.
 */
final class DenseKernels {
  private static final int PANEL = 32;
  private static final int STRIP = 16;
  private static final int WORTH_THREADS = 400;

  private DenseKernels() {}

  /**
   * Eliminates the first columns of a lower triangle as L D Lᵀ, leaving L below their diagonal and
   * the Schur complement in the rest. A pivot not above its floor is dropped: D and its column
   * become zero, as if the unknown were held at zero.
   */
  static void eliminate(double[][] front, double[] floor, double[] d) {
    int size = front.length;
    double[] factors = new double[PANEL];
    for (int panel = 0; panel < d.length; panel += PANEL) {
      int from = panel;
      int to = Math.min(d.length, panel + PANEL);
      for (int j = from; j < to; j++) {
        update(front, j, from, j, d, factors);
        double[] column = front[j];
        d[j] = column[j] > floor[j] ? column[j] : 0;
        double scale = d[j] == 0 ? 0 : 1 / d[j];
        for (int i = j + 1; i < size; i++) {
          column[i] *= scale;
        }
      }
      Parallel.each(
          (size - to + STRIP - 1) / STRIP,
          size - to > WORTH_THREADS,
          strip -> {
            double[] own = new double[PANEL];
            for (int j = to + strip * STRIP; j < Math.min(size, to + (strip + 1) * STRIP); j++) {
              update(front, j, from, to, d, own);
            }
          });
    }
  }

  private static void update(
      double[][] front, int j, int from, int to, double[] d, double[] factors) {
    for (int t = from; t < to; t++) {
      factors[t - from] = front[t][j] * d[t];
    }
    subtractColumns(front[j], front, from, to, factors, from, j);
  }

  /**
   * Takahashi's recurrences: given the inverse's trailing block in z, both triangles, fills in the
   * columns of the pivots and their mirror image.
   */
  static void invert(double[][] z, double[][] l, double[] d) {
    int size = z.length;
    for (int end = d.length; end > 0; end -= PANEL) {
      int to = end;
      int from = Math.max(0, end - PANEL);
      int half = (from + to) / 2;
      Parallel.each(
          2,
          size - to > WORTH_THREADS,
          part -> {
            for (int t = to; t < size; t += STRIP) {
              for (int j = part == 0 ? from : half; j < (part == 0 ? half : to); j++) {
                subtractColumns(z[j], z, t, Math.min(size, t + STRIP), l[j], 0, to);
              }
            }
          });
      for (int j = to - 1; j >= from; j--) {
        subtractColumns(z[j], z, j + 1, to, l[j], 0, to);
        for (int i = j + 1; i < to; i++) {
          z[j][i] = -dot(z[i], l[j], j + 1);
          z[i][j] = z[j][i];
        }
        z[j][j] = d[j] == 0 ? 0 : 1 / d[j] - dot(z[j], l[j], j + 1);
      }
      for (int i = to; i < size; i++) {
        for (int j = from; j < to; j++) {
          z[i][j] = z[j][i];
        }
      }
    }
  }

  /** From row {@code top} down: target -= sum over t of factors[t - offset] * columns[t]. */
  private static void subtractColumns(
      double[] target,
      double[][] columns,
      int from,
      int to,
      double[] factors,
      int offset,
      int top) {
    int t = from;
    for (; t + 3 < to; t += 4) {
      double[] a = columns[t];
      double[] b = columns[t + 1];
      double[] c = columns[t + 2];
      double[] d = columns[t + 3];
      double p = factors[t - offset];
      double q = factors[t + 1 - offset];
      double r = factors[t + 2 - offset];
      double s = factors[t + 3 - offset];
      for (int i = top; i < columns.length; i++) {
        target[i] -= p * a[i] + q * b[i] + r * c[i] + s * d[i];
      }
    }
    for (; t < to; t++) {
      subtract(target, columns[t], factors[t - offset], top, columns.length);
    }
  }

  static void subtract(double[] target, double[] column, double factor, int top, int end) {
    for (int i = top; i < end; i++) {
      target[i] -= factor * column[i];
    }
  }

  /** The product of two columns from row {@code top} to the end of the first. */
  static double dot(double[] a, double[] b, int top) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = top;
    for (; i + 3 < a.length; i += 4) {
      s0 += a[i] * b[i];
      s1 += a[i + 1] * b[i + 1];
      s2 += a[i + 2] * b[i + 2];
      s3 += a[i + 3] * b[i + 3];
    }
    for (; i < a.length; i++) {
      s0 += a[i] * b[i];
    }
    return (s0 + s1) + (s2 + s3);
  }
}
