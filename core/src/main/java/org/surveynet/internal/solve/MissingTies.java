package org.surveynet.internal.solve;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.State;
import org.surveynet.internal.sparse.Buckets;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;

/** Finds what an undetermined point has and what it lacks. */
final class MissingTies {
  private final Network network;
  private final Buckets byPoint;
  private final State state;

  MissingTies(Network network, Buckets byPoint, State state) {
    this.network = network;
    this.byPoint = byPoint;
    this.state = state;
  }

  /** The finding for a node; the fallback is the cause where no simpler one applies. */
  UndeterminedPoint finding(int node, UndeterminedPoint.Cause fallback) {
    int point = Subnetworks.pointOf(node);
    boolean height = Subnetworks.isHeight(node);
    List<Observation> own =
        Arrays.stream(byPoint.of(point))
            .mapToObj(network::observation)
            .filter(o -> height ? o.kind().usesHeight() : o.kind().usesPlane())
            .toList();
    Argument has =
        Argument.and(
            own.stream()
                .collect(
                    Collectors.groupingBy(o -> o.kind().name(), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(
                    same ->
                        Message.of(
                            "undetermined.count",
                            same.size() / (same.get(0).kind().isVector() ? 3 : 1),
                            same.get(0).kind().label()))
                .toList());
    long sets =
        own.stream()
            .filter(o -> o.set() >= 0 && o.station() == point)
            .map(Observation::set)
            .distinct()
            .count();
    return UndeterminedPoint.of(
        node,
        height
            ? UndeterminedPoint.Cause.TOO_FEW_FOR_HEIGHT
            : own.size() - sets < 2
                ? UndeterminedPoint.Cause.TOO_FEW
                : onDangerCircle(point, own) ? UndeterminedPoint.Cause.DANGER_CIRCLE : fallback,
        has);
  }

  /**
   * A station with only its own sights is on the circle if it sees a, b as the third target does.
   */
  private boolean onDangerCircle(int point, List<Observation> own) {
    if (!own.stream()
        .allMatch(o -> o.station() == point && (o.is(Kinds.DIRECTION) || o.is(Kinds.ANGLE)))) {
      return false;
    }
    int[] targets =
        own.stream()
            .flatMapToInt(o -> Arrays.stream(o.points()))
            .filter(p -> p != point)
            .distinct()
            .toArray();
    if (targets.length < 3) {
      return false;
    }
    Observation first = own.get(0);
    Observation second = own.get(1);
    int a = first.is(Kinds.ANGLE) ? first.backsight() : first.target();
    int b = first.is(Kinds.ANGLE) ? first.target() : second.target();
    double measured = first.is(Kinds.ANGLE) ? first.value() : second.value() - first.value();
    double seen =
        Double.isNaN(measured) ? state.azimuth(point, b) - state.azimuth(point, a) : measured;
    return Arrays.stream(targets)
        .filter(c -> c != a && c != b)
        .allMatch(c -> Math.abs(Math.sin(state.azimuth(c, b) - state.azimuth(c, a) - seen)) < 0.02);
  }
}
