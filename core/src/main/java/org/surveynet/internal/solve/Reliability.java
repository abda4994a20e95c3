package org.surveynet.internal.solve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.surveynet.internal.network.Gradient;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.Parameters;
import org.surveynet.internal.network.State;
import org.surveynet.internal.sparse.Parallel;
import org.surveynet.internal.sparse.SparseRows;

/**
 * How well the other observations check each one, after Baarda. Every group is tested at its full
 * weight against the others at theirs, whatever trust it has itself. What is unchecked is NaN.
 */
final class Reliability {
  /** Below this redundancy an observation counts as unchecked. */
  static final double UNCHECKED = 1e-4;

  final double[] redundancy;

  /** The residual over its own a-priori standard deviation. */
  final double[] w;

  /** The standard deviation of the estimated blunder. */
  final double[] biasSd;

  /** The largest movement of the observation's own points from a blunder of biasSd. */
  final double[] shift;

  /**
   * For a nearly unchecked observation, the one of its points that its error moves most, by
   * observation.
   */
  final Map<Integer, Integer> dependent = new ConcurrentHashMap<>();

  /** The tests of groups of two or more, by their first observation. */
  final Map<Integer, GroupTest> groups = new ConcurrentHashMap<>();

  /**
   * A group's values tested together.
   *
   * @param score as {@link NormalScore}
   * @param bias the blunder in each value
   * @param complete whether the others check all of it, so that the network can do without it
   */
  record GroupTest(double score, double[] bias, boolean complete) {}

  private final PreparedNetwork model;
  private final State state;
  private final Weights weights;
  private final Cofactors cofactors;
  private final SparseRows rows;

  private Reliability(PreparedNetwork model, State state, Weights weights, Cofactors cofactors) {
    this.model = model;
    this.state = state;
    this.weights = weights;
    this.cofactors = cofactors;
    rows = model.equations.rows;
    redundancy = new double[weights.trust().length];
    Arrays.fill(redundancy, Double.NaN);
    w = redundancy.clone();
    biasSd = redundancy.clone();
    shift = redundancy.clone();
  }

  /** From the equations as they stand. */
  static Reliability of(PreparedNetwork model, State state, Weights weights, Cofactors cofactors) {
    Reliability found = new Reliability(model, state, weights, cofactors);
    List<CorrelatedBlock> blocks = model.equations.blocks;
    BitSet alone = (BitSet) model.active.clone();
    blocks.forEach(block -> Arrays.stream(block.members).forEach(alone::clear));
    Parallel.ranges(
        found.w.length,
        (from, to) -> {
          model.progress.checkpoint();
          IntStream.range(from, to).filter(alone::get).forEach(found::single);
        });
    Parallel.ranges(
        blocks.size(),
        (from, to) ->
            blocks
                .subList(from, to)
                .forEach(
                    block ->
                        new BlockReliability(model, state, weights, cofactors, block)
                            .addTo(found)));
    return found;
  }

  private void single(int i) {
    double trust = weights.trust()[i];
    if (trust == 0) {
      predicted(i);
      return;
    }
    int start = rows.start(i);
    double[] moves = new double[rows.end(i) - start];
    for (int a = 0; a < moves.length; a++) {
      for (int b = 0; b <= a; b++) {
        double q = cofactors.get(rows.column(start + a), rows.column(start + b));
        moves[a] += q * rows.value(start + b);
        moves[b] += a == b ? 0 : q * rows.value(start + a);
      }
    }
    double leverage = 0;
    for (int a = 0; a < moves.length; a++) {
      leverage += moves[a] * rows.value(start + a);
    }
    double toFullWeight = trust / (trust + leverage * (1 - trust));
    test(i, toFullWeight * (1 - leverage), toFullWeight * model.equations.residual[i] / sd(i));
    influence(i, Math.min(1, Math.max(0, 1 - leverage)), 1 - leverage, moves);
  }

  /** A rejected observation is tested against what the others predict for it. */
  private void predicted(int i) {
    Gradient g = new Gradient();
    model.network.observation(i).compute(state, g);
    double variance = 1;
    for (int k = 0; k < g.size() * g.size(); k++) {
      int a = model.unknowns.column[g.parameter(k / g.size())];
      int b = model.unknowns.column[g.parameter(k % g.size())];
      variance +=
          a < 0 || b < 0
              ? 0
              : g.derivative(k / g.size())
                  * g.derivative(k % g.size())
                  * cofactors.get(a, b)
                  / (sd(i) * sd(i));
    }
    test(i, 1 / variance, model.equations.residual[i] / sd(i) / variance);
  }

  /** At full trust. */
  double sd(int i) {
    return model.equations.sd[i] / Math.sqrt(weights.scale()[i]);
  }

  /** From the diagonal element of P Qvv P and the element of P v, in standard deviations. */
  void test(int i, double variance, double weighted) {
    if (variance > UNCHECKED || weights.trust()[i] == 0) {
      w[i] = weighted / Math.sqrt(variance);
      biasSd[i] = sd(i) / Math.sqrt(variance);
    }
  }

  /**
   * From the movements that an error of one standard deviation causes; a point's coordinates stand
   * next to each other in them.
   */
  void influence(int i, double r, double variance, double[] moves) {
    double largest = 0;
    double sum = 0;
    int point = -1;
    int moved = -1;
    for (int a = 0; a < moves.length; a++) {
      int column = rows.column(rows.start(i) + a);
      if (model.unknowns.isCoordinate(column)) {
        int next = Parameters.point(model.unknowns.parameter[column]);
        sum = (next == point ? sum : 0) + moves[a] * moves[a];
        point = next;
        moved = sum > largest ? point : moved;
        largest = Math.max(largest, sum);
      }
    }
    redundancy[i] = r;
    shift[i] = variance > UNCHECKED ? Math.sqrt(largest / variance) : Double.NaN;
    if (variance < Solution.UNCHECKED * weights.trust()[i] && largest > 1e-4 * reach(i)) {
      dependent.put(i, moved);
    }
  }

  /** The square of what one standard deviation makes in metres. */
  private double reach(int i) {
    Observation o = model.network.observation(i);
    return Math.pow(sd(i) * (o.kind().angular() ? state.length(o.station(), o.target()) : 1), 2);
  }
}
