package org.surveynet.internal.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.Side;
import org.surveynet.internal.sparse.IntList;

/**
 * Carries azimuths from bundle to bundle along the sides: triangles, polygons and azimuth lines.
 */
final class Azimuths {
  /** A ray whose azimuth is known. */
  record Bearing(int ray, Formula azimuth, boolean fixed) {}

  /** The closed triangles, clockwise. */
  final List<int[]> triangles = new ArrayList<>();

  private final Rays rays;
  private final Graph graph;
  private final List<Bearing> known = new ArrayList<>();
  private final Anchors anchors;

  Azimuths(Network network, Rays rays, Known points) {
    this.rays = rays;
    graph =
        new Graph(
            rays.count(),
            IntStream.range(0, rays.sides.size())
                .mapToObj(s -> new Side(rays.bundle(2 * s), rays.bundle(2 * s + 1)))
                .toList());
    for (int s = 0; s < rays.sides.size(); s++) {
      Side side = rays.sides.get(s);
      if (points.ends(side)) {
        known.add(new Bearing(2 * s, points.azimuth(side.from(), side.to()), true));
      }
    }
    for (int i = 0; i < network.observations().size(); i++) {
      Observation o = network.observation(i);
      if (o.is(Kinds.AZIMUTH)) {
        known.add(new Bearing(rays.ray(o.station(), o.target()), Formulas.observed(i), false));
      }
    }
    anchors = anchor(known);
  }

  private Anchors anchor(List<Bearing> bearings) {
    return graph.anchoredAt(bearings.stream().mapToInt(b -> rays.bundle(b.ray())).toArray());
  }

  /** The rays by which a walk leaves its bundles. */
  private int[] legs(Graph.Walk walk) {
    return IntStream.range(0, walk.edges().length)
        .map(i -> 2 * walk.edges()[i] + (graph.sign(walk, i) > 0 ? 0 : 1))
        .toArray();
  }

  /**
   * Adds what the azimuth gains from one ray, along the legs, to another; returns the points
   * passed.
   */
  private int[] carry(int first, int[] legs, int last, Formulas.Sum sum) {
    IntList turning = new IntList();
    int in = first;
    for (int i = 0; i <= legs.length; i++) {
      int out = i < legs.length ? legs[i] : last;
      if (in != out) {
        sum.add(1, rays.angle(in, out));
        turning.add(rays.station(in));
      }
      sum.add(i < legs.length ? Math.PI : 0);
      in = out ^ 1;
    }
    return turning.toArray();
  }

  List<Closure> closures(double[] observed) {
    List<Closure> closures = new ArrayList<>();
    for (Graph.Walk cycle : graph.cycles()) {
      int[] legs = legs(cycle);
      double inside =
          IntStream.range(0, legs.length)
              .mapToDouble(
                  i ->
                      Angles.positive(
                          rays.angle(legs[i] ^ 1, legs[(i + 1) % legs.length]).value(observed)))
              .sum();
      closures.add(loop(inside <= legs.length * Math.PI ? legs : legs(cycle.reversed())));
    }
    closures.addAll(lines(known, anchors, false));
    return closures;
  }

  /**
   * Legs that run anticlockwise, so that the angles from backsight to foresight are the inner ones.
   */
  private Closure loop(int[] legs) {
    Formulas.Sum sum = new Formulas.Sum();
    carry(legs[0], legs, legs[0], sum);
    int[] route =
        IntStream.rangeClosed(0, legs.length)
            .map(i -> rays.station(legs[i % legs.length]))
            .toArray();
    if (legs.length == 3) {
      triangles.add(new int[] {route[0], route[2], route[1]});
    }
    return Closure.angular(
        legs.length == 3 ? Closure.Figure.TRIANGLE : Closure.Figure.POLYGON,
        route,
        sum,
        legs.length);
  }

  /** The conditions between azimuths that follow from known points which do not see each other. */
  List<Closure> between(List<Bearing> derived) {
    return lines(derived, anchor(derived), true);
  }

  private List<Closure> lines(List<Bearing> bearings, Anchors at, boolean derived) {
    List<Closure> closures = new ArrayList<>();
    for (Anchors.Line line : at.lines()) {
      Bearing from = bearings.get(line.from());
      Bearing to = bearings.get(line.to());
      Formulas.Sum sum = new Formulas.Sum().add(1, from.azimuth()).add(-1, to.azimuth());
      int[] turning = carry(from.ray(), legs(line.walk()), to.ray(), sum);
      IntList route = new IntList();
      route.add(
          turning.length > 0 && turning[0] == rays.station(from.ray())
              ? rays.target(from.ray())
              : rays.station(from.ray()));
      Arrays.stream(turning).forEach(route::add);
      int last = route.get(route.size() - 1);
      route.add(last == rays.station(to.ray()) ? rays.target(to.ray()) : rays.station(to.ray()));
      Closure.Figure figure =
          derived
              ? Closure.Figure.COORDINATE
              : turning.length == 1 && from.fixed() && to.fixed()
                  ? Closure.Figure.FIXED_ANGLE
                  : Closure.Figure.AZIMUTH;
      closures.add(Closure.angular(figure, route.toArray(), sum, turning.length));
    }
    return closures;
  }

  /** Which known azimuth is nearest to the ray, or -1 if none can be carried to it. */
  int source(int ray) {
    return anchors.nearest(rays.bundle(ray));
  }

  /** The azimuth of a ray, carried from its source. */
  Formula of(int ray) {
    Bearing from = known.get(source(ray));
    Formulas.Sum sum = new Formulas.Sum().add(1, from.azimuth());
    carry(from.ray(), legs(anchors.walkTo(rays.bundle(ray))), ray, sum);
    return sum;
  }
}
