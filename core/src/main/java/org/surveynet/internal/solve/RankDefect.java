package org.surveynet.internal.solve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.surveynet.internal.network.State;
import org.surveynet.internal.sparse.Buckets;
import org.surveynet.internal.sparse.Cholesky;
import org.surveynet.internal.sparse.SparseRows;

/**
 * Finds the points that can move without any observation noticing, from geometry without weights.
 */
final class RankDefect {
  private static final double NO_PIVOT = 1e-11;
  private static final int MOST_HIDDEN_MOTIONS = 20;

  /** Beyond this many points, a motion that is noticed at all is a long net bending. */
  private static final int FEW_POINTS = 200;

  private final PreparedNetwork model;
  private final State state;
  private final SparseRows rows;
  private final Buckets byPoint;

  /** Spoils the model's equations; linearise them again before further use. */
  RankDefect(PreparedNetwork model, State state) {
    this.model = model;
    this.state = state;
    rows = model.equations.rows;
    byPoint = model.network.observationsByPoint(model.active);
    model.equations.dropWeights();
  }

  List<UndeterminedPoint> findings() {
    BitSet datum = model.datum.heldOnFirmPoints(state, byPoint);
    BitSet held = (BitSet) datum.clone();
    Cholesky factor = holdUntilFirm(held);
    held.andNot(datum);
    double[] motion = freeMotion(factor, held);
    double largest =
        IntStream.range(0, motion.length)
            .filter(this::isCoordinate)
            .mapToDouble(c -> Math.abs(motion[c]))
            .max()
            .orElse(0);
    int[] nodes =
        IntStream.range(0, motion.length)
            .filter(c -> isCoordinate(c) && Math.abs(motion[c]) > 1e-4 * largest)
            .map(c -> model.unknowns.parameter[c])
            .map(i -> Subnetworks.nodeOf(i))
            .distinct()
            .toArray();
    double[] effect = rows.times(motion);
    if (nodes.length > FEW_POINTS
        && Datum.dot(effect, effect) > 1e-19 * Datum.dot(motion, motion)) {
      return List.of();
    }
    MissingTies lacks = new MissingTies(model.network, byPoint, state);
    return Arrays.stream(nodes)
        .mapToObj(node -> lacks.finding(node, UndeterminedPoint.Cause.FREE_TO_MOVE))
        .toList();
  }

  /** Holds every unknown whose pivot vanishes, or hides behind rounding noise. */
  private Cholesky holdUntilFirm(BitSet held) {
    for (int round = 0; ; round++) {
      Cholesky factor =
          new Cholesky(model.structure, rows, held, NO_PIVOT, model.progress::checkpoint);
      held.or(factor.dropped());
      RoundingCheck probe = new RoundingCheck(rows, factor);
      if (probe.error < 0.1 || round == MOST_HIDDEN_MOTIONS) {
        return factor;
      }
      IntStream.range(0, probe.motion.length)
          .filter(this::isCoordinate)
          .boxed()
          .max(Comparator.comparingDouble(c -> Math.abs(probe.motion[c])))
          .ifPresent(held::set);
    }
  }

  /** Moves the held unknowns at random and lets the others follow so that nothing is noticed. */
  private double[] freeMotion(Cholesky factor, BitSet held) {
    SplittableRandom random = new SplittableRandom(2);
    double[] motion = new double[model.unknowns.count()];
    held.stream()
        .forEach(c -> motion[c] = (1 + random.nextDouble()) * (isCoordinate(c) ? 1 : 0.01));
    for (int refinement = 0; refinement < 2; refinement++) {
      double[] correction = factor.solve(rows.transposeTimes(rows.times(motion)));
      Arrays.setAll(motion, c -> motion[c] - correction[c]);
    }
    return motion;
  }

  private boolean isCoordinate(int column) {
    return model.unknowns.isCoordinate(column);
  }
}
