package org.surveynet.internal.sparse;

import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.IntFunction;

/**
 * The entries of (AᵀA)⁻¹ on the factor's pattern, which holds every pair of columns in a row of A.
 */
public final class SelectedInverse {
  private final Structure structure;
  private final double[][][] columns;

  SelectedInverse(
      Structure structure, IntFunction<double[][]> factor, double[][] pivots, Runnable watcher) {
    this.structure = structure;
    columns = new double[pivots.length][][];
    ColumnPool spares = new ColumnPool();
    AtomicIntegerArray served = new AtomicIntegerArray(pivots.length);
    structure.tree.downwards(
        f -> {
          double[][] front = spares.front(structure.members[f].length, structure.pivots(f));
          int parent = structure.tree.parent[f];
          if (parent >= 0) {
            copyFromParent(f, front);
            if (served.incrementAndGet(parent) == structure.tree.children.size(parent)) {
              columns[parent] = spares.trim(columns[parent], structure.pivots(parent));
            }
          }
          DenseKernels.invert(front, factor.apply(f), pivots[f]);
          columns[f] = front;
          if (structure.tree.children.size(f) == 0) {
            columns[f] = spares.trim(front, structure.pivots(f));
          }
        },
        watcher);
  }

  private void copyFromParent(int f, double[][] front) {
    double[][] above = columns[structure.tree.parent[f]];
    int[] index = structure.indicesInParent(f);
    int pivots = structure.pivots(f);
    for (int j = pivots; j < front.length; j++) {
      double[] source = above[index[j]];
      double[] target = front[j];
      for (int i = pivots; i < front.length; i++) {
        target[i] = source[index[i]];
      }
    }
  }

  /** One entry; throws IllegalArgumentException if it lies outside the pattern. */
  public double get(int row, int column) {
    int a = Math.min(structure.place[row], structure.place[column]);
    int b = Math.max(structure.place[row], structure.place[column]);
    int f = structure.frontOf[a];
    int index = structure.indexIn(f, b);
    if (index < 0) {
      throw new IllegalArgumentException("no row joins the columns " + row + " and " + column);
    }
    return columns[f][a - structure.first[f]][index];
  }
}
