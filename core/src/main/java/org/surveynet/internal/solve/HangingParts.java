package org.surveynet.internal.solve;

import java.util.Arrays;
import java.util.List;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.network.State;

/**
 * The parts that no fixed position holds, and that hang on weighted points. A step may turn such a
 * part far. As a linear step that would stretch it too, which its precise observations do not
 * allow; so the turn is made exact.
 */
record HangingParts(List<int[]> parts) {
  static HangingParts of(PreparedNetwork model) {
    Network network = model.network;
    return new HangingParts(
        !network.kinds().contains(Kinds.COORDINATE.get(Point.EAST))
            ? List.of()
            : model.parts.all.stream()
                .map(
                    part ->
                        Arrays.stream(part.nodes().toArray())
                            .filter(node -> !Subnetworks.isHeight(node))
                            .map(Subnetworks::pointOf)
                            .toArray())
                .filter(
                    points ->
                        points.length > 1
                            && Arrays.stream(points)
                                .noneMatch(p -> network.point(p).role() == Role.FIXED))
                .toList());
  }

  /** Replaces the linear turn of each part from one state to the next by a true one. */
  void turnExactly(State before, State after) {
    for (int[] points : parts) {
      double east = Arrays.stream(points).mapToDouble(before::east).average().orElse(0);
      double north = Arrays.stream(points).mapToDouble(before::north).average().orElse(0);
      double moment = 0;
      double inertia = 0;
      for (int p : points) {
        double e = before.east(p) - east;
        double n = before.north(p) - north;
        moment += n * (after.east(p) - before.east(p)) - e * (after.north(p) - before.north(p));
        inertia += e * e + n * n;
      }
      double turn = inertia > 0 ? moment / inertia : 0;
      double along = Math.sin(turn) - turn;
      double inwards = Math.cos(turn) - 1;
      for (int p : points) {
        double e = before.east(p) - east;
        double n = before.north(p) - north;
        after.place(
            p, after.east(p) + along * n + inwards * e, after.north(p) - along * e + inwards * n);
      }
    }
  }
}
