package org.surveynet.internal.solve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.State;
import org.surveynet.internal.sparse.Cholesky;
import org.surveynet.internal.sparse.Structure;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Refusal;

/**
 * A network made ready to solve: its unknowns, datum, equations and the analysis of their pattern.
 * It can be solved again with other weights, values or positions, one solution at a time.
 */
final class PreparedNetwork {
  /** Below this share of its diagonal a pivot is rounding noise. */
  private static final double NO_PIVOT = 1e-15;

  /** The relative error of a variance that is accepted silently. */
  static final double ACCURATE = 1e-3;

  /** The relative error of a variance that is accepted with a warning. */
  private static final double USABLE = 0.05;

  final Network network;
  final BitSet active;
  final Subnetworks parts;
  final Unknowns unknowns;
  final Datum datum;
  final Equations equations;
  final Structure structure;
  final Progress progress;
  final List<UndeterminedPoint> leftOut;

  /** The relative error that rounding put into the largest variances of the last factorisation. */
  double rounding;

  PreparedNetwork(
      Network network, Screening screening, Subnetworks parts, State state, Progress progress) {
    this(network, screening.active, List.copyOf(screening.findings), parts, state, null, progress);
  }

  private PreparedNetwork(
      Network network,
      BitSet active,
      List<UndeterminedPoint> leftOut,
      Subnetworks parts,
      State state,
      @Nullable Structure ordered,
      Progress progress) {
    this.leftOut = leftOut;
    this.network = network;
    this.active = active;
    this.parts = parts;
    this.progress = progress;
    unknowns = new Unknowns(network, active, parts, state);
    datum = new Datum(network, parts, unknowns, state);
    equations = new Equations(network, active, unknowns, state);
    structure = ordered != null ? ordered : order(state);
  }

  private Structure order(State state) {
    progress.phase(Message.of("phase.order"), 0.2);
    return new Structure(
        equations.rows,
        unknowns.groupStart,
        Arrays.stream(unknowns.groupPoint).mapToDouble(state::east).toArray(),
        Arrays.stream(unknowns.groupPoint).mapToDouble(state::north).toArray());
  }

  /**
   * Another network with the same points, roles and sights, in the order that was found for this
   * one.
   */
  PreparedNetwork with(Network similar, State state, Progress listener) {
    return new PreparedNetwork(similar, active, leftOut, parts, state, structure, listener);
  }

  /** Iterates from the given coordinates. */
  Solution solve(State start, Weights weights) {
    State state = start.copy();
    equations.prepare(state, weights);
    Iteration iteration = new Iteration(this, state, weights);
    return finish(iteration.run(), state, weights, iteration.steps);
  }

  /** The precisions at these coordinates, which stay as they are. */
  Solution precisionAt(State state, Weights weights) {
    return finish(factorAt(state, weights), state, weights, 0);
  }

  private Solution finish(Cholesky factor, State state, Weights weights, int steps) {
    progress.phase(Message.of("phase.precisions"), 0.55);
    Datum.Transformation transformation = datum.transformation(factor, state);
    Cofactors cofactors = new Cofactors(factor.invert(progress::checkpoint), transformation);
    return new Solution(
        this, state, weights, cofactors, Reliability.of(this, state, weights, cofactors), steps);
  }

  /** The weighted sum of squared residuals at these coordinates. */
  double squaresAt(State state, Weights weights) {
    equations.prepare(state, weights);
    return equations.linearise(state, weights);
  }

  /** Observations in use, minus unknowns, plus the datum defect. */
  int dof(Weights weights) {
    return (int) active.stream().filter(i -> weights.trust()[i] > 0).count()
        - unknowns.count()
        + datum.defect();
  }

  private Cholesky factorAt(State state, Weights weights) {
    squaresAt(state, weights);
    return factorise(state, weights);
  }

  /** The covariances of any parameters, by one solution of the normal equations for each. */
  double[][] covariance(State state, Weights weights, int[] parameters) {
    Cholesky factor = factorAt(state, weights);
    Datum.Transformation transformation = datum.transformation(factor, state);
    int[] columns = Arrays.stream(parameters).map(i -> unknowns.column[i]).toArray();
    return Arrays.stream(columns)
        .parallel()
        .mapToObj(
            a -> {
              if (a < 0) {
                return new double[columns.length];
              }
              double[] unit = new double[unknowns.count()];
              unit[a] = 1;
              double[] solved = factor.solve(unit);
              return Arrays.stream(columns)
                  .mapToDouble(b -> b < 0 ? 0 : solved[b] + transformation.correction(a, b))
                  .toArray();
            })
        .toArray(double[][]::new);
  }

  /** Factorises the equations as they stand, or says which points they leave loose. */
  Cholesky factorise(State state, Weights weights) {
    Cholesky factor =
        new Cholesky(structure, equations.rows, datum.held(state), NO_PIVOT, progress::checkpoint);
    rounding = factor.dropped().isEmpty() ? new RoundingCheck(equations.rows, factor).error : 1;
    if (!(rounding < ACCURATE)) {
      Undetermined.throwIfAny(new RankDefect(this, state).findings());
      equations.linearise(state, weights);
      if (!(rounding < USABLE)) {
        throw Refusal.of(
            Problem.ILL_CONDITIONED, "solve.ill_conditioned", network.describe(tightest()));
      }
    }
    return factor;
  }

  private int tightest() {
    return active.stream()
        .boxed()
        .max(
            Comparator.comparingDouble(
                i ->
                    IntStream.range(equations.rows.start(i), equations.rows.end(i))
                        .mapToDouble(e -> Math.abs(equations.rows.value(e)))
                        .min()
                        .orElse(0)))
        .orElse(0);
  }
}
