package org.surveynet.internal.classical;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.surveynet.internal.figures.Formula;
import org.surveynet.internal.network.Gradient;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.network.State;

/**
 * Splits the observations into those needed to compute the network and the surplus. Each surplus
 * one gives a general condition: it must equal what the necessary ones compute for it.
 */
final class NecessaryObservations {
  private final Network network;
  private final State state;
  private final Map<Integer, Integer> columns = new LinkedHashMap<>();
  private int[] necessary = {};
  private int[] surplus = {};
  private double[] solvedFor = {};

  /** The derivatives of the parameters by the necessary observations. */
  private DMatrixRMaj response = new DMatrixRMaj(0, 0);

  private NecessaryObservations(Network network, State state) {
    this.network = network;
    this.state = state;
  }

  static NecessaryObservations of(Network network, State start) {
    NecessaryObservations observations = new NecessaryObservations(network, start.copy());
    observations.split();
    return observations;
  }

  private void split() {
    Gradient gradient = new Gradient();
    for (Observation o : network.observations()) {
      o.compute(state, gradient);
      IntStream.range(0, gradient.size())
          .map(gradient::parameter)
          .filter(
              p ->
                  p >= state.parameters().orientation(0)
                      || network.point(p / 3).roleOf(p % 3) != Role.FIXED)
          .forEach(p -> columns.putIfAbsent(p, columns.size()));
    }
    BitSet chosen = choose();
    necessary = chosen.stream().toArray();
    surplus =
        IntStream.range(0, network.observations().size()).filter(i -> !chosen.get(i)).toArray();
  }

  /** Gram-Schmidt, taking the observation that adds most each time. */
  private BitSet choose() {
    double[][] rest =
        IntStream.range(0, network.observations().size())
            .mapToObj(i -> DenseAlgebra.norm(row(i)) > 0 ? DenseAlgebra.unit(row(i)) : row(i))
            .toArray(double[][]::new);
    BitSet chosen = new BitSet();
    while (true) {
      double[] sizes = Arrays.stream(rest).mapToDouble(DenseAlgebra::norm).toArray();
      int best =
          IntStream.range(0, sizes.length).reduce((a, b) -> sizes[b] > sizes[a] ? b : a).orElse(0);
      if (sizes[best] < 1e-9) {
        return chosen;
      }
      chosen.set(best);
      double[] pivot = DenseAlgebra.unit(rest[best]);
      Arrays.stream(rest).forEach(row -> DenseAlgebra.removeShare(row, pivot));
    }
  }

  /** An orientation counts in thousandths of a radian, to weigh about like a metre. */
  private double scale(int parameter) {
    return parameter >= state.parameters().orientation(0) ? 1e-3 : 1;
  }

  private double[] row(int observation) {
    Gradient gradient = new Gradient();
    network.observation(observation).compute(state, gradient);
    double[] row = new double[columns.size()];
    for (int k = 0; k < gradient.size(); k++) {
      Integer column = columns.get(gradient.parameter(k));
      if (column != null) {
        row[column] = gradient.derivative(k) * scale(gradient.parameter(k));
      }
    }
    return row;
  }

  int[] surplus() {
    return surplus;
  }

  private double misfit(int observation, double[] values) {
    Observation o = network.observation(observation).withValue(values[observation]);
    return -o.residual(o.compute(state, new Gradient()));
  }

  /**
   * Newton's method on the necessary observations alone, with the smallest steps if the net is
   * free.
   */
  private void solveFor(double[] values) {
    if (Arrays.equals(values, solvedFor) || necessary.length == 0) {
      return;
    }
    double moved = 1;
    for (int step = 0; moved > 1e-7; step++) {
      MethodNotApplicable.unless(step < 30, "unsuited.necessary_diverge");
      DMatrixRMaj a =
          new DMatrixRMaj(Arrays.stream(necessary).mapToObj(this::row).toArray(double[][]::new));
      response =
          CommonOps_DDRM.transpose(
              DenseAlgebra.solve(CommonOps_DDRM.multTransB(a, a, null), a), null);
      double[] move =
          DenseAlgebra.times(
              response, Arrays.stream(necessary).mapToDouble(i -> misfit(i, values)).toArray());
      columns.forEach(
          (parameter, column) ->
              state.set(parameter, state.get(parameter) + move[column] * scale(parameter)));
      moved = DenseAlgebra.norm(move);
    }
    solvedFor = values.clone();
  }

  Formula condition(int observation) {
    return new Formula() {
      @Override
      public double value(double[] values) {
        solveFor(values);
        return misfit(observation, values);
      }

      @Override
      public void addGradient(double[] values, double factor, Map<Integer, Double> gradient) {
        solveFor(values);
        gradient.merge(observation, factor, Double::sum);
        double[] row = row(observation);
        for (int c = 0; c < row.length; c++) {
          for (int k = 0; k < necessary.length && row[c] != 0; k++) {
            gradient.merge(necessary[k], -factor * row[c] * response.get(c, k), Double::sum);
          }
        }
      }
    };
  }
}
