package org.surveynet.internal.solve;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.Parameters;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.text.Message;

/**
 * Finds points whose sights cut so flatly that errors are magnified a hundredfold. Loose control,
 * or a rough azimuth or distance, makes large errors too, but not through the geometry; so a point
 * counts only if it is still weak when everything is measured equally well.
 */
final class WeakGeometry {
  private static final double MAGNIFIED = 100;

  /** A point is weak if its error passes this share of every sight to it. */
  private static final double WEAK = 1e-3;

  /** Beyond this share it is as good as undetermined. */
  private static final double USELESS = 0.05;

  /** The relative precision of all observations in the trial with equal weights. */
  private static final double EQUAL = 1e-5;

  private WeakGeometry() {}

  /** Warns of weak points, and throws the useless ones as undetermined. */
  static void check(PreparedNetwork model, Solution solution) {
    double[] weakness = weakness(model, solution);
    int[] weak = IntStream.range(0, weakness.length).filter(p -> weakness[p] > WEAK).toArray();
    if (weak.length == 0) {
      return;
    }
    double[] ofGeometry =
        weakness(model, model.precisionAt(solution.state(), equalWeights(model, solution)));
    MissingTies ties =
        new MissingTies(
            model.network, model.network.observationsByPoint(model.active), solution.state());
    List<UndeterminedPoint> flat =
        Arrays.stream(weak)
            .filter(p -> ofGeometry[p] > 0)
            .mapToObj(
                p -> ties.finding(Subnetworks.node(p, false), UndeterminedPoint.Cause.FLAT_CUT))
            .toList();
    Undetermined.throwIfAny(flat.stream().filter(p -> weakness[p.point()] > USELESS).toList());
    if (!flat.isEmpty()) {
      model.progress.warn(
          Message.of("solve.weak", UndeterminedPoint.describe(model.network, flat)));
    }
  }

  /**
   * Each point's least error as a share of a sight to it; 0 unless it is magnified on all of them.
   */
  private static double[] weakness(PreparedNetwork model, Solution solution) {
    Network network = model.network;
    double[] weakness = new double[network.points().size()];
    Arrays.fill(weakness, Double.POSITIVE_INFINITY);
    model.active.stream()
        .filter(i -> network.observation(i).kind().usesPlane())
        .forEach(
            i -> {
              Observation o = network.observation(i);
              for (int p : o.points()) {
                int other = p == o.station() ? o.target() : o.station();
                if (weakness[p] > 0) {
                  double length = solution.state().length(p, other);
                  double error =
                      Math.sqrt(
                          solution.relativeCovariance(p, other, Point.EAST, Point.EAST)
                              + solution.relativeCovariance(p, other, Point.NORTH, Point.NORTH));
                  double own = solution.sd(i) * (o.kind().angular() ? length : 1);
                  weakness[p] =
                      error > MAGNIFIED * own
                              && network.role(Parameters.coordinate(p, Point.EAST)) != Role.FIXED
                          ? Math.min(weakness[p], error / length)
                          : 0;
                }
              }
            });
    Arrays.setAll(weakness, p -> Double.isFinite(weakness[p]) ? weakness[p] : 0);
    return weakness;
  }

  private static Weights equalWeights(PreparedNetwork model, Solution solution) {
    IntToDoubleFunction sight =
        i ->
            solution
                .state()
                .length(
                    model.network.observation(i).station(), model.network.observation(i).target());
    double[] lengths =
        model.active.stream().mapToDouble(sight).filter(length -> length > 0).sorted().toArray();
    double[] scale = solution.weights().scale().clone();
    model.active.stream()
        .forEach(
            i -> {
              double length =
                  sight.applyAsDouble(i) > 0 ? sight.applyAsDouble(i) : lengths[lengths.length / 2];
              scale[i] *=
                  Math.pow(
                      solution.sd(i)
                          / (EQUAL * (model.network.observation(i).kind().angular() ? 1 : length)),
                      2);
            });
    return solution.weights().withScale(scale);
  }
}
