package org.surveynet.internal.classical;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Small dense vector and matrix steps that the classical methods share. */
final class DenseAlgebra {
  private DenseAlgebra() {}

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  static double norm(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  static double[] unit(double[] a) {
    double size = norm(a);
    return Arrays.stream(a).map(x -> x / size).toArray();
  }

  /** Makes a row orthogonal to a unit vector. */
  static void removeShare(double[] row, double[] unit) {
    double share = dot(row, unit);
    for (int i = 0; i < row.length; i++) {
      row[i] -= share * unit[i];
    }
  }

  static double[] plus(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] + b[i]).toArray();
  }

  static double[] negated(double[] a) {
    return Arrays.stream(a).map(x -> -x).toArray();
  }

  static double[] times(DMatrixRMaj matrix, double[] x) {
    return IntStream.range(0, matrix.numRows)
        .mapToDouble(r -> dot(x, Arrays.copyOfRange(matrix.data, r * x.length, (r + 1) * x.length)))
        .toArray();
  }

  /** X with A X = B. */
  static DMatrixRMaj solve(DMatrixRMaj a, DMatrixRMaj b) {
    DMatrixRMaj x = new DMatrixRMaj(a.numCols, b.numCols);
    MethodNotApplicable.unless(
        a.numRows == 0
            || (CommonOps_DDRM.solve(a, b, x) && Double.isFinite(CommonOps_DDRM.elementSum(x))),
        "unsuited.conditions_singular");
    return x;
  }

  static double[] solve(DMatrixRMaj a, double[] b) {
    return solve(a, DMatrixRMaj.wrap(b.length, 1, b)).data;
  }
}
