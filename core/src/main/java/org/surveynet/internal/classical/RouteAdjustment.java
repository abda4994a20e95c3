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
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;

/**
 * Traverse and levelling networks in the classical stages: azimuths first, then eastings and
 * northings apart with weights 1 / length, and heights on their own.
 */
final class RouteAdjustment {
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
  private final Map<Integer, Double> lengths = new TreeMap<>();

  private RouteAdjustment(Network angles, State state, Rule rule, Sheet sheet) {
    network = angles;
    this.state = state;
    this.rule = rule;
    this.sheet = sheet;
    sides = network.sides();
  }

  static State adjust(Network angles, State start, Rule rule, Sheet sheet) {
    return new RouteAdjustment(angles, start.copy(), rule, sheet).run();
  }

  private void findLegs() {
    sides.forEach(s -> sideIndex.put(Side.key(s.from(), s.to()), sideIndex.size()));
    lengths.putAll(
        network.observations().stream()
            .filter(o -> o.is(Kinds.DISTANCE) && !fixed(new Side(o.station(), o.target())))
            .collect(
                Collectors.groupingBy(
                    o -> side(o.station(), o.target()),
                    Collectors.averagingDouble(Observation::value))));
  }

  private int side(int a, int b) {
    return sideIndex.getOrDefault(Side.key(a, b), -1);
  }

  private boolean fixed(Side s) {
    return network.point(s.from()).role() == Role.FIXED
        && network.point(s.to()).role() == Role.FIXED;
  }

  private Message name(Side s) {
    return Message.of("verbatim", network.route(s.from(), s.to()));
  }

  private State run() {
    findLegs();
    for (int s = 0; s < sides.size(); s++) {
      MethodNotApplicable.unless(
          lengths.containsKey(s) || fixed(sides.get(s)),
          "unsuited.side_not_measured",
          name(sides.get(s)));
    }
    sheet.addMisclosures(Figures.of(network));
    if (!lengths.isEmpty()) {
      coordinates(azimuths());
    }
    heights();
    return state;
  }

  private double[] solve(DifferenceNetwork net, String title) {
    double[] values =
        rule == Rule.POLYGONS
            ? net.byPolygons(title, sheet)
            : JunctionMethod.solve(net, title, sheet);
    MethodNotApplicable.unless(
        net.links.stream().allMatch(l -> !Double.isNaN(values[l.from()])),
        "unsuited.part_not_tied");
    return values;
  }

  private void requireSingleRoutes(DifferenceNetwork net) {
    BitSet junctions = net.junctions();
    MethodNotApplicable.unless(
        rule != Rule.SINGLE_ROUTE || junctions.isEmpty(),
        "unsuited.routes_meet",
        Argument.list(junctions.stream().mapToObj(net.names).toList()));
  }

  /** Each side's azimuth from its start to its end. The last node is north. */
  private double[] azimuths() {
    int north = sides.size();
    DifferenceNetwork net =
        new DifferenceNetwork(
            north + 1,
            true,
            n -> n == north ? Message.of("sheet.north_direction") : name(sides.get(n)));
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
          new DifferenceNetwork.Link(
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
    double[] azimuths = solve(net, "sheet.azimuths");
    listCorrections("sheet.angles", angular, net, azimuths);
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
    MethodNotApplicable.unless(ends.length > 1, "unsuited.no_azimuth", name(sides.get(legs[0])));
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
            "sheet.orientation_from_the_closing_line",
            "sheet.closing_line",
            "sheet.assumed_azimuth",
            "sheet.known_azimuth",
            "sheet.turn")
        .add(
            SheetCell.side(network, new Side(walk.first(), walk.last())),
            SheetCell.angle(Math.atan2(sum[0], sum[1])),
            SheetCell.angle(state.azimuth(walk.first(), walk.last())),
            SheetCell.angle(turn));
  }

  private double increment(int leg, double[] azimuths, int axis) {
    return lengths.getOrDefault(leg, 0.0)
        * (axis == Point.EAST ? Math.sin(azimuths[leg]) : Math.cos(azimuths[leg]));
  }

  private void coordinates(double[] azimuths) {
    for (int axis : new int[] {Point.EAST, Point.NORTH}) {
      DifferenceNetwork net = netOfPoints(axis);
      lengths.forEach(
          (leg, length) ->
              net.links.add(
                  new DifferenceNetwork.Link(
                      sides.get(leg).from(),
                      sides.get(leg).to(),
                      increment(leg, azimuths, axis),
                      length / 1000)));
      store(net, axis, axis == Point.EAST ? "sheet.eastings" : "sheet.northings");
    }
    Sheet.Section section =
        sheet.section(
            "sheet.legs",
            "sheet.leg",
            "sheet.azimuth",
            "sheet.length",
            "sheet.east_step",
            "sheet.east_correction",
            "sheet.north_step",
            "sheet.north_correction");
    lengths.forEach(
        (leg, length) -> {
          Side s = sides.get(leg);
          double de = increment(leg, azimuths, Point.EAST);
          double dn = increment(leg, azimuths, Point.NORTH);
          section.add(
              SheetCell.side(network, s),
              SheetCell.angle(azimuths[leg]),
              SheetCell.length(length),
              SheetCell.length(de),
              SheetCell.correction(state.east(s.to()) - state.east(s.from()) - de, false),
              SheetCell.length(dn),
              SheetCell.correction(state.north(s.to()) - state.north(s.from()) - dn, false));
        });
  }

  private void heights() {
    int[] levelled =
        IntStream.range(0, network.observations().size())
            .filter(i -> network.observation(i).is(Kinds.DH))
            .toArray();
    DifferenceNetwork net = netOfPoints(Point.HEIGHT);
    Arrays.stream(levelled)
        .mapToObj(network::observation)
        .forEach(
            o ->
                net.links.add(
                    new DifferenceNetwork.Link(
                        o.station(), o.target(), o.value(), Math.pow(1000 * o.sd(), 2))));
    listCorrections(
        "sheet.height_differences", levelled, net, store(net, Point.HEIGHT, "sheet.heights"));
  }

  private DifferenceNetwork netOfPoints(int axis) {
    DifferenceNetwork net =
        new DifferenceNetwork(
            network.points().size(),
            false,
            p -> Message.of("verbatim", Argument.point(network.id(p))));
    IntStream.range(0, net.nodes)
        .filter(
            p ->
                network.point(p).roleOf(axis) == Role.FIXED
                    && !Double.isNaN(network.point(p).coordinate(axis)))
        .forEach(p -> net.known.put(p, network.point(p).coordinate(axis)));
    return net;
  }

  private double[] store(DifferenceNetwork net, int axis, String title) {
    requireSingleRoutes(net);
    double[] values = solve(net, title);
    IntStream.range(0, net.nodes)
        .filter(p -> !Double.isNaN(values[p]))
        .forEach(p -> state.set(Parameters.coordinate(p, axis), values[p]));
    return values;
  }

  private void listCorrections(
      String title, int[] observations, DifferenceNetwork net, double[] values) {
    Sheet.Section section =
        sheet.section(
            title,
            "sheet.observation",
            "sheet.observed",
            "sheet.cofactor",
            "sheet.correction",
            "sheet.adjusted");
    for (int k = 0; k < observations.length; k++) {
      DifferenceNetwork.Link link = net.links.get(k);
      double raw = values[link.to()] - values[link.from()] - link.value();
      double v = net.angular ? Angles.wrap(raw) : raw;
      double observed = network.observation(observations[k]).value();
      section.add(
          SheetCell.label(network.name(observations[k])),
          SheetCell.value(observed, net.angular),
          SheetCell.factor(link.cofactor(), 3),
          SheetCell.correction(v, net.angular),
          SheetCell.value(observed + v, net.angular));
    }
  }
}
