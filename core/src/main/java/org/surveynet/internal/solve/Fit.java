package org.surveynet.internal.solve;

import org.surveynet.internal.network.State;

/** One converged solution with one set of weights. */
record Fit(
    State state,
    double[] weight,
    double[] residual,
    double[] sd,
    double squares,
    int dof,
    int iterations,
    Cofactors cofactors,
    Reliability reliability) {
  double sigma0() {
    return dof > 0 ? Math.sqrt(squares / dof) : Double.NaN;
  }
}
