package org.surveynet.internal.classical;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.surveynet.internal.figures.Figures;
import org.surveynet.internal.figures.Graph;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.Parameters;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.network.Side;
import org.surveynet.internal.network.State;
import org.surveynet.internal.text.Decimals;
import org.surveynet.internal.text.Words;

/**
 * Traverse and levelling networks in the classical stages: azimuths first, then eastings and
 * northings apart with weights 1 / length, and heights on their own.
 */
final class Routes {
  /** How a stage's net of differences is solved. */
  enum Rule {
    SINGLE_ROUTE,
    JUNCTIONS,
    POLYGONS
  }

  private final Network network;
  private final Rule rule;
  private final Sheet sheet;
  private final State state;
  private final List<Side> sides;
  private final Map<Long, Integer> sideIndex = new HashMap<>();

  /** The mean measured length in metres of each leg, by its side. */
  private final Map<Integer, Double> lengths;

  Routes(Network angles, State start, Rule rule, Sheet sheet) {
    network = angles;
    this.rule = rule;
    this.sheet = sheet;
    state = start.copy();
    sides = network.sides();
    sides.forEach(s -> sideIndex.put(Side.key(s.from(), s.to()), sideIndex.size()));
    lengths =
        network.observations().stream()
            .filter(o -> o.is(Kinds.DISTANCE) && !fixed(new Side(o.station(), o.target())))
            .collect(
                Collectors.groupingBy(
                    o -> side(o.station(), o.target()),
                    TreeMap::new,
                    Collectors.averagingDouble(Observation::value)));
  }

  private int side(int a, int b) {
    return sideIndex.getOrDefault(Side.key(a, b), -1);
  }

  private boolean fixed(Side s) {
    return network.point(s.from()).role() == Role.FIXED
        && network.point(s.to()).role() == Role.FIXED;
  }

  private String name(Side s) {
    return network.id(s.from()) + "-" + network.id(s.to());
  }

  State run() {
    for (int s = 0; s < sides.size(); s++) {
      MethodNotApplicable.unless(
          lengths.containsKey(s) || fixed(sides.get(s)),
          "the side " + name(sides.get(s)) + " has no measured length");
    }
    sheet.addMisclosures(Figures.of(network));
    if (!lengths.isEmpty()) {
      coordinates(azimuths());
    }
    heights();
    return state;
  }

  private double[] solve(Differences net, String title) {
    double[] values =
        rule == Rule.POLYGONS
            ? net.byPolygons(title, sheet)
            : new Junctions(net).solve(title, sheet);
    MethodNotApplicable.unless(
        net.links.stream().allMatch(l -> !Double.isNaN(values[l.from()])),
        "a part of it is not tied to a fixed point");
    return values;
  }

  private void requireSingleRoutes(Differences net) {
    BitSet junctions = net.junctions();
    MethodNotApplicable.unless(
        rule != Rule.SINGLE_ROUTE || junctions.isEmpty(),
        "routes meet at " + Words.list(junctions.stream().mapToObj(net.names).toList()));
  }

  /** Each side's azimuth from its start to its end. The last node is north. */
  private double[] azimuths() {
    int north = sides.size();
    Differences net =
        new Differences(north + 1, true, n -> n == north ? "north" : name(sides.get(n)));
    net.known.put(north, 0.0);
    IntStream.range(0, north)
        .filter(s -> fixed(sides.get(s)))
        .forEach(s -> net.known.put(s, state.azimuth(sides.get(s).from(), sides.get(s).to())));
    int[] angular =
        IntStream.range(0, network.observations().size())
            .filter(i -> network.observation(i).kind().angular())
            .toArray();
    double unit =
        Arrays.stream(angular).mapToDouble(i -> network.observation(i).sd()).max().orElse(1);
    for (int i : angular) {
      Observation o = network.observation(i);
      int from = o.backsight() < 0 ? north : side(o.station(), o.backsight());
      int to = side(o.station(), o.target());
      double halfTurns =
          (from != north && sides.get(from).from() != o.station() ? 1 : 0)
              + (sides.get(to).from() != o.station() ? 1 : 0);
      net.links.add(
          new Differences.Link(
              from, to, o.value() + halfTurns * Math.PI, Math.pow(o.sd() / unit, 2)));
    }
    Graph graph = net.graph();
    Set<Integer> oriented =
        net.known.keySet().stream().map(graph::component).collect(Collectors.toSet());
    List<Integer> assumed =
        IntStream.range(0, north)
            .filter(s -> graph.component(s) == s && !oriented.contains(s))
            .boxed()
            .toList();
    assumed.forEach(s -> net.known.put(s, 0.0));
    double[] azimuths = solve(net, "Azimuths");
    listCorrections("Angles", angular, net, azimuths);
    assumed.forEach(
        root ->
            swing(
                azimuths,
                IntStream.range(0, north).filter(s -> graph.component(s) == root).toArray()));
    return azimuths;
  }

  /**
   * Turns a traverse without orientation so that its closing line runs to its second fixed point.
   */
  private void swing(double[] azimuths, int[] legs) {
    Graph graph =
        new Graph(network.points().size(), Arrays.stream(legs).mapToObj(sides::get).toList());
    int[] ends =
        Arrays.stream(legs)
            .flatMap(s -> IntStream.of(sides.get(s).from(), sides.get(s).to()))
            .distinct()
            .filter(p -> network.point(p).role() == Role.FIXED)
            .toArray();
    MethodNotApplicable.unless(
        ends.length > 1, "no azimuth can be carried to the side " + name(sides.get(legs[0])));
    Graph.Walk walk = graph.path(ends[0], ends[ends.length - 1]);
    double[] sum = new double[2];
    for (int i = 0; i < walk.edges().length; i++) {
      int leg = legs[walk.edges()[i]];
      sum[0] += graph.sign(walk, i) * increment(leg, azimuths, Point.EAST);
      sum[1] += graph.sign(walk, i) * increment(leg, azimuths, Point.NORTH);
    }
    double turn = state.azimuth(walk.first(), walk.last()) - Math.atan2(sum[0], sum[1]);
    Arrays.stream(legs).forEach(s -> azimuths[s] += turn);
    sheet
        .section(
            "Orientation from the closing line",
            "Closing line",
            "Assumed azimuth",
            "Known azimuth",
            "Turn")
        .add(
            name(new Side(walk.first(), walk.last())),
            sheet.value(Math.atan2(sum[0], sum[1]), true),
            sheet.value(state.azimuth(walk.first(), walk.last()), true),
            sheet.value(turn, true));
  }

  private double increment(int leg, double[] azimuths, int axis) {
    return lengths.getOrDefault(leg, 0.0)
        * (axis == Point.EAST ? Math.sin(azimuths[leg]) : Math.cos(azimuths[leg]));
  }

  private void coordinates(double[] azimuths) {
    for (int axis : new int[] {Point.EAST, Point.NORTH}) {
      Differences net = netOfPoints(axis);
      lengths.forEach(
          (leg, length) ->
              net.links.add(
                  new Differences.Link(
                      sides.get(leg).from(),
                      sides.get(leg).to(),
                      increment(leg, azimuths, axis),
                      length / 1000)));
      store(net, axis, axis == Point.EAST ? "Eastings" : "Northings");
    }
    Sheet.Section section =
        sheet.section(
            "Legs",
            "Leg",
            "Azimuth",
            "Length",
            "East step",
            "East correction",
            "North step",
            "North correction");
    lengths.forEach(
        (leg, length) -> {
          Side s = sides.get(leg);
          double de = increment(leg, azimuths, Point.EAST);
          double dn = increment(leg, azimuths, Point.NORTH);
          section.add(
              name(s),
              sheet.value(azimuths[leg], true),
              sheet.value(length, false),
              sheet.value(de, false),
              sheet.small(state.east(s.to()) - state.east(s.from()) - de, false),
              sheet.value(dn, false),
              sheet.small(state.north(s.to()) - state.north(s.from()) - dn, false));
        });
  }

  private void heights() {
    int[] levelled =
        IntStream.range(0, network.observations().size())
            .filter(i -> network.observation(i).is(Kinds.DH))
            .toArray();
    Differences net = netOfPoints(Point.HEIGHT);
    Arrays.stream(levelled)
        .mapToObj(network::observation)
        .forEach(
            o ->
                net.links.add(
                    new Differences.Link(
                        o.station(), o.target(), o.value(), Math.pow(1000 * o.sd(), 2))));
    listCorrections("Height differences", levelled, net, store(net, Point.HEIGHT, "Heights"));
  }

  private Differences netOfPoints(int axis) {
    Differences net = new Differences(network.points().size(), false, network::id);
    IntStream.range(0, net.nodes)
        .filter(
            p ->
                network.point(p).roleOf(axis) == Role.FIXED
                    && !Double.isNaN(network.point(p).coordinate(axis)))
        .forEach(p -> net.known.put(p, network.point(p).coordinate(axis)));
    return net;
  }

  private double[] store(Differences net, int axis, String title) {
    requireSingleRoutes(net);
    double[] values = solve(net, title);
    IntStream.range(0, net.nodes)
        .filter(p -> !Double.isNaN(values[p]))
        .forEach(p -> state.set(Parameters.coordinate(p, axis), values[p]));
    return values;
  }

  private void listCorrections(String title, int[] observations, Differences net, double[] values) {
    Sheet.Section section =
        sheet.section(title, "Observation", "Observed", "Cofactor", "Correction", "Adjusted");
    for (int k = 0; k < observations.length; k++) {
      Differences.Link link = net.links.get(k);
      double raw = values[link.to()] - values[link.from()] - link.value();
      double v = net.angular ? Angles.wrap(raw) : raw;
      double observed = network.observation(observations[k]).value();
      section.add(
          network.name(observations[k]).toString(),
          sheet.value(observed, net.angular),
          Decimals.fixed(link.cofactor(), 3),
          sheet.small(v, net.angular),
          sheet.value(observed + v, net.angular));
    }
  }
}
