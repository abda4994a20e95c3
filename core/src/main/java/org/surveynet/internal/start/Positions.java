package org.surveynet.internal.start;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.surveynet.internal.network.State;
import org.surveynet.internal.text.Progress;

/**
 * Finds plane positions: from known points outwards, then by local parts, and last from the sketch.
 */
final class Positions {
  private final State given;
  private final Frame world;
  private final Growth growth;

  /** Starts from the trusted points; the other given positions are only a sketch. */
  Positions(Sights sights, State given, IntPredicate trusted, Progress progress) {
    this.given = given;
    world = new Frame(sights, true);
    growth = new Growth(world);
    int[] known =
        IntStream.range(0, sights.neighbours.keys())
            .filter(p -> given.hasPosition(p) && trusted.test(p))
            .toArray();
    Arrays.stream(known).forEach(p -> world.put(p, new Coordinate(given.east(p), given.north(p))));
    Arrays.stream(known).forEach(growth::announce);
    LocalParts parts = new LocalParts(world, growth, this::sketch);
    do {
      growth.run(
          p -> {
            progress.checkpoint();
            return false;
          });
    } while (growth.settleOne(growth::byTrial)
        || parts.fitAll(LocalParts.Anchoring.KNOWN_POINTS)
        || growth.settleOne(this::bySketch)
        || growth.settleOne(Positions::despiteBlunder)
        || parts.fitAll(LocalParts.Anchoring.SKETCH)
        || placeSketch()
        || parts.fitAll(LocalParts.Anchoring.ONE_POINT));
  }

  private @Nullable Coordinate sketch(int point) {
    return given.hasPosition(point) ? new Coordinate(given.east(point), given.north(point)) : null;
  }

  private @Nullable Coordinate bySketch(int point, Intersection.Fix fix) {
    Coordinate drawn = sketch(point);
    Coordinate rival = fix.rival();
    if (drawn == null || rival == null) {
      return null;
    }
    return drawn.distance(rival) < drawn.distance(fix.position()) ? rival : fix.position();
  }

  /** Where no answer fits, the ties hold a blunder; any answer will let the adjustment show it. */
  private static @Nullable Coordinate despiteBlunder(int point, Intersection.Fix fix) {
    return fix.cost() > Intersection.DECISIVE ? fix.position() : null;
  }

  private boolean placeSketch() {
    int before = world.placed.size();
    for (int p = 0; p < world.sights.neighbours.keys(); p++) {
      Coordinate drawn = sketch(p);
      if (drawn != null && !world.has(p)) {
        growth.place(p, drawn);
      }
    }
    return world.placed.size() > before;
  }

  void copyTo(State state) {
    for (int i = 0; i < world.placed.size(); i++) {
      int p = world.placed.get(i);
      state.place(p, world.at(p).x, world.at(p).y);
    }
  }

  boolean doubtful(int point) {
    return growth.doubtful.contains(point);
  }
}
