package org.surveynet.internal.plan;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.network.Gradient;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.Parameters;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.network.State;

/** Measurements as the field might give them. */
public final class Simulation {
  private Simulation() {}

  /**
   * Gives every observation the value that the points' coordinates imply, plus normal noise of its
   * group's covariance times the square of a factor. Missing heights count as zero.
   */
  public static Network measure(Network plan, long seed, double noise) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    State truth = new State(plan);
    for (Observation o : plan.observations()) {
      for (int p : o.points()) {
        if (o.kind().usesHeight() && Double.isNaN(truth.height(p))) {
          truth.set(Parameters.coordinate(p, Point.HEIGHT), 0);
        }
      }
    }
    for (int set = 0; set < plan.sets(); set++) {
      truth.set(truth.parameters().orientation(set), Angles.TURN * random.nextDouble());
    }
    Gradient gradient = new Gradient();
    double[] errors = new double[plan.observations().size()];
    Arrays.setAll(errors, i -> random.nextGaussian());
    plan.covariance()
        .groups()
        .filter(first -> plan.covariance().groupEnd(first) > first + 1)
        .forEach(
            first ->
                correlate(
                    errors,
                    plan.covariance()
                        .correlationMatrix(plan.covariance().group(first).toArray(), truth),
                    first));
    return plan.withEachObservation(
        i -> {
          Observation o = plan.observation(i);
          double value = o.compute(truth, gradient) + noise * o.wholeSd(truth) * errors[i];
          return o.withValue(
              o.kind().angular()
                  ? o.kind().fromBasic(Angles.positive(o.kind().toBasic(value)))
                  : value);
        });
  }

  /** Multiplies a group's independent errors by the Cholesky factor of their correlations. */
  private static void correlate(double[] errors, DMatrixRMaj correlation, int first) {
    int size = correlation.numRows;
    var cholesky = DecompositionFactory_DDRM.chol(size, true);
    cholesky.decompose(correlation);
    DMatrixRMaj mixed =
        CommonOps_DDRM.mult(
            cholesky.getT(null),
            new DMatrixRMaj(Arrays.copyOfRange(errors, first, first + size)),
            null);
    System.arraycopy(mixed.data, 0, errors, first, size);
  }
}
