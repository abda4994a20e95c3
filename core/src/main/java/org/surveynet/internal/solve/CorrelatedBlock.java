package org.surveynet.internal.solve;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.network.Covariance;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.State;
import org.surveynet.internal.text.Refusal;

/** Observations that groups and correlations join, and the matrix that makes them independent. */
final class CorrelatedBlock {
  final int[] members;

  /** Of the members at full trust. */
  DMatrixRMaj correlation = new DMatrixRMaj();

  /** The inverse of L, where L Lᵀ is the correlation matrix at the present trust. */
  DMatrixRMaj whitening = new DMatrixRMaj();

  CorrelatedBlock(int[] members) {
    this.members = members;
  }

  /**
   * A group of trust t gets an independent error of its own covariance times 1/t - 1, which cuts a
   * rejected one loose.
   */
  void prepare(Network network, State state, double[] trust) {
    Covariance covariance = network.covariance();
    int size = members.length;
    correlation = covariance.correlationMatrix(members, state);
    DMatrixRMaj used = correlation.copy();
    for (int k = 0; k < size * size; k++) {
      int a = members[k / size];
      int b = members[k % size];
      used.data[k] *=
          covariance.groupStart(a) == covariance.groupStart(b) ? 1 : Math.sqrt(trust[a] * trust[b]);
    }
    var cholesky = DecompositionFactory_DDRM.chol(size, true);
    if (!cholesky.decompose(used)) {
      throw Refusal.of(
          Problem.BAD_VALUE, "correlations.impossible", network.describe(members[0]), size - 1);
    }
    whitening = cholesky.getT(null);
    CommonOps_DDRM.invert(whitening);
  }
}
