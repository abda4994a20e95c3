package org.surveynet.internal.solve;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.Parameters;
import org.surveynet.internal.network.State;
import org.surveynet.internal.sparse.Cholesky;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Refusal;

/**
 * Gauss-Newton with step halving. A factor is reused while it still shrinks the steps quickly; the
 * one returned always belongs to the final coordinates.
 */
final class Iteration {
  private static final int MOST_STEPS = 100;
  private static final int MOST_HALVINGS = 20;
  private static final int WORTH_THREADS = 50_000;

  /** Converged: no coordinate moves more than this many metres. */
  private static final double SETTLED = 1e-7;

  /** Or converged: the step is below this many standard deviations in every function of it. */
  private static final double NEGLIGIBLE = 1e-5;

  /** A step that changes no side by more than this share is taken without a test. */
  private static final double GENTLE = 0.01;

  /** Beyond this turn the factor of a part on loose control no longer serves. */
  private static final double STIFF = 1e-5;

  /** After so many steps, every third is stretched to where the last two are heading. */
  private static final int SLOW = 9;

  int steps;
  private final PreparedNetwork model;
  private final State state;
  private final Weights weights;
  private final HangingParts hanging;
  private double squares;
  private @Nullable Cholesky factor;

  Iteration(PreparedNetwork model, State state, Weights weights) {
    this.model = model;
    this.state = state;
    this.weights = weights;
    hanging = HangingParts.of(model);
  }

  Cholesky run() {
    squares = model.equations.linearise(state, weights);
    double last = Double.POSITIVE_INFINITY;
    double sinceFactor = 0;
    double[] previous = {};
    while (true) {
      double[] load = model.equations.rows.transposeTimes(model.equations.scaled);
      Arrays.setAll(load, c -> -load[c]);
      double[] step = factor().solve(load);
      double gain = Datum.dot(step, load);
      double size = largest(step);
      model.datum.complete(step, state);
      boolean settled =
          largest(step) < SETTLED
              || (gain < NEGLIGIBLE * NEGLIGIBLE && largest(step) - size < SETTLED);
      if (!settled && !hanging.parts().isEmpty() && steps >= SLOW && steps % 3 == 0) {
        extrapolate(step, previous);
      }
      previous = step;
      double strain = take(step, settled);
      sinceFactor += strain;
      if (settled) {
        break;
      }
      if (++steps > MOST_STEPS) {
        throw failure();
      }
      if (sinceFactor > (hanging.parts().isEmpty() ? GENTLE : STIFF) || size > last / 4) {
        factor = null;
        sinceFactor = 0;
      }
      last = size;
    }
    if (sinceFactor > 1e-9) {
      factor = null;
    }
    return factor();
  }

  /** Control of the wrong size makes each turn too short or too long by the same factor. */
  private static void extrapolate(double[] step, double[] previous) {
    double ratio = Datum.dot(step, previous) / Datum.dot(previous, previous);
    double factor = ratio < 1 ? Math.min(20, 1 / (1 - ratio)) : 1;
    Arrays.setAll(step, c -> factor * step[c]);
  }

  private Cholesky factor() {
    if (factor == null) {
      model.progress.phase(Message.of("phase.solve", steps + 1), 0.5 - 0.25 / (steps + 1));
      try {
        factor = model.factorise(state, weights);
      } catch (Undetermined e) {
        model.equations.linearise(state, weights);
        if (e.findings.stream().anyMatch(this::contradicted)) {
          throw failure();
        }
        throw e;
      }
    }
    return factor;
  }

  /**
   * Distances that cannot meet pull their point onto a line, where it merely seems undetermined.
   */
  private boolean contradicted(UndeterminedPoint finding) {
    if (steps > 0) {
      return squares > 1e4;
    }
    long misfitting =
        model.active.stream()
            .filter(
                i ->
                    (model.network.observation(i).station() == finding.point()
                            || model.network.observation(i).target() == finding.point())
                        && !model.network.observation(i).kind().angular()
                        && Math.abs(model.equations.scaled[i]) > 100)
            .limit(2)
            .count();
    return misfitting > 1 && finding.cause() == UndeterminedPoint.Cause.FREE_TO_MOVE;
  }

  private double largest(double[] step) {
    double largest = 0;
    for (int c = 0; c < step.length; c++) {
      largest = Math.max(largest, Math.abs(step[c]) * (model.unknowns.isCoordinate(c) ? 1 : 100));
    }
    return largest;
  }

  /** Moves by the step, or by the largest half, quarter... that helps. Returns the strain. */
  private double take(double[] step, boolean settled) {
    if (largest(step) == 0) {
      return 0;
    }
    double strain = strain(step);
    State before = state.copy();
    double share = 1;
    for (int halving = 0; halving < MOST_HALVINGS; halving++, share /= 2) {
      for (int c = 0; c < step.length; c++) {
        int parameter = model.unknowns.parameter[c];
        state.set(parameter, before.get(parameter) + share * step[c]);
      }
      hanging.turnExactly(before, state);
      double after = model.equations.linearise(state, weights);
      if (after <= squares
          || (halving == 0 && (settled || strain < GENTLE) && Double.isFinite(after))) {
        squares = after;
        return strain * share;
      }
    }
    throw failure();
  }

  /** The largest change of a sight, as a share of its length. Height differences are linear. */
  private double strain(double[] step) {
    IntStream all = IntStream.range(0, model.active.length());
    return (model.active.length() > WORTH_THREADS ? all.parallel() : all)
        .filter(model.active::get)
        .mapToDouble(i -> strain(model.network.observation(i), step))
        .max()
        .orElse(0);
  }

  private double strain(Observation o, double[] step) {
    if (!o.kind().usesPlane() || o.kind().isCoordinate()) {
      return 0;
    }
    double change = 0;
    for (int axis = 0; axis < (o.kind().usesHeight() ? 3 : 2); axis++) {
      int a = model.unknowns.column[Parameters.coordinate(o.station(), axis)];
      int b = model.unknowns.column[Parameters.coordinate(o.target(), axis)];
      change += Math.abs((b < 0 ? 0 : step[b]) - (a < 0 ? 0 : step[a]));
    }
    return change / Math.max(1e-3, state.length(o.station(), o.target()));
  }

  private Refusal failure() {
    List<Message> worst =
        model.active.stream()
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -Math.abs(model.equations.scaled[i])))
            .limit(3)
            .map(model.network::describe)
            .toList();
    return Refusal.of(Problem.NO_CONVERGENCE, "solve.no_convergence", Argument.all(worst));
  }
}
