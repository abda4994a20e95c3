package org.surveynet.internal.solve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.State;
import org.surveynet.internal.sparse.Cholesky;
import org.surveynet.internal.sparse.Structure;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Refusal;

/**
 * A network made ready to solve: its unknowns, datum, equations and the analysis of their pattern.
 */
final class PreparedNetwork {
  /** Below this share of its diagonal a pivot is rounding noise. */
  private static final double NO_PIVOT = 1e-15;

  /** The relative error of a variance that is accepted silently. */
  private static final double ACCURATE = 1e-3;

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

  /** The relative error that rounding put into the largest variances of the last factorisation. */
  double rounding;

  PreparedNetwork(
      Network network, BitSet active, Subnetworks parts, State state, Progress progress) {
    this.network = network;
    this.active = active;
    this.parts = parts;
    this.progress = progress;
    unknowns = new Unknowns(network, active, parts, state);
    datum = new Datum(network, parts, unknowns, state);
    equations = new Equations(network, active, unknowns, state);
    progress.phase("Ordering the unknowns", 0.2);
    structure =
        new Structure(
            equations.rows,
            unknowns.groupStart,
            Arrays.stream(unknowns.groupPoint).mapToDouble(state::east).toArray(),
            Arrays.stream(unknowns.groupPoint).mapToDouble(state::north).toArray());
  }

  /** Weight 1 for every observation. */
  double[] unitWeights() {
    double[] weight = new double[network.observations().size()];
    Arrays.fill(weight, 1);
    return weight;
  }

  /** Iterates from the given coordinates with each observation's weight multiplied as given. */
  Fit fit(State start, double[] weight) {
    equations.blocks.forEach(block -> block.prepare(network, weight));
    State state = start.copy();
    Iteration iteration = new Iteration(this, state, weight);
    Cholesky factor = iteration.run();
    progress.phase("Computing precisions", 0.55);
    Datum.Transformation transformation = datum.transformation(factor, state);
    Cofactors cofactors = new Cofactors(factor.invert(progress::checkpoint), transformation);
    int used = (int) active.stream().filter(i -> weight[i] > 0).count();
    return new Fit(
        state,
        weight.clone(),
        equations.residual.clone(),
        equations.sd.clone(),
        Datum.dot(equations.scaled, equations.scaled),
        used - unknowns.count() + datum.defect(),
        iteration.steps,
        cofactors,
        new Reliability(this, state, weight, cofactors));
  }

  /** Factorises the equations as they stand, or says which points they leave loose. */
  Cholesky factorise(State state, double[] weight) {
    Cholesky factor =
        new Cholesky(structure, equations.rows, datum.held(state), NO_PIVOT, progress::checkpoint);
    rounding = factor.dropped().isEmpty() ? new RoundingCheck(equations.rows, factor).error : 1;
    if (!(rounding < ACCURATE)) {
      Undetermined.throwIfAny(new RankDefect(this, state).findings());
      equations.linearise(state, weight);
      if (!(rounding < USABLE)) {
        throw new Refusal(
            Problem.ILL_CONDITIONED,
            "The network is too weak, or its weights are too unequal, to be computed reliably. Add"
                + " control along it, or raise the smallest standard deviation, that of "
                + network.describe(tightest())
                + ".");
      }
    }
    return factor;
  }

  boolean inaccurate() {
    return rounding >= ACCURATE;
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
