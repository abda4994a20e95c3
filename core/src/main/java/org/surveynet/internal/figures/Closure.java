package org.surveynet.internal.figures;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.text.Message;

/**
 * A closed figure: a condition that errorless observations would meet.
 *
 * @param route its points; the first comes again at the end of a loop
 * @param parts the misclosure, or its east and north components
 * @param stations the number of angles that a traverse or azimuth line passes, else 0
 * @param length the length of the route in metres, NaN if unknown
 * @param carriers for a side condition, the angles that carry the length: +a - b in each triangle
 */
public record Closure(
    Figure figure,
    Unit unit,
    int[] route,
    List<Formula> parts,
    int stations,
    double length,
    Formula carriers) {

  /** The kinds of figure. */
  public enum Figure {
    TRIANGLE,
    HORIZON,
    /** The same angle found in two ways at one station. */
    STATION,
    /** The angles round a loop of four or more sides. */
    POLYGON,
    AZIMUTH,
    FIXED_ANGLE,
    POLE,
    /** A side condition round a ring of triangles with no common point. */
    RING,
    BASELINE,
    /** The same length measured twice, or measured between known points. */
    DISTANCE,
    COORDINATE,
    TRAVERSE,
    TRAVERSE_LOOP,
    LEVEL_LOOP,
    LEVEL_LINE;

    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** Radians, metres, or a share of the length. */
  public enum Unit {
    ANGLE,
    LENGTH,
    RATIO
  }

  static Closure angular(Figure figure, int[] route, Formula sum, int stations) {
    return new Closure(
        figure,
        Unit.ANGLE,
        route,
        List.of(Formulas.wrapped(sum)),
        stations,
        Double.NaN,
        Formulas.ZERO);
  }

  static Closure linear(Figure figure, int[] route, List<Formula> parts, double length) {
    return new Closure(figure, Unit.LENGTH, route, parts, 0, length, Formulas.ZERO);
  }

  /** With its sign; for two components, their length. */
  public double misclosure(double[] observed) {
    return parts.size() == 1
        ? parts.get(0).value(observed)
        : Math.hypot(parts.get(0).value(observed), parts.get(1).value(observed));
  }

  /** The route by name, such as "A-B-C-A". */
  public String name(Network network) {
    return Arrays.stream(route).mapToObj(network::id).collect(Collectors.joining("-"));
  }

  /** Its figure and route, such as "triangle A-B-C-A". */
  public Message describe(Network network) {
    return Message.of("closure", Message.of("figure." + figure.label()), network.route(route));
  }
}
