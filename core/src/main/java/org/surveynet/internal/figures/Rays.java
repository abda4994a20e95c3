package org.surveynet.internal.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.Side;
import org.surveynet.internal.sparse.IntList;

/**
 * The angles at the stations. Side s has the rays 2s (from its start) and 2s + 1 (from its end).
 * Rays and direction sets are the nodes of a graph whose edges are the directions and angles; its
 * components are bundles, within which every angle is known.
 */
final class Rays {
  final List<Side> sides;
  private final Map<Long, Integer> sideIndex = new HashMap<>();
  private final Graph graph;
  private final IntList observationOfEdge = new IntList();
  private final Network network;

  Rays(Network network) {
    this.network = network;
    sides = network.sides();
    for (int s = 0; s < sides.size(); s++) {
      sideIndex.put(Side.key(sides.get(s).from(), sides.get(s).to()), s);
    }
    List<Side> edges = new ArrayList<>();
    for (int i = 0; i < network.observations().size(); i++) {
      Observation o = network.observation(i);
      if (o.is(Kinds.DIRECTION) || o.is(Kinds.ANGLE)) {
        edges.add(
            new Side(
                o.is(Kinds.ANGLE) ? ray(o.station(), o.backsight()) : count() + o.set(),
                ray(o.station(), o.target())));
        observationOfEdge.add(i);
      }
    }
    graph = new Graph(count() + network.sets(), edges);
  }

  int count() {
    return 2 * sides.size();
  }

  /** -1 if no side joins the two. */
  int side(int a, int b) {
    return sideIndex.getOrDefault(Side.key(a, b), -1);
  }

  /** Negative if no side joins the two. */
  int ray(int station, int target) {
    int side = side(station, target);
    return side < 0 ? -1 : 2 * side + (sides.get(side).from() == station ? 0 : 1);
  }

  int station(int ray) {
    return ray % 2 == 0 ? sides.get(ray / 2).from() : sides.get(ray / 2).to();
  }

  int target(int ray) {
    return station(ray ^ 1);
  }

  /** A bundle is named by its first ray. */
  int bundle(int ray) {
    return graph.component(ray);
  }

  /** The clockwise angle between two rays of one bundle, give or take whole turns. */
  Formula angle(int from, int to) {
    return sum(graph.path(from, to));
  }

  private Formula sum(Graph.Walk walk) {
    Formulas.Sum sum = new Formulas.Sum();
    for (int i = 0; i < walk.edges().length; i++) {
      sum.add(graph.sign(walk, i), Formulas.observed(observationOfEdge.get(walk.edges()[i])));
    }
    return sum;
  }

  /** Horizons, and angles that were found twice. */
  List<Closure> closures(double[] observed) {
    List<Closure> closures = new ArrayList<>();
    for (Graph.Walk cycle : graph.cycles()) {
      double total = sum(cycle).value(observed);
      boolean horizon =
          Math.abs(total) > Math.PI
              && Arrays.stream(cycle.edges())
                  .allMatch(e -> network.observation(observationOfEdge.get(e)).is(Kinds.ANGLE));
      Graph.Walk walk = total < -Math.PI ? cycle.reversed() : cycle;
      int[] rays =
          Arrays.stream(walk.nodes()).limit(walk.edges().length).filter(n -> n < count()).toArray();
      int[] route =
          IntStream.concat(IntStream.of(station(rays[0])), Arrays.stream(rays).map(this::target))
              .toArray();
      closures.add(
          Closure.angular(
              horizon ? Closure.Figure.HORIZON : Closure.Figure.STATION, route, sum(walk), 0));
    }
    return closures;
  }
}
