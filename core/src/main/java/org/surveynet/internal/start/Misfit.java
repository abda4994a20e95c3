package org.surveynet.internal.start;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.DoubleStream;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.geodesy.Earth;
import org.surveynet.internal.network.Gradient;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.State;
import org.surveynet.internal.sparse.Buckets;
import org.surveynet.internal.sparse.Parallel;

/** How well coordinates fit the observations, in relative terms: radians, or parts of a length. */
public final class Misfit {
  /** A misfit beyond this comes from a blunder or a rough sketch, not from measuring. */
  static final double GROSS = 0.1;

  private Misfit() {}

  /** Sets each orientation to the median of what its directions give. */
  public static void orient(Network network, BitSet active, State state) {
    Buckets bySet =
        new Buckets(
            network.sets(),
            sink ->
                active.stream()
                    .forEach(
                        i -> {
                          if (network.observation(i).set() >= 0) {
                            sink.put(network.observation(i).set(), i);
                          }
                        }));
    Parallel.ranges(
        network.sets(),
        (from, to) -> {
          for (int set = from; set < to; set++) {
            double[] zeros = new double[bySet.size(set)];
            int count = 0;
            for (int k = 0; k < zeros.length; k++) {
              Observation o = network.observation(bySet.get(set, k));
              zeros[count] = state.azimuth(o.station(), o.target()) - o.value();
              count += Double.isNaN(zeros[count]) ? 0 : 1;
            }
            state.set(
                state.parameters().orientation(set),
                count == 0 ? 0 : Angles.median(Arrays.copyOf(zeros, count)));
          }
        });
  }

  /** Each plane observation's misfit; NaN for the others and where a point has no position. */
  static double[] of(Network network, BitSet active, State state) {
    double[] misfit = new double[network.observations().size()];
    Parallel.ranges(
        misfit.length,
        (from, to) -> {
          Gradient gradient = new Gradient();
          for (int i = from; i < to; i++) {
            Observation o = network.observation(i);
            boolean testable =
                active.get(i)
                    && o.kind().usesPlane()
                    && !o.kind().isCoordinate()
                    && !o.kind().isVector()
                    && state.hasPosition(o.station())
                    && state.hasPosition(o.target())
                    && (o.backsight() < 0 || state.hasPosition(o.backsight()));
            double residual = testable ? o.residual(o.compute(state, gradient)) : Double.NaN;
            misfit[i] =
                Math.abs(o.kind().angular() ? residual : residual / Math.max(1e-3, o.value()));
          }
        });
    return misfit;
  }

  /**
   * The typical misfit, in radians, of the horizontal angles at the given positions: the mean of
   * the better two thirds. NaN if no angle can be tested.
   */
  public static double ofAngles(Network given) {
    Network network = given.inBasicKinds();
    State state = new State(network.withEarth(Earth.FLAT));
    double[] residuals = new double[network.observations().size()];
    Parallel.ranges(
        residuals.length,
        (from, to) -> {
          Gradient gradient = new Gradient();
          for (int i = from; i < to; i++) {
            Observation o = network.observation(i);
            residuals[i] =
                o.kind().angular() && !o.kind().usesHeight()
                    ? o.residual(o.compute(state, gradient))
                    : Double.NaN;
          }
        });
    double[] lastZero = new double[network.sets()];
    Arrays.fill(lastZero, Double.NaN);
    DoubleStream.Builder misfits = DoubleStream.builder();
    for (int i = 0; i < residuals.length; i++) {
      if (Double.isNaN(residuals[i])) {
        continue;
      }
      int set = network.observation(i).set();
      double zero = set < 0 ? 0 : lastZero[set];
      if (!Double.isNaN(zero)) {
        misfits.add(Math.abs(Angles.wrap(residuals[i] - zero)));
      }
      if (set >= 0) {
        lastZero[set] = residuals[i];
      }
    }
    double[] sorted = misfits.build().sorted().toArray();
    return Arrays.stream(sorted).limit((2L * sorted.length + 2) / 3).average().orElse(Double.NaN);
  }
}
