package org.surveynet.internal.standards;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surveynet.internal.figures.Closure;
import org.surveynet.internal.figures.Figures;
import org.surveynet.internal.figures.Triangle;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.network.Side;
import org.surveynet.internal.network.SideShots;
import org.surveynet.internal.quality.Precision;
import org.surveynet.internal.quality.SidePrecision;
import org.surveynet.internal.solve.Solution;

/**
 * A network against one order: the usage of each point, side and closure, and of whole-network
 * rules.
 */
public final class Assessment {
  /** Rounding must not fail a network that is exactly at its limit. */
  private static final double AT_LIMIT = 1 + 1e-9;

  private final Order order;
  private final NetworkAccuracy evidence;
  private final double[] points;
  private final double[] sides;
  private double[] closures = {};
  private final Map<Rule, Double> overall = new EnumMap<>(Rule.class);

  public Assessment(Order order, NetworkAccuracy evidence) {
    this.order = order;
    this.evidence = evidence;
    Precision precision = evidence.precision();
    BitSet shots = precision == null ? new BitSet() : SideShots.of(evidence.network());
    points =
        IntStream.range(0, evidence.network().points().size())
            .mapToDouble(p -> precision == null || shots.get(p) ? Double.NaN : point(precision, p))
            .toArray();
    sides =
        evidence.sides().stream()
            .mapToDouble(
                s ->
                    precision == null || shots.get(s.from()) || shots.get(s.to())
                        ? Double.NaN
                        : side(precision, s))
            .toArray();
    if (precision != null) {
      levelling(precision);
    }
    Figures figures = evidence.figures();
    if (figures != null) {
      figures(figures);
    }
    overall.values().removeIf(usage -> Double.isNaN(usage));
  }

  private double point(Precision precision, int p) {
    Solution s = precision.solution();
    double v = precision.variance();
    boolean plane = s.solved(p, Point.EAST);
    return Order.worse(
        plane
            ? order.pointUsage(
                v * s.covariance(p, 0, p, 0),
                v * s.covariance(p, 0, p, 1),
                v * s.covariance(p, 1, p, 1))
            : Double.NaN,
        s.solved(p, Point.HEIGHT)
            ? order.heightUsage(Math.pow(precision.height(p), 2), !plane)
            : Double.NaN);
  }

  private double side(Precision precision, Side side) {
    Solution s = precision.solution();
    SidePrecision found = precision.side(side);
    int a = side.from();
    int b = side.to();
    double v = precision.variance();
    return found == null || Double.isNaN(found.ratio())
        ? Double.NaN
        : order.sideUsage(
            v * s.relativeCovariance(a, b, 0, 0),
            v * s.relativeCovariance(a, b, 0, 1),
            v * s.relativeCovariance(a, b, 1, 1),
            s.state().east(b) - s.state().east(a),
            s.state().north(b) - s.state().north(a));
  }

  private void levelling(Precision precision) {
    for (int i = 0; i < evidence.network().observations().size(); i++) {
      Observation o = evidence.network().observation(i);
      if (o.is(Kinds.DH)) {
        double given = o.levelled();
        double length =
            Double.isNaN(given)
                ? precision.solution().state().length(o.station(), o.target())
                : given;
        overall.merge(
            Rule.LEVEL_SD,
            order.levelUsage(
                Math.pow(precision.heightDifference(new Side(o.station(), o.target())), 2), length),
            Order::worse);
      }
    }
  }

  private void figures(Figures figures) {
    boolean measured = evidence.network().measured();
    double stated =
        Math.sqrt(
            figures.network().observations().stream()
                .filter(o -> o.is(Kinds.ANGLE) || o.is(Kinds.DIRECTION))
                .mapToDouble(o -> o.sd() * o.sd() * (o.is(Kinds.ANGLE) ? 1 : 2))
                .average()
                .orElse(Double.NaN));
    overall.put(
        Rule.ANGLE_SD,
        (measured ? figures.angleError() : stated) / Angles.ARCSECOND / order.limit(Rule.ANGLE_SD));
    overall.put(
        Rule.MIN_ANGLE,
        order.limit(Rule.MIN_ANGLE)
            / Math.toDegrees(
                carrying(figures).stream()
                    .flatMap(t -> t.angles().stream())
                    .mapToDouble(a -> a.value(figures.observed()))
                    .min()
                    .orElse(Double.NaN)));
    if (measured) {
      closures =
          figures.closures().stream()
              .mapToDouble(c -> Math.abs(c.misclosure(figures.observed())) / order.tolerance(c))
              .toArray();
      overall.put(
          Rule.TRIANGLE_MEAN,
          figures.closures(Closure.Figure.TRIANGLE).stream()
                  .mapToDouble(c -> Math.abs(c.misclosure(figures.observed())))
                  .average()
                  .orElse(Double.NaN)
              / Angles.ARCSECOND
              / order.limit(Rule.TRIANGLE_MEAN));
    }
  }

  /** The triangles with a side that is neither measured nor fixed. */
  public static List<Triangle> carrying(Figures figures) {
    Network network = figures.network();
    Set<Long> measured =
        network.observations().stream()
            .filter(o -> o.is(Kinds.DISTANCE) || o.is(Kinds.SLOPE))
            .map(o -> Side.key(o.station(), o.target()))
            .collect(Collectors.toSet());
    return figures.triangles().stream()
        .filter(
            t ->
                IntStream.range(0, 3)
                    .mapToObj(t::opposite)
                    .anyMatch(
                        s ->
                            !measured.contains(Side.key(s.from(), s.to()))
                                && (network.point(s.from()).role() != Role.FIXED
                                    || network.point(s.to()).role() != Role.FIXED)))
        .toList();
  }

  public static boolean fails(double usage) {
    return usage > AT_LIMIT;
  }

  public Order order() {
    return order;
  }

  public double point(int index) {
    return points[index];
  }

  /** By the index in the evidence's sides. */
  public double side(int index) {
    return sides[index];
  }

  /** The usage of each rule that applies to the network as a whole. */
  public Map<Rule, Double> overall() {
    return Collections.unmodifiableMap(overall);
  }

  /** The worst usage among the precisions, which an instrument or more sides can mend. */
  public double worstPrecision() {
    return Stream.of(points, sides)
        .flatMapToDouble(Arrays::stream)
        .reduce(overall.getOrDefault(Rule.LEVEL_SD, Double.NaN), Order::worse);
  }

  /** The worst usage of all; NaN if nothing could be assessed. A good shape alone is no pass. */
  public double worst() {
    double accuracy = Arrays.stream(closures).reduce(worstPrecision(), Order::worse);
    double others = overall.values().stream().reduce(Double.NaN, Order::worse);
    boolean measuredAngles = evidence.network().measured() && overall.containsKey(Rule.ANGLE_SD);
    return Double.isNaN(accuracy) && !fails(others) && !measuredAngles
        ? Double.NaN
        : Order.worse(accuracy, others);
  }

  /** The strictest order that is assessed and passed. */
  public static Optional<Order> bestOrder(Standard standard, NetworkAccuracy evidence) {
    return standard.orders().stream()
        .filter(o -> new Assessment(o, evidence).worst() <= AT_LIMIT)
        .findFirst();
  }
}
