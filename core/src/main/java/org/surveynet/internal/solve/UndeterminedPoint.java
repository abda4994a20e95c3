package org.surveynet.internal.solve;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;

/**
 * A point whose position, or whose height, the observations do not determine, and why.
 *
 * @param details what the cause's message needs beside the points
 */
public record UndeterminedPoint(int point, boolean height, Cause cause, List<Object> details) {
  private static final int MOST_CAUSES = 20;

  /** Each has its sentence in the catalogue, as undetermined.NAME. */
  public enum Cause {
    UNOBSERVED,
    TIED_TO_UNDETERMINED,
    ISLAND,
    HEIGHT_ISLAND,
    LOOSE_PART,
    NO_SKETCH,
    SAME_PLACE,
    TOO_FEW,
    TOO_FEW_FOR_HEIGHT,
    DANGER_CIRCLE,
    MIRROR_POSITIONS,
    NO_START,
    FREE_TO_MOVE,
    FLAT_CUT
  }

  static UndeterminedPoint of(int node, Cause cause, Object... details) {
    return new UndeterminedPoint(
        Subnetworks.pointOf(node), Subnetworks.isHeight(node), cause, List.of(details));
  }

  /** A sentence for each cause, with its points together. */
  public static Message describe(Network network, List<UndeterminedPoint> points) {
    Map<UndeterminedPoint, Set<String>> alike = new LinkedHashMap<>();
    points.forEach(
        p ->
            alike
                .computeIfAbsent(
                    new UndeterminedPoint(0, false, p.cause, p.details),
                    key -> new LinkedHashSet<>())
                .add(network.id(p.point)));
    Stream<Message> sentences =
        alike.entrySet().stream().limit(MOST_CAUSES).map(e -> e.getKey().sentence(e.getValue()));
    return Message.sentences(
        Stream.concat(
                sentences,
                Stream.of(Message.of("undetermined.more")).filter(m -> alike.size() > MOST_CAUSES))
            .toList());
  }

  private Message sentence(Set<String> ids) {
    return new Message(
        "undetermined." + cause.name().toLowerCase(Locale.ROOT),
        Stream.concat(Stream.of(Argument.points(ids)), details.stream()).toList());
  }
}
