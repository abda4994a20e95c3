package org.surveynet.internal.solve;

import java.util.Arrays;
import java.util.BitSet;
import org.surveynet.internal.network.Network;

/**
 * What an estimator puts on the stated precisions, by observation.
 *
 * @param scale multiplies the weight and leaves the correlations, as variance components do
 * @param trust from 1 down to 0 for a rejected group. Less trust is a further error of the group's
 *     own, so it also weakens the correlations with other groups.
 */
public record Weights(double[] scale, double[] trust) {
  /** The precisions as they are stated. */
  public static Weights stated(Network network) {
    double[] ones = new double[network.observations().size()];
    Arrays.fill(ones, 1);
    return new Weights(ones, ones);
  }

  public Weights withScale(double[] other) {
    return new Weights(other.clone(), trust);
  }

  public Weights withTrust(double[] other) {
    return new Weights(scale, other.clone());
  }

  /** The same with one trust for the marked observations. */
  public Weights withTrust(BitSet observations, double value) {
    double[] changed = trust.clone();
    observations.stream().forEach(i -> changed[i] = value);
    return new Weights(scale, changed);
  }

  double of(int observation) {
    return scale[observation] * trust[observation];
  }
}
