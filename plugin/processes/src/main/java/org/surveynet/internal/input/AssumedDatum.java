package org.surveynet.internal.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.surveynet.internal.network.Kind;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;

/**
 * What the reader of an instrument's file has assumed of the datum, as the field given_as shows it.
 */
final class AssumedDatum {
  static final String FIELD = "given_as";

  /** The same for the height, where known points have made the two differ. */
  static final String OF_HEIGHT = "h_given_as";

  /** Its value for a point from the list of known points. */
  static final String FROM_CONTROL = "control";

  private final Network network;
  private final Column givenAs;
  private final Column heightGivenAs;

  private AssumedDatum(Network network, Layer layer) {
    this.network = network;
    givenAs = layer.column(FIELD);
    heightGivenAs = layer.has(OF_HEIGHT) ? layer.column(OF_HEIGHT) : givenAs;
  }

  static List<Message> of(PointTable points, Network network) {
    return points.layer().has(FIELD)
        ? new AssumedDatum(network, points.layer()).assumptions()
        : List.of();
  }

  private List<Message> assumptions() {
    List<Integer> fixed = assumed(givenAs, Kind::usesPlane, p -> p.role() == Role.FIXED);
    List<Integer> datum = assumed(givenAs, Kind::usesPlane, p -> p.role() == Role.DATUM);
    List<Integer> local = fixed.stream().filter(p -> givenAs.string(p).equals("assumed")).toList();
    List<Integer> held = fixed.stream().filter(p -> !local.contains(p)).toList();
    List<Message> found = new ArrayList<>();
    add(found, "uncovered.local", local);
    add(found, "uncovered.roles", held);
    add(
        found,
        "uncovered.held_heights",
        assumed(heightGivenAs, Kind::usesHeight, p -> p.heightRole() == Role.FIXED).stream()
            .filter(p -> !held.contains(p))
            .toList());
    if (local.isEmpty() && !datum.isEmpty()) {
      add(
          found,
          network.points().stream().noneMatch(p -> p.role() == Role.FIXED)
              ? "uncovered.free"
              : "uncovered.turned_by_circle",
          datum);
    }
    add(
        found,
        "uncovered.local_heights",
        assumed(heightGivenAs, Kind::usesHeight, p -> p.heightRole() == Role.DATUM));
    return found;
  }

  /** The points of such a role, observed by such a kind, that come from the field files. */
  private List<Integer> assumed(Column source, Predicate<Kind> kind, Predicate<Point> role) {
    return network.observations().stream()
        .filter(o -> kind.test(o.kind()))
        .flatMapToInt(o -> Arrays.stream(o.points()))
        .distinct()
        .filter(
            p ->
                role.test(network.point(p))
                    && !source.isNull(p)
                    && !source.string(p).equals(FROM_CONTROL))
        .boxed()
        .toList();
  }

  private void add(List<Message> found, String key, List<Integer> points) {
    if (!points.isEmpty()) {
      found.add(Message.of(key, Argument.points(points.stream().map(network::id).toList())));
    }
  }

  /** Whether the heights start from 0 for want of a known one. */
  static boolean hasLocalHeights(PointTable points) {
    return points.layer().has(FIELD)
        && points.points().stream().anyMatch(p -> p.heightRole() == Role.DATUM && p.height() == 0);
  }
}
