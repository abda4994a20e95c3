package org.surveynet.internal.solve;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.surveynet.internal.sparse.Cholesky;
import org.surveynet.internal.sparse.SparseRows;

/**
 * Tests a factor against the equations themselves. For z = N⁻¹ r, both rᵀz and |A z|² are one
 * variance, and with a random r it is ruled by the network's weakest motion. The second form does
 * not suffer from the rounding in N, so the two differ when the factor cannot be trusted.
 */
final class RoundingCheck {
  final double[] motion;
  final double error;

  RoundingCheck(SparseRows rows, Cholesky factor) {
    double[] load = rows.normalDiagonal();
    SplittableRandom random = new SplittableRandom(1);
    Arrays.setAll(load, c -> Math.sqrt(load[c]) * (random.nextDouble() - 0.5));
    motion = factor.solve(load);
    double[] effect = rows.times(motion);
    double variance = Datum.dot(load, motion);
    error = variance == 0 ? 0 : Math.abs(Datum.dot(effect, effect) / variance - 1);
  }
}
