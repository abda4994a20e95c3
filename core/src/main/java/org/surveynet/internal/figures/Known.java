package org.surveynet.internal.figures;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.Parameters;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.network.Side;

/** The coordinates that are known: constants for fixed points, observations for weighted ones. */
final class Known {
  private final Map<Integer, Formula> coordinates = new HashMap<>();

  Known(Network network) {
    for (int i = 0; i < network.parameters().coordinates(); i++) {
      Point point = network.point(Parameters.point(i));
      if (point.roleOf(Parameters.axis(i)) == Role.FIXED
          && !Double.isNaN(point.coordinate(Parameters.axis(i)))) {
        coordinates.put(i, Formulas.constant(point.coordinate(Parameters.axis(i))));
      }
    }
    for (int i = 0; i < network.observations().size(); i++) {
      Observation o = network.observation(i);
      if (o.kind().isCoordinate()) {
        coordinates.putIfAbsent(
            Parameters.coordinate(o.station(), o.kind().axis()), Formulas.observed(i));
      }
    }
  }

  boolean has(int point, int axis) {
    return coordinates.containsKey(Parameters.coordinate(point, axis));
  }

  boolean position(int point) {
    return has(point, Point.EAST) && has(point, Point.NORTH);
  }

  boolean ends(Side side) {
    return position(side.from()) && position(side.to());
  }

  Formula difference(int from, int to, int axis) {
    return Formulas.difference(
        requireNonNull(coordinates.get(Parameters.coordinate(to, axis))),
        requireNonNull(coordinates.get(Parameters.coordinate(from, axis))));
  }

  Formula azimuth(int from, int to) {
    return Formulas.azimuth(difference(from, to, Point.EAST), difference(from, to, Point.NORTH));
  }

  Formula length(int from, int to) {
    return Formulas.length(difference(from, to, Point.EAST), difference(from, to, Point.NORTH));
  }
}
