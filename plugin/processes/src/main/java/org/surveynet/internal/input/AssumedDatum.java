package org.surveynet.internal.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.surveynet.internal.network.Kind;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;

/**
 * What the reader of an instrument's file has assumed of the datum, as the field given_as shows it.
 */
final class AssumedDatum {
  static final String FIELD = "given_as";

  /** Its value for a point from the list of known points. */
  static final String FROM_CONTROL = "control";

  private final Network network;
  private final Column givenAs;

  private AssumedDatum(Network network, Column givenAs) {
    this.network = network;
    this.givenAs = givenAs;
  }

  static List<Message> of(PointTable points, Network network) {
    return points.layer().has(FIELD)
        ? new AssumedDatum(network, points.layer().column(FIELD)).assumptions()
        : List.of();
  }

  private List<Message> assumptions() {
    List<Integer> fixed = assumed(Kind::usesPlane, p -> p.role() == Role.FIXED);
    List<Integer> datum = assumed(Kind::usesPlane, p -> p.role() == Role.DATUM);
    List<Integer> local = fixed.stream().filter(p -> givenAs.string(p).equals("assumed")).toList();
    List<Integer> held =
        Stream.concat(
                fixed.stream().filter(p -> !local.contains(p)),
                assumed(Kind::usesHeight, p -> p.heightRole() == Role.FIXED).stream())
            .distinct()
            .sorted()
            .toList();
    List<Message> found = new ArrayList<>();
    add(found, "uncovered.local", local);
    add(found, "uncovered.roles", held);
    if (local.isEmpty() && !datum.isEmpty()) {
      add(found, fixed.isEmpty() ? "uncovered.free" : "uncovered.turned_by_circle", datum);
    }
    add(
        found,
        "uncovered.local_heights",
        assumed(Kind::usesHeight, p -> p.heightRole() == Role.DATUM));
    return found;
  }

  /** The points of such a role, observed by such a kind, that come from the field files. */
  private List<Integer> assumed(Predicate<Kind> kind, Predicate<Point> role) {
    return network.observations().stream()
        .filter(o -> kind.test(o.kind()))
        .flatMapToInt(o -> Arrays.stream(o.points()))
        .distinct()
        .filter(
            p ->
                role.test(network.point(p))
                    && !givenAs.isNull(p)
                    && !givenAs.string(p).equals(FROM_CONTROL))
        .boxed()
        .toList();
  }

  private void add(List<Message> found, String key, List<Integer> points) {
    if (!points.isEmpty()) {
      found.add(Message.of(key, Argument.points(points.stream().map(network::id).toList())));
    }
  }
}
