package org.surveynet.internal.solve;

import static org.ejml.dense.row.CommonOps_DDRM.dot;
import static org.ejml.dense.row.CommonOps_DDRM.extract;
import static org.ejml.dense.row.CommonOps_DDRM.extractRow;
import static org.ejml.dense.row.CommonOps_DDRM.identity;
import static org.ejml.dense.row.CommonOps_DDRM.invert;
import static org.ejml.dense.row.CommonOps_DDRM.mult;
import static org.ejml.dense.row.CommonOps_DDRM.multAdd;
import static org.ejml.dense.row.CommonOps_DDRM.multAddTransB;
import static org.ejml.dense.row.CommonOps_DDRM.multTransA;
import static org.ejml.dense.row.CommonOps_DDRM.multTransB;
import static org.ejml.dense.row.CommonOps_DDRM.subtract;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.surveynet.internal.network.Gradient;
import org.surveynet.internal.network.State;

/**
 * The reliability of a block of correlated observations, in units of their standard deviations.
 * With the weight matrix P and H = A Q Aᵀ, the weighted residuals g = P v have the covariance W = P
 * - P H P.
 */
final class BlockReliability {
  private final PreparedNetwork model;
  private final State state;
  private final Weights weights;
  private final Cofactors cofactors;
  private final CorrelatedBlock block;
  private final int size;

  BlockReliability(
      PreparedNetwork model,
      State state,
      Weights weights,
      Cofactors cofactors,
      CorrelatedBlock block) {
    this.model = model;
    this.state = state;
    this.weights = weights;
    this.cofactors = cofactors;
    this.block = block;
    size = block.members.length;
  }

  void addTo(Reliability found) {
    DMatrixRMaj a = design(found);
    DMatrixRMaj v =
        new DMatrixRMaj(
            Arrays.stream(block.members)
                .mapToDouble(i -> model.equations.residual[i] / found.sd(i))
                .toArray());
    DMatrixRMaj p = multTransA(block.whitening, block.whitening, null);
    Arrays.setAll(p.data, k -> p.data[k] * Math.sqrt(trust(k / size) * trust(k % size)));
    DMatrixRMaj aq = mult(a, cofactors(a.numCols), null);
    DMatrixRMaj h = multTransB(aq, a, null);
    DMatrixRMaj hp = mult(h, p, null);
    DMatrixRMaj w = subtract(p, mult(p, hp, null), null);
    DMatrixRMaj g = mult(p, v, null);
    DMatrixRMaj moves = mult(p, aq, null);
    for (int from = 0, to; from < size; from = to) {
      to = from + model.network.covariance().groupEnd(block.members[from]) - block.members[from];
      if (trust(from) == 0) {
        predict(found, from, to, p, h, v);
      } else {
        atFullWeight(found, from, extract(w, from, to, from, to), extract(g, from, to, 0, 1));
        for (int k = from; k < to; k++) {
          found.influence(
              block.members[k], 1 - hp.get(k, k), w.get(k, k), extractRow(moves, k, null).data);
        }
      }
    }
  }

  private double trust(int member) {
    return weights.trust()[block.members[member]];
  }

  /** The members' rows all have the same columns. */
  private int column(int k) {
    return model.equations.rows.column(model.equations.rows.start(block.members[0]) + k);
  }

  private DMatrixRMaj design(Reliability found) {
    int[] columns =
        IntStream.range(
                0,
                model.equations.rows.end(block.members[0])
                    - model.equations.rows.start(block.members[0]))
            .map(this::column)
            .toArray();
    DMatrixRMaj a = new DMatrixRMaj(size, columns.length);
    Gradient gradient = new Gradient();
    for (int m = 0; m < size; m++) {
      model.network.observation(block.members[m]).compute(state, gradient);
      for (int k = 0; k < gradient.size(); k++) {
        int column = model.unknowns.column[gradient.parameter(k)];
        if (column >= 0) {
          a.set(
              m,
              Arrays.binarySearch(columns, column),
              gradient.derivative(k) / found.sd(block.members[m]));
        }
      }
    }
    return a;
  }

  private DMatrixRMaj cofactors(int width) {
    DMatrixRMaj q = new DMatrixRMaj(width, width);
    Arrays.setAll(q.data, k -> cofactors.get(column(k / width), column(k % width)));
    return q;
  }

  /** Takes the group's further error d R out of its W and g, by the factor (I - d W R)⁻¹. */
  private void atFullWeight(Reliability found, int from, DMatrixRMaj w, DMatrixRMaj g) {
    int to = from + w.numRows;
    DMatrixRMaj factor = identity(w.numRows);
    multAdd(1 - 1 / trust(from), w, extract(block.correlation, from, to, from, to), factor);
    invert(factor);
    test(found, from, mult(factor, w, null), mult(factor, g, null));
  }

  /**
   * A rejected group, less what its correlations with the others predict, is independent of them.
   */
  private void predict(
      Reliability found, int from, int to, DMatrixRMaj p, DMatrixRMaj h, DMatrixRMaj v) {
    DMatrixRMaj links = extract(block.correlation, from, to, 0, size);
    DMatrixRMaj rest = extract(identity(size), from, to, 0, size);
    multAdd(-1, links, p, rest);
    DMatrixRMaj w = multTransB(rest, links, null);
    multAddTransB(mult(rest, h, null), rest, w);
    invert(w);
    test(found, from, w, mult(w, mult(rest, v, null), null));
  }

  /** Tests each value, and all of them together by gᵀ W⁺ g. */
  private void test(Reliability found, int from, DMatrixRMaj w, DMatrixRMaj g) {
    int count = w.numRows;
    IntStream.range(0, count)
        .forEach(k -> found.test(block.members[from + k], w.get(k, k), g.get(k)));
    if (count == 1) {
      return;
    }
    var eigen = DecompositionFactory_DDRM.eig(count, true, true);
    eigen.decompose(w.copy());
    double[] bias = new double[count];
    double squares = 0;
    int rank = 0;
    for (int e = 0; e < count; e++) {
      double variance = eigen.getEigenvalue(e).real;
      if (variance > Reliability.UNCHECKED || trust(from) == 0) {
        DMatrixRMaj axis = eigen.getEigenVector(e);
        double along = dot(axis, g);
        squares += along * along / variance;
        rank++;
        Arrays.setAll(
            bias,
            k -> bias[k] - axis.get(k) * along / variance * found.sd(block.members[from + k]));
      }
    }
    if (rank > 0) {
      found.groups.put(
          block.members[from],
          new Reliability.GroupTest(NormalScore.of(squares, rank), bias, rank == count));
    }
  }
}
