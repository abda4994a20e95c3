package org.surveynet.internal.classical;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Three ways to find the least corrections v with B v + w = 0, for observations of cofactors q. */
final class Correlates {
  private static final long MOST_HANDINGS = 300_000_000;

  /** The corrections, and the correlates k with v = q Bᵀ k. */
  record Answer(double[] corrections, double[] correlates) {}

  /** Krüger's two groups, with the second group's reduced coefficients. */
  record TwoGroups(Answer first, Answer second, DMatrixRMaj reduced, double[] reducedMisclosures) {}

  private Correlates() {}

  private static DMatrixRMaj timesCofactors(DMatrixRMaj b, double[] q) {
    DMatrixRMaj bq = b.copy();
    CommonOps_DDRM.multCols(bq, q);
    return bq;
  }

  /** By the normal equations. */
  static Answer direct(DMatrixRMaj b, double[] q, double[] w) {
    if (b.numRows == 0) {
      return new Answer(new double[q.length], new double[0]);
    }
    DMatrixRMaj bq = timesCofactors(b, q);
    double[] k =
        DenseAlgebra.solve(CommonOps_DDRM.multTransB(bq, b, null), DenseAlgebra.negated(w));
    return new Answer(DenseAlgebra.times(CommonOps_DDRM.transpose(bq, null), k), k);
  }

  /**
   * For separate triangles of equal weight the reduction is Urmaev's: subtract each triangle's
   * mean.
   */
  static TwoGroups twoGroups(DMatrixRMaj b1, double[] w1, DMatrixRMaj b2, double[] w2, double[] q) {
    Answer first = direct(b1, q, w1);
    DMatrixRMaj reduced = b2.copy();
    if (b2.numRows > 0) {
      DMatrixRMaj b1q = timesCofactors(b1, q);
      DMatrixRMaj shares =
          DenseAlgebra.solve(
              CommonOps_DDRM.multTransB(b1q, b1, null), CommonOps_DDRM.multTransB(b1q, b2, null));
      CommonOps_DDRM.multAddTransA(-1, shares, b1, reduced);
    }
    double[] left = DenseAlgebra.plus(w2, DenseAlgebra.times(b2, first.corrections()));
    return new TwoGroups(first, direct(reduced, q, left), reduced, left);
  }

  /** Popov's rule: each polygon in turn hands its misclosure to its links, until none is left. */
  static Answer handRound(List<Map<Integer, Double>> polygons, double[] q, double[] w) {
    int[][] links =
        polygons.stream()
            .map(p -> p.keySet().stream().mapToInt(i -> i).toArray())
            .toArray(int[][]::new);
    double[][] b =
        polygons.stream()
            .map(p -> p.values().stream().mapToDouble(x -> x).toArray())
            .toArray(double[][]::new);
    double[] own =
        IntStream.range(0, w.length)
            .mapToDouble(
                p ->
                    IntStream.range(0, b[p].length)
                        .mapToDouble(j -> b[p][j] * b[p][j] * q[links[p][j]])
                        .sum())
            .toArray();
    double[] v = new double[q.length];
    double[] k = new double[w.length];
    double first = 0;
    double largest = 1;
    for (long handings = 0; largest > 1e-10 * first; ) {
      largest = 0;
      for (int p = 0; p < w.length; p++) {
        double left = w[p];
        for (int j = 0; j < b[p].length; j++) {
          left += b[p][j] * v[links[p][j]];
        }
        k[p] -= left / own[p];
        for (int j = 0; j < b[p].length; j++) {
          v[links[p][j]] -= left / own[p] * b[p][j] * q[links[p][j]];
        }
        largest = Math.max(largest, Math.abs(left) / Math.sqrt(own[p]));
        handings += b[p].length;
      }
      first = Math.max(first, largest);
      MethodNotApplicable.unless(handings < MOST_HANDINGS, "unsuited.polygons_diverge");
    }
    return new Answer(v, k);
  }
}
