package org.surveynet.internal.sparse;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The multifrontal L D Lᵀ factorisation of AᵀA, assembled straight from the rows of A.
 *
 * <p>Unknowns that the caller holds, and those whose pivot vanishes against their own diagonal, are
 * left out: solutions and the inverse are zero there.
 */
public final class Cholesky {
  private static final double[][] SPENT = {};

  private final Structure structure;
  private final double[][][] columns;
  private final double[][] pivots;
  private final double[] floor;

  /**
   * Factorises the normal matrix.
   *
   * @param tolerance the share of its diagonal at or below which a pivot is dropped
   * @param watcher called often, from any thread; may throw to stop the work
   */
  public Cholesky(
      Structure structure, SparseRows matrix, BitSet held, double tolerance, Runnable watcher) {
    this.structure = structure;
    columns = new double[structure.members.length][][];
    pivots = new double[columns.length][];
    floor = new double[matrix.columns];
    double[] diagonal = matrix.normalDiagonal();
    for (int c = 0; c < floor.length; c++) {
      floor[structure.place[c]] = held.get(c) ? Double.POSITIVE_INFINITY : tolerance * diagonal[c];
    }
    ColumnPool spares = new ColumnPool();
    structure.tree.upwards(f -> factorise(f, matrix, spares), watcher);
  }

  private void factorise(int f, SparseRows matrix, ColumnPool spares) {
    double[][] front = spares.front(structure.members[f].length, structure.pivots(f));
    for (int j = structure.pivots(f); j < front.length; j++) {
      Arrays.fill(front[j], j, front.length, 0);
    }
    addRows(f, front, matrix);
    for (int i = 0; i < structure.tree.children.size(f); i++) {
      int child = structure.tree.children.get(f, i);
      addChild(child, front);
      columns[child] = spares.trim(columns[child], structure.pivots(child));
    }
    pivots[f] = new double[structure.pivots(f)];
    DenseKernels.eliminate(
        front, Arrays.copyOfRange(floor, structure.first[f], structure.first[f + 1]), pivots[f]);
    columns[f] = front;
  }

  private void addRows(int f, double[][] front, SparseRows matrix) {
    int[] index = new int[front.length];
    for (int i = 0; i < structure.rows.size(f); i++) {
      int start = matrix.start(structure.rows.get(f, i));
      int count = matrix.end(structure.rows.get(f, i)) - start;
      for (int a = 0; a < count; a++) {
        index[a] = structure.indexIn(f, structure.place[matrix.column[start + a]]);
        for (int b = 0; b <= a; b++) {
          front[Math.min(index[a], index[b])][Math.max(index[a], index[b])] +=
              matrix.value[start + a] * matrix.value[start + b];
        }
      }
    }
  }

  private void addChild(int child, double[][] front) {
    double[][] update = columns[child];
    int[] index = structure.indicesInParent(child);
    for (int j = structure.pivots(child); j < update.length; j++) {
      double[] source = update[j];
      double[] target = front[index[j]];
      for (int i = j; i < update.length; i++) {
        target[index[i]] += source[i];
      }
    }
  }

  /** The columns whose pivot vanished, without those that the caller held. */
  public BitSet dropped() {
    BitSet dropped = new BitSet();
    for (int c = 0; c < floor.length; c++) {
      int p = structure.place[c];
      int f = structure.frontOf[p];
      if (pivots[f][p - structure.first[f]] == 0 && Double.isFinite(floor[p])) {
        dropped.set(c);
      }
    }
    return dropped;
  }

  /** Solves AᵀA x = b. */
  public double[] solve(double[] b) {
    double[] y = new double[b.length];
    for (int c = 0; c < b.length; c++) {
      y[structure.place[c]] = b[c];
    }
    double[] local = new double[b.length];
    for (int f = 0; f < columns.length; f++) {
      int[] members = gather(f, y, local);
      for (int j = 0; j < pivots[f].length; j++) {
        DenseKernels.subtract(local, columns[f][j], local[j], j + 1, members.length);
        local[j] = pivots[f][j] == 0 ? 0 : local[j] / pivots[f][j];
      }
      for (int i = 0; i < members.length; i++) {
        y[members[i]] = local[i];
      }
    }
    for (int f = columns.length - 1; f >= 0; f--) {
      int[] members = gather(f, y, local);
      for (int j = pivots[f].length - 1; j >= 0; j--) {
        local[j] -= DenseKernels.dot(columns[f][j], local, j + 1);
        y[members[j]] = local[j];
      }
    }
    Arrays.setAll(local, c -> y[structure.place[c]]);
    return local;
  }

  private int[] gather(int f, double[] y, double[] local) {
    int[] members = structure.members[f];
    for (int i = 0; i < members.length; i++) {
      local[i] = y[members[i]];
    }
    return members;
  }

  /** Turns the factor into the selected inverse. The factor is used up, to halve the memory. */
  public SelectedInverse invert(Runnable watcher) {
    return new SelectedInverse(
        structure,
        f -> {
          double[][] factor = columns[f];
          columns[f] = SPENT;
          return factor;
        },
        pivots,
        watcher);
  }
}
