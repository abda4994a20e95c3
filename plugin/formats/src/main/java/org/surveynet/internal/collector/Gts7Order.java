package org.surveynet.internal.collector;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.records.SourceLine;

/**
 * Finds whether the XYZ records of a GTS-7 file have east or north first. The format says east, but
 * Topcon's own programs write north; the azimuths between the points tell.
 */
final class Gts7Order {
  private static final double AGREES = Math.toRadians(0.5);

  private final List<Consumer<UnaryOperator<Position>>> waiting = new ArrayList<>();
  private final List<SourceLine> lines = new ArrayList<>();
  private int forEast;
  private int forNorth;

  /** Keeps a position, read with east first, until the order is known. */
  void hold(Position position, Consumer<Position> use) {
    waiting.add(order -> use.accept(order.apply(position)));
    if (position.east() != position.north() && position.isPlaced()) {
      lines.add(position.line());
    }
  }

  /** Two positions, read with east first, and the azimuth that the file has between them. */
  void weigh(Position from, Position to, double azimuth) {
    double eastFirst = Math.abs(Angles.wrap(from.azimuthTo(to) - azimuth));
    double northFirst = Math.abs(Angles.wrap(from.swapped().azimuthTo(to.swapped()) - azimuth));
    if (from.distance(to) > 0) {
      forEast += eastFirst < AGREES && northFirst > 2 * AGREES ? 1 : 0;
      forNorth += northFirst < AGREES && eastFirst > 2 * AGREES ? 1 : 0;
    }
  }

  void settle(Doubts doubts) {
    if (forEast == forNorth) {
      lines.forEach(line -> doubts.add(line, "collector.east_first"));
    }
    waiting.forEach(use -> use.accept(forNorth > forEast ? Position::swapped : p -> p));
  }
}
