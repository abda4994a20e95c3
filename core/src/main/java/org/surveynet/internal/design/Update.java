package org.surveynet.internal.design;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A low-rank change of the covariance matrix: Q becomes Q - Σ c u uᵀ. */
record Update(double[][] u, double[] c) {
  static final Update NONE = new Update(new double[0][], new double[0]);

  /** An observation with less redundancy than this cannot go: the network would fall apart. */
  private static final double INDISPENSABLE = 1e-6;

  /** By Sherman and Morrison, row by row; null if the network would become undetermined. */
  static @Nullable Update of(double[][] q, List<Row> added, List<Row> removed) {
    int rank = added.size() + removed.size();
    Update update = new Update(new double[rank][], new double[rank]);
    for (int t = 0; t < rank; t++) {
      boolean adding = t < added.size();
      Row row = adding ? added.get(t) : removed.get(t - added.size());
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

  void applyTo(double[][] q) {
    for (int i = 0; i < q.length; i++) {
      for (int t = 0; t < c.length; t++) {
        addTo(q[i], u[t], -c[t] * u[t][i]);
      }
    }
  }
}
