package org.surveynet.internal.design;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A low-rank change of the covariance matrix: Q becomes Q - Σ c u uᵀ. */
record CovarianceUpdate(double[][] u, double[] c) {
  static final CovarianceUpdate NONE = new CovarianceUpdate(new double[0][], new double[0]);

  /** An observation with less redundancy than this cannot go: the network would fall apart. */
  private static final double INDISPENSABLE = 1e-6;

  static final int WORTH_THREADS = 400;

  /** By Sherman and Morrison, row by row; null if the network would become undetermined. */
  static @Nullable CovarianceUpdate of(
      double[][] q, List<SparseVector> added, List<SparseVector> removed) {
    int rank = added.size() + removed.size();
    CovarianceUpdate update = new CovarianceUpdate(new double[rank][], new double[rank]);
    for (int t = 0; t < rank; t++) {
      boolean adding = t < added.size();
      SparseVector row = adding ? added.get(t) : removed.get(t - added.size());
      double[] u = new double[q.length];
      for (int k = 0; k < row.index().length; k++) {
        addTo(u, q[row.index()[k]], row.value()[k]);
      }
      for (int s = 0; s < t; s++) {
        addTo(u, update.u[s], -update.c[s] * row.dot(update.u[s]));
      }
      double pivot = (adding ? 1 : -1) + row.dot(u);
      if (!adding && pivot > -INDISPENSABLE) {
        return null;
      }
      update.u[t] = u;
      update.c[t] = 1 / pivot;
    }
    return update;
  }

  private static void addTo(double[] target, double[] source, double factor) {
    for (int i = 0; i < target.length; i++) {
      target[i] += factor * source[i];
    }
  }

  /** Three terms at a time, which is what a side with directions and a distance has. */
  void applyTo(double[][] q) {
    IntStream rows = IntStream.range(0, q.length);
    (q.length > WORTH_THREADS ? rows.parallel() : rows)
        .forEach(
            i -> {
              int t = 0;
              for (; t + 2 < c.length; t += 3) {
                subtractThree(q[i], i, t);
              }
              for (; t < c.length; t++) {
                addTo(q[i], u[t], -c[t] * u[t][i]);
              }
            });
  }

  /** What three terms take from a row's variance, in one pass over the row. */
  double threeTerms(SparseVector row, int t) {
    double[] first = u[t];
    double[] second = u[t + 1];
    double[] third = u[t + 2];
    double x = 0;
    double y = 0;
    double z = 0;
    for (int k = 0; k < row.index().length; k++) {
      int i = row.index()[k];
      x += row.value()[k] * first[i];
      y += row.value()[k] * second[i];
      z += row.value()[k] * third[i];
    }
    return c[t] * x * x + c[t + 1] * y * y + c[t + 2] * z * z;
  }

  private void subtractThree(double[] target, int row, int t) {
    double[] x = u[t];
    double[] y = u[t + 1];
    double[] z = u[t + 2];
    double p = c[t] * x[row];
    double r = c[t + 1] * y[row];
    double s = c[t + 2] * z[row];
    for (int i = 0; i < target.length; i++) {
      target[i] -= p * x[i] + r * y[i] + s * z[i];
    }
  }
}
