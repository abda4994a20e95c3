package org.surveynet.internal.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.network.Side;

/**
 * Carries coordinates along sides of known length: traverse loops, and lines between known points.
 * As in a hand computation, the angular misclosure is shared out before the linear one is taken.
 */
final class Traverses {
  private final Rays rays;
  private final Azimuths azimuths;
  private final Lengths lengths;
  private final Known known;
  private final double[] observed;
  private final List<Closure> closures = new ArrayList<>();
  private final List<Azimuths.Bearing> derivedAzimuths = new ArrayList<>();
  private final List<Lengths.Base> derivedLengths = new ArrayList<>();

  Traverses(Rays rays, Azimuths azimuths, Lengths lengths, Known known, double[] observed) {
    this.rays = rays;
    this.azimuths = azimuths;
    this.lengths = lengths;
    this.known = known;
    this.observed = observed;
  }

  List<Closure> closures() {
    int[] measured =
        IntStream.range(0, rays.sides.size())
            .filter(s -> lengths.measured(s) || known.ends(rays.sides.get(s)))
            .toArray();
    Graph loops = graphOf(measured);
    loops.cycles().forEach(cycle -> addLoop(legs(loops, measured, cycle)));
    int[] usable =
        IntStream.range(0, rays.sides.size())
            .filter(s -> lengths.scaled(s) || lengths.triangulated(s))
            .toArray();
    Graph lines = graphOf(usable);
    int[] anchors =
        IntStream.range(0, rays.count())
            .filter(r -> rays.bundle(r) == r && known.position(rays.station(r)))
            .toArray();
    lines.anchoredAt(anchors).lines().forEach(line -> addLine(legs(lines, usable, line.walk())));
    closures.addAll(azimuths.between(derivedAzimuths));
    closures.addAll(lengths.between(derivedLengths, observed));
    return closures;
  }

  private Graph graphOf(int[] sides) {
    return new Graph(
        rays.count(),
        Arrays.stream(sides)
            .mapToObj(s -> new Side(rays.bundle(2 * s), rays.bundle(2 * s + 1)))
            .toList());
  }

  private static int[] legs(Graph graph, int[] sides, Graph.Walk walk) {
    return IntStream.range(0, walk.edges().length)
        .map(i -> 2 * sides[walk.edges()[i]] + (graph.sign(walk, i) > 0 ? 0 : 1))
        .toArray();
  }

  /** A loop within one triangulation says nothing that its triangles and baselines do not. */
  private void addLoop(int[] legs) {
    if (!Arrays.stream(legs).allMatch(r -> lengths.linked(r / 2, legs[0] / 2))
        && !Arrays.stream(legs).allMatch(r -> known.ends(rays.sides.get(r / 2)))) {
      List<LegSum.Leg> route = route(legs, Formulas.ZERO, false);
      Formula angular = Formulas.wrapped(turns(route).add(1, turn(legs[legs.length - 1], legs[0])));
      List<LegSum> sums = sums(route, angular, 1.0 / legs.length);
      closures.add(
          Closure.linear(
              Closure.Figure.TRAVERSE_LOOP, points(legs), List.copyOf(sums), length(sums)));
    }
  }

  private void addLine(int[] legs) {
    boolean scaled = Arrays.stream(legs).allMatch(r -> lengths.scaled(r / 2));
    if (legs.length < 2
        || !(scaled || Arrays.stream(legs).allMatch(r -> lengths.linked(r / 2, legs[0] / 2)))) {
      return;
    }
    int from = rays.station(legs[0]);
    int last = legs[legs.length - 1];
    int to = rays.target(last);
    boolean oriented = azimuths.source(legs[0]) >= 0;
    boolean traverse = Arrays.stream(legs).allMatch(r -> lengths.measured(r / 2));
    Closure.Figure figure =
        !traverse
            ? Closure.Figure.COORDINATE
            : from == to ? Closure.Figure.TRAVERSE_LOOP : Closure.Figure.TRAVERSE;
    List<LegSum.Leg> route = route(legs, oriented ? azimuths.of(legs[0]) : Formulas.ZERO, oriented);
    boolean closesInAngle =
        traverse && oriented && azimuths.source(last ^ 1) != azimuths.source(legs[0]);
    Formula angular =
        closesInAngle
            ? Formulas.wrapped(turns(route).add(Math.PI).add(-1, azimuths.of(last ^ 1)))
            : Formulas.ZERO;
    List<LegSum> sums = sums(route, angular, 1.0 / (legs.length + 1));
    double length = scaled ? length(sums) : Double.NaN;
    if ((oriented && scaled) || from == to) {
      if (scaled) {
        closures.add(
            Closure.linear(
                figure,
                points(legs),
                IntStream.range(0, 2)
                    .mapToObj(
                        axis ->
                            Formulas.difference(sums.get(axis), known.difference(from, to, axis)))
                    .toList(),
                length));
      }
      return;
    }
    Formula swing =
        Formulas.difference(Formulas.azimuth(sums.get(0), sums.get(1)), known.azimuth(from, to));
    Formula span = Formulas.length(sums.get(0), sums.get(1));
    if (oriented) {
      closures.add(Closure.angular(figure, points(legs), swing, 0));
    } else {
      derivedAzimuths.add(
          new Azimuths.Bearing(legs[0], Formulas.difference(Formulas.ZERO, swing), true));
    }
    if (scaled) {
      closures.add(
          Closure.linear(
              figure,
              points(legs),
              List.of(Formulas.difference(span, known.length(from, to))),
              length));
    } else {
      derivedLengths.add(
          new Lengths.Base(
              legs[0] / 2,
              span,
              Formulas.difference(Formulas.log(known.length(from, to)), Formulas.log(span))));
    }
  }

  /** Without any scale, the first leg is given the length 1. */
  private List<LegSum.Leg> route(int[] legs, Formula firstAzimuth, boolean oriented) {
    List<LegSum.Leg> route = new ArrayList<>();
    for (int i = 0; i < legs.length; i++) {
      int side = legs[i] / 2;
      boolean relative = i > 0 && !lengths.measured(side) && lengths.linked(legs[i - 1] / 2, side);
      Formula log =
          relative
              ? lengths.logRatio(legs[i - 1] / 2, side)
              : lengths.scaled(side) ? lengths.log(side) : Formulas.ZERO;
      route.add(
          new LegSum.Leg(
              i == 0 ? firstAzimuth : turn(legs[i - 1], legs[i]),
              log,
              relative,
              i > 0 || oriented));
    }
    return route;
  }

  private Formula turn(int before, int leg) {
    return new Formulas.Sum().add(Math.PI).add(1, rays.angle(before ^ 1, leg));
  }

  private static Formulas.Sum turns(List<LegSum.Leg> route) {
    Formulas.Sum sum = new Formulas.Sum();
    route.forEach(leg -> sum.add(1, leg.turn()));
    return sum;
  }

  private static List<LegSum> sums(List<LegSum.Leg> route, Formula angular, double share) {
    return List.of(
        new LegSum(route, angular, share, Point.EAST),
        new LegSum(route, angular, share, Point.NORTH));
  }

  private double length(List<LegSum> sums) {
    return Arrays.stream(sums.get(0).steps(observed))
        .mapToDouble(s -> Math.hypot(s[0], s[1]))
        .sum();
  }

  private int[] points(int[] legs) {
    return IntStream.concat(
            Arrays.stream(legs).map(rays::station),
            IntStream.of(rays.target(legs[legs.length - 1])))
        .toArray();
  }
}
