package org.surveynet.internal.figures;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.network.Side;
import org.surveynet.internal.network.State;

/** The coordinates that are known: constants for fixed points, observations for weighted ones. */
final class Known {
  private final Map<Integer, Formula> coordinates = new HashMap<>();

  Known(Network network) {
    for (int i = 0; i < 3 * network.points().size(); i++) {
      Point point = network.point(i / 3);
      if (point.roleOf(i % 3) == Role.FIXED && !Double.isNaN(point.coordinate(i % 3))) {
        coordinates.put(i, Formulas.constant(point.coordinate(i % 3)));
      }
    }
    for (int i = 0; i < network.observations().size(); i++) {
      Observation o = network.observation(i);
      if (o.kind().isCoordinate()) {
        coordinates.putIfAbsent(State.index(o.station(), o.kind().axis()), Formulas.observed(i));
      }
    }
  }

  boolean has(int point, int axis) {
    return coordinates.containsKey(State.index(point, axis));
  }

  boolean position(int point) {
    return has(point, Point.EAST) && has(point, Point.NORTH);
  }

  boolean ends(Side side) {
    return position(side.from()) && position(side.to());
  }

  Formula difference(int from, int to, int axis) {
    return Formulas.difference(
        requireNonNull(coordinates.get(State.index(to, axis))),
        requireNonNull(coordinates.get(State.index(from, axis))));
  }

  Formula azimuth(int from, int to) {
    return Formulas.azimuth(difference(from, to, Point.EAST), difference(from, to, Point.NORTH));
  }

  Formula length(int from, int to) {
    return Formulas.length(difference(from, to, Point.EAST), difference(from, to, Point.NORTH));
  }
}
