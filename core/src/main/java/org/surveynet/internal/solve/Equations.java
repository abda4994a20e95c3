package org.surveynet.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.surveynet.internal.network.Gradient;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.Parameters;
import org.surveynet.internal.network.Side;
import org.surveynet.internal.network.State;
import org.surveynet.internal.sparse.IntList;
import org.surveynet.internal.sparse.Parallel;
import org.surveynet.internal.sparse.SparseRows;

/**
 * The observation equations at some coordinates, scaled to unit weight and made independent. Row i
 * belongs to observation i. Rows of zeros follow, to bring asked sides into the selected inverse.
 */
final class Equations {
  final SparseRows rows;
  final List<CorrelatedBlock> blocks;

  /** Computed minus observed, in the observation's own unit. */
  final double[] residual;

  /** The standard deviation at weight 1. */
  final double[] sd;

  /** The residuals as the rows are scaled. */
  final double[] scaled;

  private final Network network;
  private final BitSet active;
  private final Unknowns unknowns;

  Equations(Network network, BitSet active, Unknowns unknowns, State state) {
    this.network = network;
    this.active = active;
    this.unknowns = unknowns;
    blocks = network.covariance().blocks(active).stream().map(CorrelatedBlock::new).toList();
    int count = network.observations().size();
    residual = new double[count];
    sd = new double[count];
    scaled = new double[count];
    rows = pattern(state);
  }

  private SparseRows pattern(State state) {
    Gradient gradient = new Gradient();
    Map<Integer, int[]> shared = new HashMap<>();
    for (CorrelatedBlock block : blocks) {
      IntList columns = new IntList();
      Arrays.stream(block.members).forEach(i -> addColumns(i, state, gradient, columns));
      int[] union = Arrays.stream(columns.toArray()).distinct().sorted().toArray();
      Arrays.stream(block.members).forEach(i -> shared.put(i, union));
    }
    IntList starts = new IntList();
    IntList columns = new IntList();
    for (int i = 0; i < residual.length; i++) {
      starts.add(columns.size());
      int[] union = shared.isEmpty() ? null : shared.get(i);
      if (union != null) {
        Arrays.stream(union).forEach(columns::add);
      } else if (active.get(i)) {
        addColumns(i, state, gradient, columns);
      }
    }
    List<Side> asked = new ArrayList<>(network.askedSides());
    for (int i = active.nextClearBit(0); i < residual.length; i = active.nextClearBit(i + 1)) {
      Observation o = network.observation(i);
      Arrays.stream(o.points()).skip(1).forEach(p -> asked.add(new Side(o.station(), p)));
    }
    for (Side side : asked) {
      starts.add(columns.size());
      IntStream.range(0, 6)
          .map(k -> unknowns.column[Parameters.coordinate(k < 3 ? side.from() : side.to(), k % 3)])
          .filter(c -> c >= 0)
          .forEach(columns::add);
    }
    starts.add(columns.size());
    return new SparseRows(unknowns.count(), starts.toArray(), columns.toArray());
  }

  private void addColumns(int observation, State state, Gradient gradient, IntList columns) {
    network.observation(observation).compute(state, gradient);
    for (int k = 0; k < gradient.size(); k++) {
      if (unknowns.column[gradient.parameter(k)] >= 0) {
        columns.add(unknowns.column[gradient.parameter(k)]);
      }
    }
  }

  /** Makes the correlations ready for {@link #linearise} with these weights. */
  void prepare(State state, Weights weights) {
    blocks.forEach(block -> block.prepare(network, state, weights.trust()));
  }

  /** Rewrites the equations for these coordinates and weights; returns the sum of squares. */
  double linearise(State state, Weights weights) {
    Parallel.ranges(
        residual.length,
        (from, to) -> {
          Gradient gradient = new Gradient();
          for (int i = from; i < to; i++) {
            if (active.get(i)) {
              fillRow(i, state, Math.sqrt(weights.of(i)), gradient);
            }
          }
        });
    blocks.forEach(this::whiten);
    return Datum.dot(scaled, scaled);
  }

  private void fillRow(int i, State state, double rootWeight, Gradient gradient) {
    Observation o = network.observation(i);
    residual[i] = o.residual(o.compute(state, gradient));
    sd[i] = o.wholeSd(state);
    double scale = rootWeight / sd[i];
    scaled[i] = residual[i] * scale;
    for (int e = rows.start(i); e < rows.end(i); e++) {
      int parameter = unknowns.parameter[rows.column(e)];
      int k = 0;
      while (k < gradient.size() && gradient.parameter(k) != parameter) {
        k++;
      }
      rows.set(e, k < gradient.size() ? gradient.derivative(k) * scale : 0);
    }
  }

  private void whiten(CorrelatedBlock block) {
    DMatrixRMaj white = CommonOps_DDRM.mult(block.whitening, dense(block), null);
    int width = white.numCols - 1;
    for (int m = 0; m < block.members.length; m++) {
      for (int k = 0; k < width; k++) {
        rows.set(rows.start(block.members[m]) + k, white.get(m, k));
      }
      scaled[block.members[m]] = white.get(m, width);
    }
  }

  /** A block's rows as they stand, with the scaled residuals as a last column. */
  private DMatrixRMaj dense(CorrelatedBlock block) {
    int width = rows.end(block.members[0]) - rows.start(block.members[0]);
    DMatrixRMaj matrix = new DMatrixRMaj(block.members.length, width + 1);
    for (int m = 0; m < block.members.length; m++) {
      for (int k = 0; k < width; k++) {
        matrix.set(m, k, rows.value(rows.start(block.members[m]) + k));
      }
      matrix.set(m, width, scaled[block.members[m]]);
    }
    return matrix;
  }

  /** Scales every row to length 1 over its coordinates, leaving geometry without weights. */
  void dropWeights() {
    for (int r = 0; r < residual.length; r++) {
      double size = 0;
      for (int e = rows.start(r); e < rows.end(r); e++) {
        size += unknowns.isCoordinate(rows.column(e)) ? rows.value(e) * rows.value(e) : 0;
      }
      Observation o = network.observation(r);
      double scale = size > 0 ? 1 / Math.sqrt(size) : o.set() >= 0 ? 100 * sd[r] : 1;
      for (int e = rows.start(r); e < rows.end(r); e++) {
        rows.set(e, rows.value(e) * scale);
      }
    }
  }
}
