package org.surveynet.internal.figures;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.Side;

/**
 * Carries lengths from side to side by the sine rule: pole and baseline conditions. Sides and
 * triangles are the nodes of a graph; edge 3t + c joins triangle t to the side opposite corner c.
 */
final class Lengths {
  /** A triangle with a smaller sine cannot carry a length. */
  private static final double LEAST_SINE = 0.01;

  /** A side whose length is known, and its logarithm. */
  record Base(int side, Formula length, Formula log) {
    Base(int side, Formula length) {
      this(side, length, Formulas.log(length));
    }
  }

  private final Rays rays;
  private final List<Triangle> triangles;
  private final Graph graph;
  private final List<Base> known = new ArrayList<>();
  private final Map<Integer, Base> measured = new HashMap<>();
  private final BitSet triangulated = new BitSet();
  private final Anchors anchors;

  Lengths(Network network, Rays rays, Known points, List<Triangle> all, double[] observed) {
    this.rays = rays;
    triangles =
        all.stream()
            .filter(
                t -> t.angles().stream().allMatch(a -> Math.sin(a.value(observed)) > LEAST_SINE))
            .toList();
    List<Side> edges = new ArrayList<>();
    for (int e = 0; e < 3 * triangles.size(); e++) {
      Side side = triangles.get(e / 3).opposite(e % 3);
      edges.add(new Side(rays.side(side.from(), side.to()), rays.sides.size() + e / 3));
      triangulated.set(edges.get(e).from());
    }
    graph = new Graph(rays.sides.size() + triangles.size(), edges);
    for (int s = 0; s < rays.sides.size(); s++) {
      if (points.ends(rays.sides.get(s))) {
        known.add(new Base(s, points.length(rays.sides.get(s).from(), rays.sides.get(s).to())));
      }
    }
    Map<Integer, Integer> zeniths = Levels.zenithOfEachLength(network);
    for (int i = 0; i < observed.length; i++) {
      Observation o = network.observation(i);
      Integer zenith = zeniths.get(i);
      if (observed[i] > 0 && (o.is(Kinds.DISTANCE) || (o.is(Kinds.SLOPE) && zenith != null))) {
        Formula length =
            o.is(Kinds.DISTANCE)
                ? Formulas.observed(i)
                : Formulas.timesSin(
                    Formulas.observed(i), Formulas.observed(requireNonNull(zenith)));
        Base base = new Base(rays.side(o.station(), o.target()), length);
        known.add(base);
        measured.putIfAbsent(base.side(), base);
      }
    }
    anchors = anchor(known);
  }

  private Anchors anchor(List<Base> bases) {
    return graph.anchoredAt(bases.stream().mapToInt(Base::side).toArray());
  }

  /** Adds the logarithm of the ratio of the walk's last side to its first; returns its carriers. */
  private Formula carry(Graph.Walk walk, Formulas.Sum sum) {
    Formulas.Sum carriers = new Formulas.Sum();
    for (int i = 0; i < walk.edges().length; i++) {
      Formula angle = triangles.get(walk.edges()[i] / 3).angles().get(walk.edges()[i] % 3);
      sum.add(-graph.sign(walk, i), Formulas.logSin(angle));
      carriers.add(-graph.sign(walk, i), angle);
    }
    return carriers;
  }

  private List<Side> sidesOf(Graph.Walk walk) {
    return Arrays.stream(walk.nodes())
        .filter(n -> n < rays.sides.size())
        .mapToObj(rays.sides::get)
        .toList();
  }

  private static int[] ends(List<Side> sides) {
    return sides.stream().flatMapToInt(s -> IntStream.of(s.from(), s.to())).distinct().toArray();
  }

  List<Closure> closures(double[] observed) {
    List<Closure> closures = new ArrayList<>();
    for (Graph.Walk cycle : graph.cycles()) {
      Formulas.Sum sum = new Formulas.Sum();
      Formula carriers = carry(cycle, sum);
      List<Side> sides = sidesOf(cycle);
      OptionalInt pole =
          Arrays.stream(ends(sides.subList(0, 1)))
              .filter(p -> sides.stream().allMatch(s -> s.from() == p || s.to() == p))
              .findFirst();
      int[] route =
          IntStream.concat(pole.stream(), Arrays.stream(ends(sides))).distinct().toArray();
      closures.add(
          new Closure(
              pole.isPresent() ? Closure.Figure.POLE : Closure.Figure.RING,
              Closure.Unit.RATIO,
              route,
              List.of(sum),
              0,
              Double.NaN,
              carriers));
    }
    closures.addAll(lines(known, anchors, Closure.Figure.BASELINE, observed));
    return closures;
  }

  /** The conditions between scales that follow from known points which no side joins. */
  List<Closure> between(List<Base> derived, double[] observed) {
    return lines(derived, anchor(derived), Closure.Figure.COORDINATE, observed);
  }

  private List<Closure> lines(
      List<Base> bases, Anchors at, Closure.Figure figure, double[] observed) {
    List<Closure> closures = new ArrayList<>();
    for (Anchors.Line line : at.lines()) {
      Base from = bases.get(line.from());
      Base to = bases.get(line.to());
      int[] route = ends(sidesOf(line.walk()));
      if (from.side() == to.side() && figure == Closure.Figure.BASELINE) {
        closures.add(
            Closure.linear(
                Closure.Figure.DISTANCE,
                route,
                List.of(Formulas.difference(to.length(), from.length())),
                from.length().value(observed)));
      } else {
        Formulas.Sum sum = new Formulas.Sum().add(1, from.log()).add(-1, to.log());
        Formula carriers = carry(line.walk(), sum);
        closures.add(
            new Closure(figure, Closure.Unit.RATIO, route, List.of(sum), 0, Double.NaN, carriers));
      }
    }
    return closures;
  }

  boolean measured(int side) {
    return measured.containsKey(side);
  }

  boolean triangulated(int side) {
    return triangulated.get(side);
  }

  /** Whether triangles carry a length from one side to the other. */
  boolean linked(int a, int b) {
    return graph.component(a) == graph.component(b);
  }

  /** Whether the side is measured or can be computed from a known one. */
  boolean scaled(int side) {
    return anchors.nearest(side) >= 0;
  }

  /** The logarithm of a scaled side's length. */
  Formula log(int side) {
    Base own = measured.get(side);
    if (own != null) {
      return own.log();
    }
    Formulas.Sum sum = new Formulas.Sum().add(1, known.get(anchors.nearest(side)).log());
    carry(anchors.walkTo(side), sum);
    return sum;
  }

  /** The logarithm of the ratio of two linked sides, second over first. */
  Formula logRatio(int first, int second) {
    Formulas.Sum sum = new Formulas.Sum();
    carry(graph.path(first, second), sum);
    return sum;
  }
}
