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
import org.surveynet.internal.network.Point;
import org.surveynet.internal.network.Side;

/** Loops and lines of height differences, levelled or trigonometric. */
final class Levels {
  private final List<Side> legs = new ArrayList<>();
  private final List<Formula> rises = new ArrayList<>();
  private final List<Double> lengths = new ArrayList<>();

  Levels(Network network) {
    Map<Integer, Integer> zeniths = zenithOfEachLength(network);
    for (int i = 0; i < network.observations().size(); i++) {
      Observation o = network.observation(i);
      Integer zenith = zeniths.get(i);
      if (o.is(Kinds.DH)) {
        add(o, Formulas.observed(i), o.levelled());
      } else if (zenith != null) {
        Formula rise =
            o.is(Kinds.SLOPE)
                ? Formulas.timesCos(Formulas.observed(i), Formulas.observed(zenith))
                : Formulas.overTan(Formulas.observed(i), Formulas.observed(zenith));
        add(
            o,
            new Formulas.Sum().add(1, rise).add(-network.observation(zenith).mounting().rise()),
            Double.NaN);
      }
    }
  }

  private void add(Observation o, Formula rise, double length) {
    legs.add(new Side(o.station(), o.target()));
    rises.add(rise);
    lengths.add(length);
  }

  /** Pairs each zenith angle with one distance of the same sight; by the distance's index. */
  static Map<Integer, Integer> zenithOfEachLength(Network network) {
    Map<Side, List<Integer>> unpaired = new HashMap<>();
    IntStream.range(0, network.observations().size())
        .filter(i -> network.observation(i).is(Kinds.ZENITH))
        .forEach(
            i ->
                unpaired
                    .computeIfAbsent(
                        new Side(network.observation(i).station(), network.observation(i).target()),
                        k -> new ArrayList<>())
                    .add(i));
    Map<Integer, Integer> pairs = new HashMap<>();
    for (int i = 0; i < network.observations().size() && !unpaired.isEmpty(); i++) {
      Observation o = network.observation(i);
      List<Integer> open = unpaired.getOrDefault(new Side(o.station(), o.target()), List.of());
      for (int k = 0; k < open.size(); k++) {
        if (o.is(Kinds.DISTANCE)
            || (o.is(Kinds.SLOPE)
                && Math.abs(
                        network.observation(open.get(k)).mounting().rise() - o.mounting().rise())
                    < 1e-6)) {
          pairs.put(i, open.remove(k));
          break;
        }
      }
    }
    return pairs;
  }

  List<Closure> closures(int points, Known known) {
    Graph graph = new Graph(points, legs);
    List<Closure> closures = new ArrayList<>();
    for (Graph.Walk cycle : graph.cycles()) {
      int forwards = IntStream.range(0, cycle.edges().length).map(i -> graph.sign(cycle, i)).sum();
      closures.add(
          closure(
              Closure.Figure.LEVEL_LOOP,
              graph,
              forwards < 0 ? cycle.reversed() : cycle,
              Formulas.ZERO));
    }
    for (Anchors.Line line :
        graph
            .anchoredAt(
                IntStream.range(0, points).filter(p -> known.has(p, Point.HEIGHT)).toArray())
            .lines()) {
      closures.add(
          closure(
              Closure.Figure.LEVEL_LINE,
              graph,
              line.walk(),
              known.difference(line.walk().first(), line.walk().last(), Point.HEIGHT)));
    }
    return closures;
  }

  private Closure closure(Closure.Figure figure, Graph graph, Graph.Walk walk, Formula expected) {
    Formulas.Sum sum = new Formulas.Sum().add(-1, expected);
    IntStream.range(0, walk.edges().length)
        .forEach(i -> sum.add(graph.sign(walk, i), rises.get(walk.edges()[i])));
    return Closure.linear(
        figure,
        walk.nodes(),
        List.of(sum),
        Arrays.stream(walk.edges()).mapToDouble(lengths::get).sum());
  }
}
