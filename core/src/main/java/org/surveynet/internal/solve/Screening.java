package org.surveynet.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.network.Sensor;
import org.surveynet.internal.network.State;
import org.surveynet.internal.solve.UndeterminedPoint.Cause;
import org.surveynet.internal.start.Start;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Refusal;

/** Sets aside the points that cannot be determined, with their observations, and remembers why. */
final class Screening {
  /** Two points closer than this many metres share a place. */
  private static final double SAME_PLACE = 1e-4;

  final BitSet active;
  final List<UndeterminedPoint> findings = new ArrayList<>();
  private final BitSet excluded = new BitSet();
  private final Network network;

  Screening(Network network) {
    this.network = network;
    active = network.allObservations();
  }

  void exclude(List<UndeterminedPoint> found) {
    found.stream()
        .filter(f -> !excluded.get(Subnetworks.node(f.point(), f.height())))
        .forEach(
            f -> {
              excluded.set(Subnetworks.node(f.point(), f.height()));
              findings.add(f);
            });
    int before = findings.size();
    BitSet orphans = new BitSet();
    active.stream()
        .boxed()
        .toList()
        .forEach(
            i ->
                Subnetworks.forEachNode(
                    network.observation(i),
                    node -> {
                      if (excluded.get(node)) {
                        active.clear(i);
                        Subnetworks.forEachNode(network.observation(i), orphans::set);
                      }
                    }));
    active.stream().forEach(i -> Subnetworks.forEachNode(network.observation(i), orphans::clear));
    orphans.stream()
        .filter(node -> !excluded.get(node) && Subnetworks.role(network, node) != Role.FIXED)
        .forEach(node -> findings.add(UndeterminedPoint.of(node, Cause.TIED_TO_UNDETERMINED)));
    findings
        .subList(before, findings.size())
        .forEach(f -> excluded.set(Subnetworks.node(f.point(), f.height())));
  }

  /** Finds points with no observation, and parts that are tied to no known point. */
  void checkTies(Subnetworks parts) {
    List<UndeterminedPoint> found = new ArrayList<>();
    boolean levelling = network.observations().stream().noneMatch(o -> o.kind().usesPlane());
    for (int p = 0; p < network.points().size(); p++) {
      Point point = network.point(p);
      boolean unseen =
          parts.of(Subnetworks.node(p, false)) < 0 && parts.of(Subnetworks.node(p, true)) < 0;
      boolean handled =
          excluded.get(Subnetworks.node(p, false)) || excluded.get(Subnetworks.node(p, true));
      if (unseen && !handled && point.role() != Role.FIXED && point.heightRole() != Role.FIXED) {
        found.add(UndeterminedPoint.of(Subnetworks.node(p, levelling), Cause.UNOBSERVED));
      }
    }
    List<Subnetworks.Part> islands = parts.all.stream().filter(part -> !tied(part)).toList();
    if (islands.size() == parts.all.size() && findings.isEmpty()) {
      throw Refusal.of(
          Problem.NO_DATUM,
          "datum.none",
          Argument.points(network.points().stream().map(Point::id).toList()));
    }
    islands.forEach(
        part ->
            found.addAll(
                Subnetworks.findings(
                    part,
                    network,
                    Subnetworks.isHeight(part.nodes().get(0))
                        ? Cause.HEIGHT_ISLAND
                        : Cause.ISLAND)));
    Undetermined.throwIfAny(found);
  }

  private boolean tied(Subnetworks.Part part) {
    return Arrays.stream(part.nodes().toArray())
            .anyMatch(node -> Subnetworks.role(network, node) != Role.NEW)
        || Arrays.stream(part.observations().toArray())
            .anyMatch(i -> network.observation(i).kind().isCoordinate());
  }

  /** Finds points without start values, and pairs that are sighted although they share a place. */
  void checkStart(Subnetworks parts, Start start) {
    State state = start.state();
    int[] missing =
        IntStream.range(0, 2 * network.points().size())
            .filter(
                node ->
                    parts.of(node) >= 0
                        && (Subnetworks.isHeight(node)
                            ? Double.isNaN(state.height(Subnetworks.pointOf(node)))
                            : !state.hasPosition(Subnetworks.pointOf(node))))
            .toArray();
    if (missing.length > 0) {
      MissingTies lacks = new MissingTies(network, network.observationsByPoint(active), state);
      boolean measured = network.measured();
      int[] first =
          Arrays.stream(missing)
              .filter(
                  node ->
                      !Subnetworks.isHeight(node)
                          || state.hasPosition(Subnetworks.pointOf(node))
                          || parts.of(node - 1) < 0)
              .toArray();
      throw new Undetermined(
          Arrays.stream(first)
              .mapToObj(
                  node ->
                      !measured
                          ? UndeterminedPoint.of(
                              Subnetworks.node(Subnetworks.pointOf(node), false), Cause.NO_SKETCH)
                          : lacks.finding(
                              node,
                              start.doubtful(Subnetworks.pointOf(node))
                                  ? Cause.MIRROR_POSITIONS
                                  : Cause.NO_START))
              .toList());
    }
    List<UndeterminedPoint> found = new ArrayList<>();
    active.stream()
        .filter(i -> !network.observation(i).kind().isCoordinate())
        .forEach(
            i -> {
              Observation o = network.observation(i);
              for (int other : o.points()) {
                double apart =
                    o.kind().needsSightLength()
                        ? state.length(o.station(), other)
                        : o.kind().sensor() == Sensor.DISTANCE
                            ? Math.hypot(
                                state.length(o.station(), other),
                                state.height(other)
                                    - state.height(o.station())
                                    + o.mounting().rise())
                            : 1;
                if (other != o.station() && apart < SAME_PLACE) {
                  found.add(samePlace(i, o.station(), other));
                }
              }
            });
    Undetermined.throwIfAny(found);
  }

  private UndeterminedPoint samePlace(int observation, int station, int other) {
    int loser = network.point(other).role() == Role.FIXED ? station : other;
    Argument partner = Argument.point(network.id(station + other - loser));
    if (network.point(loser).role() == Role.FIXED) {
      throw Refusal.of(
          Problem.BAD_VALUE,
          "datum.same_place",
          Argument.point(network.id(loser)),
          partner,
          network.describe(observation));
    }
    return UndeterminedPoint.of(
        Subnetworks.node(loser, false), Cause.SAME_PLACE, partner, network.describe(observation));
  }
}
