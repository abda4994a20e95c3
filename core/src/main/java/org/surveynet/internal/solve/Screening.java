package org.surveynet.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.network.State;
import org.surveynet.internal.start.Start;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Refusal;
import org.surveynet.internal.text.Words;

/** Sets aside the points that cannot be determined, with their observations, and remembers why. */
final class Screening {
  /** Two points closer than this many metres share a place. */
  private static final double SAME_PLACE = 1e-4;

  /** A point is as good as undetermined if its error passes this share of every sight to it. */
  private static final double USELESS = 0.05;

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
        .forEach(
            node ->
                findings.add(
                    new UndeterminedPoint(
                        Subnetworks.pointOf(node),
                        Subnetworks.isHeight(node),
                        "is tied only to points that are undetermined")));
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
        found.add(new UndeterminedPoint(p, levelling, "has no observations"));
      }
    }
    List<Subnetworks.Part> islands = parts.all.stream().filter(part -> !tied(part)).toList();
    if (islands.size() == parts.all.size() && findings.isEmpty()) {
      throw new Refusal(
          Problem.NO_DATUM,
          "The network has no datum: none of its points ("
              + Words.list(network.points().stream().map(Point::id).toList())
              + ") is both known and observed. Give known points the role fixed or weighted, or"
              + " give some the role datum for a free network.");
    }
    islands.forEach(
        part ->
            found.addAll(
                Subnetworks.findings(
                    part,
                    network,
                    "is on an island that no observation ties to a known "
                        + (Subnetworks.isHeight(part.nodes().get(0)) ? "height" : "point"))));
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
                          ? new UndeterminedPoint(
                              Subnetworks.pointOf(node),
                              false,
                              "has no position; a plan needs a rough one for every point")
                          : lacks.finding(
                              node,
                              start.doubtful(Subnetworks.pointOf(node))
                                  ? "two mirror positions fit them equally; give a rough position"
                                      + " or another observation"
                                  : "they give it no position from the points that are determined;"
                                      + " give a rough position or more observations"))
              .toList());
    }
    List<UndeterminedPoint> found = new ArrayList<>();
    active.stream()
        .filter(i -> network.observation(i).station() != network.observation(i).target())
        .forEach(
            i -> {
              Observation o = network.observation(i);
              for (int other : o.points()) {
                double apart =
                    o.kind().needsSightLength()
                        ? state.length(o.station(), other)
                        : o.is(Kinds.SLOPE)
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
    String reason =
        "is in the same place as "
            + network.id(station + other - loser)
            + ", so "
            + network.describe(observation)
            + " has no direction; merge the two points or correct a position";
    if (network.point(loser).role() == Role.FIXED) {
      throw new Refusal(
          Problem.BAD_VALUE, "The fixed point " + network.id(loser) + " " + reason + ".");
    }
    return new UndeterminedPoint(loser, false, reason);
  }

  /**
   * Finds points whose geometry is so weak that their figures would mean nothing; warns of weak
   * ones.
   */
  void checkStrength(Solution solution, Progress progress) {
    double[] weakness = new double[network.points().size()];
    Arrays.fill(weakness, Double.POSITIVE_INFINITY);
    active.stream()
        .mapToObj(network::observation)
        .filter(o -> o.kind().usesPlane())
        .forEach(
            o -> {
              for (int p : o.points()) {
                int other = p == o.station() ? o.target() : o.station();
                if (weakness[p] > 0) {
                  double length = solution.state().length(p, other);
                  double error =
                      Math.sqrt(
                          solution.relativeCovariance(p, other, Point.EAST, Point.EAST)
                              + solution.relativeCovariance(p, other, Point.NORTH, Point.NORTH));
                  double own = o.kind().angular() ? o.sd() * length : o.sd();
                  weakness[p] =
                      error > 100 * own && network.point(p).role() != Role.FIXED
                          ? Math.min(weakness[p], error / length)
                          : 0;
                }
              }
            });
    int[] weak =
        IntStream.range(0, weakness.length)
            .filter(p -> weakness[p] > 1e-3 && Double.isFinite(weakness[p]))
            .toArray();
    if (weak.length > 0) {
      MissingTies lacks =
          new MissingTies(network, network.observationsByPoint(active), solution.state());
      IntFunction<UndeterminedPoint> why =
          p ->
              lacks.finding(
                  Subnetworks.node(p, false), "they cut at a very flat angle; add one across them");
      Undetermined.throwIfAny(
          Arrays.stream(weak).filter(p -> weakness[p] > USELESS).mapToObj(why).toList());
      progress.warn("Weak geometry: " + describe(Arrays.stream(weak).mapToObj(why).toList()));
    }
  }

  /** The findings as sentences, with the points of one reason together. */
  String describe(List<UndeterminedPoint> found) {
    Map<String, Set<String>> byReason = new LinkedHashMap<>();
    found.forEach(
        f ->
            byReason
                .computeIfAbsent(f.reason(), r -> new LinkedHashSet<>())
                .add(network.id(f.point())));
    return byReason.entrySet().stream()
            .limit(20)
            .map(
                e ->
                    (e.getValue().size() > 1 ? "Each of " : "Point ")
                        + Words.list(e.getValue())
                        + " "
                        + e.getKey()
                        + ".")
            .collect(Collectors.joining(" "))
        + (byReason.size() > 20 ? " And more." : "");
  }
}
