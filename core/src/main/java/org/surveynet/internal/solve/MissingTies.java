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
import org.surveynet.internal.text.Words;

/** Says in words what an undetermined point has and what it lacks. */
final class MissingTies {
  private final Network network;
  private final Buckets byPoint;
  private final State state;

  MissingTies(Network network, Buckets byPoint, State state) {
    this.network = network;
    this.byPoint = byPoint;
    this.state = state;
  }

  /** The finding for a node; the fallback is the reason where no simpler one applies. */
  UndeterminedPoint finding(int node, String fallback) {
    int point = Subnetworks.pointOf(node);
    boolean height = Subnetworks.isHeight(node);
    List<Observation> own =
        Arrays.stream(byPoint.of(point))
            .mapToObj(network::observation)
            .filter(o -> height ? o.kind().usesHeight() : o.kind().usesPlane())
            .toList();
    String has =
        own.stream()
            .collect(
                Collectors.groupingBy(o -> o.kind().name(), TreeMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .map(e -> Words.count(e.getValue(), e.getKey()))
            .collect(Collectors.joining(" and "));
    long sets =
        own.stream()
            .filter(o -> o.set() >= 0 && o.station() == point)
            .map(Observation::set)
            .distinct()
            .count();
    String reason;
    if (height) {
      reason =
          "has "
              + has
              + ", too little for a height; add a levelled difference or a zenith angle, or give a"
              + " rough height";
    } else if (own.size() - sets < 2) {
      reason =
          "has only "
              + has
              + "; a position needs two independent observations, such as a direction and a"
              + " distance to it";
    } else {
      reason =
          onDangerCircle(point, own)
              ? "is a resection on the danger circle through its targets; add a distance or a"
                  + " target off that circle"
              : "has " + has + " but " + fallback;
    }
    return new UndeterminedPoint(point, height, reason);
  }

  /**
   * A station with only its own sights is on the circle if it sees a, b as the third target does.
   */
  boolean onDangerCircle(int point, List<Observation> own) {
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
