package org.surveynet.internal.solve;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Parameters;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.network.State;

/**
 * A converged adjustment or a finished estimate, in metres and radians. Covariances and test values
 * are a priori; what does not apply is NaN.
 */
public final class Solution {
  private final Network network;
  private final BitSet active;
  private final Subnetworks parts;
  private final int[] column;
  private final int defect;
  private final Fit fit;
  private final double[] fullWeight;
  private final List<UndeterminedPoint> leftOut;
  private final Map<String, Double> varianceFactors;
  private final boolean measured;

  /** The full weights are those before robust weighting. */
  Solution(
      PreparedNetwork model,
      Fit fit,
      double[] fullWeight,
      List<UndeterminedPoint> leftOut,
      Map<String, Double> varianceFactors) {
    network = model.network;
    active = model.active;
    parts = model.parts;
    column = model.unknowns.column;
    defect = model.datum.defect();
    measured = network.measured();
    this.fit = fit;
    this.fullWeight = fullWeight;
    this.leftOut = List.copyOf(leftOut);
    this.varianceFactors = varianceFactors;
  }

  public Network network() {
    return network;
  }

  public boolean measured() {
    return measured;
  }

  /** The final coordinates. Do not change them. */
  public State state() {
    return fit.state();
  }

  /** Whether this coordinate of the point was solved for. */
  public boolean solved(int point, int axis) {
    return column[Parameters.coordinate(point, axis)] >= 0;
  }

  /** Whether this coordinate is solved or fixed, unlike one that was left out or never observed. */
  public boolean known(int point, int axis) {
    return solved(point, axis)
        || (network.point(point).roleOf(axis) == Role.FIXED
            && !Double.isNaN(network.point(point).coordinate(axis)));
  }

  /** Whether observations, however indirectly, join the two points or both rest on fixed points. */
  public boolean related(int a, int b, int axis) {
    return known(a, axis)
        && known(b, axis)
        && (defect == 0
            || parts.ofCoordinate(Parameters.coordinate(a, axis))
                == parts.ofCoordinate(Parameters.coordinate(b, axis)));
  }

  /**
   * The covariance of two coordinates of one point, or of the two ends of one of the network's
   * sides.
   */
  public double covariance(int pointA, int axisA, int pointB, int axisB) {
    int a = column[Parameters.coordinate(pointA, axisA)];
    int b = column[Parameters.coordinate(pointB, axisB)];
    return a < 0 || b < 0 ? 0 : fit.cofactors().get(a, b);
  }

  /** The covariance of two coordinate differences along one of the network's sides. */
  public double relativeCovariance(int from, int to, int axisA, int axisB) {
    return covariance(from, axisA, from, axisB)
        + covariance(to, axisA, to, axisB)
        - covariance(from, axisA, to, axisB)
        - covariance(to, axisA, from, axisB);
  }

  /**
   * Observations in use, minus unknowns, plus the datum defect. Outliers of no weight do not count.
   */
  public int dof() {
    return fit.weight() == fullWeight
        ? fit.dof()
        : fit.dof()
            - (int)
                active.stream().filter(i -> fit.weight()[i] > 0 && robustWeight(i) < 0.01).count();
  }

  public int defect() {
    return defect;
  }

  public int iterations() {
    return fit.iterations();
  }

  /** The weighted sum of squared residuals. */
  public double squares() {
    return fit.squares();
  }

  /** The a-posteriori standard deviation of unit weight over the a-priori one. */
  public double sigma0() {
    return measured && dof() > 0 ? Math.sqrt(squares() / dof()) : Double.NaN;
  }

  /** The points that were set aside as undetermined. */
  public List<UndeterminedPoint> leftOut() {
    return leftOut;
  }

  /**
   * By the name of each kind, the factor that variance components put on its standard deviations.
   */
  public Map<String, Double> varianceFactors() {
    return Collections.unmodifiableMap(varianceFactors);
  }

  /** Whether the observation was set aside with an undetermined point. */
  public boolean skipped(int observation) {
    return !active.get(observation);
  }

  public boolean rejected(int observation) {
    return active.get(observation) && fit.weight()[observation] == 0;
  }

  /** The share of its weight that robust weighting left to the observation. */
  public double robustWeight(int observation) {
    return fullWeight[observation] == 0 ? 0 : fit.weight()[observation] / fullWeight[observation];
  }

  /** Adjusted minus observed. */
  public double residual(int observation) {
    return measured && active.get(observation) ? fit.residual()[observation] : Double.NaN;
  }

  /** The standard deviation that the observation had, with centring and variance components. */
  public double sd(int observation) {
    return active.get(observation)
        ? fit.sd()[observation] / Math.sqrt(rejected(observation) ? 1 : fullWeight[observation])
        : Double.NaN;
  }

  public double redundancy(int observation) {
    return fit.reliability().redundancy[observation];
  }

  /** Baarda's w, with the sign of the residual. */
  public double w(int observation) {
    double share = robustWeight(observation);
    if (share > 0 && share < 1) {
      // The same test of the observation against the others, but at its full weight.
      double reduced = fit.reliability().biasSd[observation];
      return -bias(observation)
          / Math.sqrt(reduced * reduced - Math.pow(sd(observation), 2) * (1 / share - 1));
    }
    return measured ? fit.reliability().w[observation] : Double.NaN;
  }

  /** The blunder that would explain the residuals: observed minus what the others give. */
  public double bias(int observation) {
    return measured ? -fit.reliability().w[observation] * biasSd(observation) : Double.NaN;
  }

  /** The standard deviation of {@link #bias}; times δ₀ it is the minimal detectable bias. */
  public double biasSd(int observation) {
    return fit.reliability().biasSd[observation];
  }

  /**
   * How far a blunder of {@link #biasSd} moves the most affected of the observation's own points.
   */
  public double shift(int observation) {
    return fit.reliability().shift[observation];
  }
}
