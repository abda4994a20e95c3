package org.surveynet.internal.solve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.surveynet.internal.network.Gradient;
import org.surveynet.internal.network.Parameters;
import org.surveynet.internal.network.State;
import org.surveynet.internal.sparse.Parallel;
import org.surveynet.internal.sparse.SparseRows;

/** How well the other observations check each one, after Baarda, correlations included. */
final class Reliability {
  /** Below this redundancy an observation counts as unchecked. */
  private static final double UNCHECKED = 1e-4;

  final double[] redundancy;

  /** The residual over its own a-priori standard deviation; NaN where unchecked. */
  final double[] w;

  /** The standard deviation of the estimated blunder; NaN where unchecked. */
  final double[] biasSd;

  /** The largest movement of the observation's own points from a blunder of biasSd. */
  final double[] shift;

  private final PreparedNetwork model;
  private final State state;
  private final double[] weight;
  private final Cofactors cofactors;
  private final SparseRows rows;

  Reliability(PreparedNetwork model, State state, double[] weight, Cofactors cofactors) {
    this.model = model;
    this.state = state;
    this.weight = weight;
    this.cofactors = cofactors;
    rows = model.equations.rows;
    redundancy = unset();
    w = unset();
    biasSd = unset();
    shift = unset();
    BitSet alone = (BitSet) model.active.clone();
    model.equations.blocks.forEach(block -> Arrays.stream(block.members).forEach(alone::clear));
    Parallel.ranges(
        w.length,
        (from, to) -> {
          model.progress.checkpoint();
          IntStream.range(from, to)
              .filter(i -> alone.get(i) && weight[i] > 0)
              .forEach(this::independent);
        });
    model.equations.blocks.forEach(this::correlated);
    model.active.stream().filter(i -> weight[i] == 0).forEach(this::predicted);
  }

  private double[] unset() {
    double[] values = new double[weight.length];
    Arrays.fill(values, Double.NaN);
    return values;
  }

  private void independent(int i) {
    int start = rows.start(i);
    double[] moves = new double[rows.end(i) - start];
    for (int a = 0; a < moves.length; a++) {
      for (int b = 0; b <= a; b++) {
        double q = cofactors.get(rows.column(start + a), rows.column(start + b));
        moves[a] += q * rows.value(start + b);
        moves[b] += a == b ? 0 : q * rows.value(start + a);
      }
    }
    double r = 1;
    for (int a = 0; a < moves.length; a++) {
      r -= moves[a] * rows.value(start + a);
    }
    store(i, Math.min(1, Math.max(0, r)), r, model.equations.scaled[i], moves);
  }

  /**
   * With B the whitened rows and M = I - B Q Bᵀ: r is diag(L M L⁻¹), and w's variance diag(L⁻ᵀ M
   * L⁻¹).
   */
  private void correlated(CorrelatedBlock block) {
    int size = block.members.length;
    DMatrixRMaj withResiduals = model.equations.dense(block);
    int width = withResiduals.numCols - 1;
    int start = rows.start(block.members[0]);
    DMatrixRMaj q = new DMatrixRMaj(width + 1, width + 1);
    for (int k = 0; k < width * width; k++) {
      q.set(
          k / width,
          k % width,
          cofactors.get(rows.column(start + k / width), rows.column(start + k % width)));
    }
    DMatrixRMaj bq = CommonOps_DDRM.mult(withResiduals, q, null);
    DMatrixRMaj m = CommonOps_DDRM.identity(size);
    CommonOps_DDRM.multAddTransB(-1, bq, withResiduals, m);
    DMatrixRMaj ml = CommonOps_DDRM.mult(m, block.whitening, null);
    DMatrixRMaj moves = CommonOps_DDRM.multTransA(block.whitening, bq, null);
    for (int i = 0; i < size; i++) {
      double r = 0;
      double variance = 0;
      double weighted = 0;
      for (int k = 0; k < size; k++) {
        r += block.root.get(i, k) * ml.get(k, i);
        variance += block.whitening.get(k, i) * ml.get(k, i);
        weighted += block.whitening.get(k, i) * withResiduals.get(k, width);
      }
      if (weight[block.members[i]] > 0) {
        store(
            block.members[i],
            r,
            variance,
            weighted,
            Arrays.copyOfRange(moves.data, i * (width + 1), i * (width + 1) + width));
      }
    }
  }

  private void store(int i, double r, double variance, double weighted, double[] moves) {
    redundancy[i] = r;
    if (variance > UNCHECKED) {
      w[i] = weighted / Math.sqrt(variance);
      biasSd[i] = model.equations.sd[i] / Math.sqrt(weight[i] * variance);
      shift[i] = largestMove(rows.start(i), moves) / Math.sqrt(variance);
    }
  }

  /** A point's coordinates stand next to each other in a row. */
  private double largestMove(int start, double[] moves) {
    double largest = 0;
    double sum = 0;
    int point = -1;
    for (int a = 0; a < moves.length; a++) {
      int parameter = model.unknowns.parameter[rows.column(start + a)];
      if (state.parameters().isCoordinate(parameter)) {
        sum = (Parameters.point(parameter) == point ? sum : 0) + moves[a] * moves[a];
        point = Parameters.point(parameter);
        largest = Math.max(largest, sum);
      }
    }
    return Math.sqrt(largest);
  }

  /** A rejected observation is tested against what the others predict for it. */
  private void predicted(int i) {
    Gradient g = new Gradient();
    model.network.observation(i).compute(state, g);
    double variance = model.equations.sd[i] * model.equations.sd[i];
    for (int k = 0; k < g.size() * g.size(); k++) {
      int a = model.unknowns.column[g.parameter(k / g.size())];
      int b = model.unknowns.column[g.parameter(k % g.size())];
      variance +=
          a < 0 || b < 0
              ? 0
              : g.derivative(k / g.size()) * g.derivative(k % g.size()) * cofactors.get(a, b);
    }
    biasSd[i] = Math.sqrt(variance);
    w[i] = model.equations.residual[i] / biasSd[i];
  }
}
