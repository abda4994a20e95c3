package org.surveynet.internal.solve;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Parameters;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.network.State;
import org.surveynet.internal.start.Start;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Refusal;

/**
 * A converged adjustment or a finished estimate, in metres and radians. Covariances and test values
 * are a priori; what does not apply is NaN.
 */
public final class Solution {
  /** Below this redundancy a blunder would mostly go into the coordinates. */
  public static final double UNCHECKED = 0.01;

  private final PreparedNetwork model;
  private final Network network;
  private final State state;
  private final Weights weights;
  private final Cofactors cofactors;
  private final Reliability reliability;
  private final int iterations;
  private final double[] residual;
  private final double[] sd;
  private final double squares;
  private final int dof;

  /** From the model's equations as they stand. */
  Solution(
      PreparedNetwork model,
      State state,
      Weights weights,
      Cofactors cofactors,
      Reliability reliability,
      int iterations) {
    this.model = model;
    this.state = state;
    this.weights = weights;
    this.cofactors = cofactors;
    this.reliability = reliability;
    this.iterations = iterations;
    network = model.network;
    residual = model.equations.residual.clone();
    sd = model.equations.sd.clone();
    squares = Datum.dot(model.equations.scaled, model.equations.scaled);
    dof = model.dof(weights);
  }

  private Solution(Solution other, Weights counted) {
    model = other.model;
    network = other.network;
    state = other.state;
    weights = other.weights;
    cofactors = other.cofactors;
    reliability = other.reliability;
    iterations = other.iterations;
    residual = other.residual;
    sd = other.sd;
    squares = model.squaresAt(state, counted);
    dof = Math.max(0, model.dof(counted));
  }

  /**
   * Solves the same network with other weights, from these coordinates and without ordering it
   * anew.
   */
  public Attempt again(Weights other) {
    return attempt(model, () -> model.solve(state, other));
  }

  /**
   * Solves, without ordering it anew, a network that differs from this one only in its values,
   * precisions or given coordinates.
   */
  public Attempt again(Network similar, Progress progress) {
    State start =
        similar.measured() ? state.copy() : new Start(similar, model.active, progress).state();
    IntStream.range(0, similar.parameters().coordinates())
        .filter(i -> similar.role(i) == Role.FIXED)
        .forEach(i -> start.set(i, similar.given(i)));
    return attempt(
        model, () -> model.with(similar, start, progress).solve(start, Weights.stated(similar)));
  }

  private static Attempt attempt(PreparedNetwork model, Supplier<Solution> solving) {
    try {
      return new Attempt.Solved(solving.get());
    } catch (Undetermined e) {
      return new Attempt.Failed(
          Problem.UNDETERMINED,
          Message.of("solve.undetermined", UndeterminedPoint.describe(model.network, e.findings)));
    } catch (Refusal e) {
      return new Attempt.Failed(e.problem(), e.reason());
    }
  }

  /** The same solution with its sum of squares and degrees of freedom counted by other weights. */
  public Solution countedBy(Weights counted) {
    return new Solution(this, counted);
  }

  public Weights weights() {
    return weights;
  }

  public Network network() {
    return network;
  }

  public boolean measured() {
    return network.measured();
  }

  /** The final coordinates. Do not change them. */
  public State state() {
    return state;
  }

  /** Whether this coordinate of the point was solved for. */
  public boolean solved(int point, int axis) {
    return model.unknowns.column[Parameters.coordinate(point, axis)] >= 0;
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
        && (defect() == 0
            || model.parts.ofCoordinate(Parameters.coordinate(a, axis))
                == model.parts.ofCoordinate(Parameters.coordinate(b, axis)));
  }

  /**
   * The covariance of two coordinates of one point, or of the two ends of one of the network's
   * sides.
   */
  public double covariance(int pointA, int axisA, int pointB, int axisB) {
    int a = model.unknowns.column[Parameters.coordinate(pointA, axisA)];
    int b = model.unknowns.column[Parameters.coordinate(pointB, axisB)];
    return a < 0 || b < 0 ? 0 : cofactors.get(a, b);
  }

  /**
   * The covariances among any {@link Parameters}, however far apart; zero for those not solved for.
   * Each call costs a factorisation.
   */
  public double[][] covariance(int[] parameters) {
    return model.covariance(state, weights, parameters);
  }

  /** The covariance of two coordinate differences along one of the network's sides. */
  public double relativeCovariance(int from, int to, int axisA, int axisB) {
    return covariance(from, axisA, from, axisB)
        + covariance(to, axisA, to, axisB)
        - covariance(from, axisA, to, axisB)
        - covariance(to, axisA, from, axisB);
  }

  /** Observations in use, minus unknowns, plus the datum defect. */
  public int dof() {
    return dof;
  }

  public int defect() {
    return model.datum.defect();
  }

  public int iterations() {
    return iterations;
  }

  /** The weighted sum of squared residuals. */
  public double squares() {
    return squares;
  }

  /** The a-posteriori standard deviation of unit weight over the a-priori one. */
  public double sigma0() {
    return measured() && dof() > 0 ? Math.sqrt(squares() / dof()) : Double.NaN;
  }

  /** The points that were set aside as undetermined. */
  public List<UndeterminedPoint> leftOut() {
    return model.leftOut;
  }

  /** Whether the observation was set aside with an undetermined point. */
  public boolean skipped(int observation) {
    return !model.active.get(observation);
  }

  public boolean rejected(int observation) {
    return !skipped(observation) && robustWeight(observation) == 0;
  }

  /** The share of its weight that robust weighting left to the observation. */
  public double robustWeight(int observation) {
    return weights.trust()[observation];
  }

  /** Adjusted minus observed. */
  public double residual(int observation) {
    return measured() && !skipped(observation) ? residual[observation] : Double.NaN;
  }

  /** The standard deviation that the observation had, with centring and variance components. */
  public double sd(int observation) {
    return skipped(observation)
        ? Double.NaN
        : sd[observation] / Math.sqrt(weights.scale()[observation]);
  }

  public double redundancy(int observation) {
    return reliability.redundancy[observation];
  }

  /** Baarda's w at the observation's full weight, with the sign of the residual. */
  public double w(int observation) {
    return measured() ? reliability.w[observation] : Double.NaN;
  }

  /**
   * The test value of the observation's group: the largest size of w among its values, or that of
   * all together on the same scale.
   */
  public double score(int observation) {
    Reliability.GroupTest together = groupTest(observation);
    double alone = Math.abs(w(leader(observation)));
    return together == null || !measured() || alone > together.score() ? alone : together.score();
  }

  /** The value with the largest size of w in the observation's group. */
  public int leader(int observation) {
    int leader = network.covariance().groupStart(observation);
    for (int i = leader + 1; i < network.covariance().groupEnd(observation); i++) {
      leader = Math.abs(w(i)) > Math.abs(w(leader)) || Double.isNaN(w(leader)) ? i : leader;
    }
    return leader;
  }

  /**
   * Whether the other observations check all of this one's group, so that the network can do
   * without it.
   */
  public boolean dispensable(int observation) {
    Reliability.GroupTest together = groupTest(observation);
    return together == null ? !Double.isNaN(biasSd(observation)) : together.complete();
  }

  private Reliability.@Nullable GroupTest groupTest(int observation) {
    return reliability.groups.isEmpty()
        ? null
        : reliability.groups.get(network.covariance().groupStart(observation));
  }

  /** The blunder that would explain the residuals: observed minus what the other groups give. */
  public double bias(int observation) {
    Reliability.GroupTest together = groupTest(observation);
    return together == null || !measured()
        ? -w(observation) * biasSd(observation)
        : together.bias()[observation - network.covariance().groupStart(observation)];
  }

  /**
   * The standard deviation of a blunder estimated in this value alone; times δ₀ it is the minimal
   * detectable bias.
   */
  public double biasSd(int observation) {
    return reliability.biasSd[observation];
  }

  /**
   * How far a blunder of {@link #biasSd} moves the most affected of the observation's own points.
   */
  public double shift(int observation) {
    return reliability.shift[observation];
  }

  /** The points that rest directly on an observation which no other checks. */
  public IntStream uncheckedPoints() {
    return reliability.dependent.values().stream().mapToInt(p -> p).sorted().distinct();
  }
}
