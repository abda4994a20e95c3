package org.surveynet.internal.design;

import java.util.Arrays;
import java.util.List;

/** A sparse vector over the coordinates that a design solves for. */
record SparseVector(int[] index, double[] value) {
  double dot(double[] dense) {
    double sum = 0;
    for (int k = 0; k < index.length; k++) {
      sum += value[k] * dense[index[k]];
    }
    return sum;
  }

  /** This row times the matrix times another row. */
  double form(double[][] matrix, SparseVector other) {
    double sum = 0;
    for (int k = 0; k < index.length; k++) {
      sum += value[k] * other.dot(matrix[index[k]]);
    }
    return sum;
  }

  static SparseVector combine(List<SparseVector> rows, double[] factors) {
    int[] index = new int[rows.stream().mapToInt(r -> r.index.length).sum()];
    double[] value = new double[index.length];
    int size = 0;
    for (int r = 0; r < factors.length; r++) {
      SparseVector row = rows.get(r);
      for (int k = 0; k < row.index.length; k++) {
        int at = 0;
        while (at < size && index[at] != row.index[k]) {
          at++;
        }
        size = Math.max(size, at + 1);
        index[at] = row.index[k];
        value[at] += factors[r] * row.value[k];
      }
    }
    return new SparseVector(Arrays.copyOf(index, size), Arrays.copyOf(value, size));
  }
}
