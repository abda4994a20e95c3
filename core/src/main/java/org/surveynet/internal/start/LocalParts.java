package org.surveynet.internal.start;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.surveynet.internal.geodesy.Angles;

/** Builds parts of the network in a frame of their own and fits them into the user's. */
final class LocalParts {
  private static final int ENOUGH_ANCHORS = 3;
  private static final int TURNS_TRIED = 720;

  /** What a part may be fitted to; each level allows the ones before it too. */
  enum Anchoring {
    KNOWN_POINTS,
    SKETCH,
    ONE_POINT
  }

  private final Frame world;
  private final Frame local;
  private final Growth worldGrowth;
  private final IntFunction<@Nullable Coordinate> sketch;
  private final Sights sights;

  LocalParts(Frame world, Growth worldGrowth, IntFunction<@Nullable Coordinate> sketch) {
    this.world = world;
    this.worldGrowth = worldGrowth;
    this.sketch = sketch;
    sights = world.sights;
    local = new Frame(sights, false);
  }

  /** Tries a part from every side with an unplaced end; returns whether any point was placed. */
  boolean fitAll(Anchoring anchoring) {
    int before = world.placed.size();
    for (boolean scaled : new boolean[] {true, false}) {
      int[] failedIn = new int[sights.neighbours.keys()];
      for (int a = 0; a < failedIn.length; a++) {
        for (int i = 0; i < sights.neighbours.size(a) && !world.has(a); i++) {
          int b = sights.neighbours.get(a, i);
          boolean tried = failedIn[a] > 0 && failedIn[b] > 0;
          if (!tried && scaled == sights.lengths(a).containsKey(b) && !attempt(a, b, anchoring)) {
            for (int k = 0; k < local.placed.size() && local.placed.size() > 2; k++) {
              failedIn[local.placed.get(k)]++;
            }
          }
        }
      }
    }
    return world.placed.size() > before;
  }

  private boolean attempt(int a, int b, Anchoring anchoring) {
    boolean handed = build(a, b);
    int[] members = local.placed.toArray();
    Similarity fit = fit(members, handed, anchoring);
    if (fit == null) {
      return false;
    }
    int[] added = Arrays.stream(members).filter(p -> !world.has(p)).toArray();
    Arrays.stream(added).forEach(p -> world.put(p, fit.apply(local.at(p))));
    Arrays.stream(added).forEach(worldGrowth::announce);
    worldGrowth.run(p -> false);
    return true;
  }

  /** Grows the local frame from one side; returns false if it may be its own mirror image. */
  private boolean build(int a, int b) {
    local.windBack(new Frame.Mark(0, 0));
    local.scaleKnown = sights.lengths(a).containsKey(b);
    Growth growth = new Growth(local);
    growth.place(a, new Coordinate(0, 0));
    growth.place(b, new Coordinate(0, sights.lengths(a).getOrDefault(b, 1000.0)));
    int[] anchors = {world.has(b) ? 1 : 0};
    boolean guessed = false;
    while (!growth.run(
        p ->
            world.has(p)
                && ++anchors[0] >= ENOUGH_ANCHORS + (local.sights.bundleCount() == 0 ? 1 : 0))) {
      boolean guess = local.placed.size() == 2;
      if (!growth.settleOne(growth::byTrial)) {
        if (!guess || !growth.settleOne((point, fix) -> fix.position())) {
          break;
        }
        guessed = true;
      }
    }
    return !guessed;
  }

  private @Nullable Similarity fit(int[] members, boolean handed, Anchoring anchoring) {
    List<Coordinate> sources = new ArrayList<>();
    List<Coordinate> targets = new ArrayList<>();
    for (int p : members) {
      Coordinate target =
          world.has(p) ? world.at(p) : anchoring == Anchoring.KNOWN_POINTS ? null : sketch.apply(p);
      if (target != null) {
        sources.add(local.at(p));
        targets.add(target);
      }
    }
    if (members.length == 2) {
      boolean alone = sights.neighbours.size(members[0]) + sights.neighbours.size(members[1]) == 2;
      if (!alone) {
        return null;
      }
    }
    if (sources.size() < 2) {
      boolean nothingToGoBy =
          world.placed.size() == 0
              && IntStream.range(0, sights.neighbours.keys())
                  .allMatch(p -> sketch.apply(p) == null);
      if (anchoring != Anchoring.ONE_POINT
          || (sources.isEmpty() && !nothingToGoBy)
          || (!handed && !nothingToGoBy)) {
        return null;
      }
      return sources.isEmpty()
          ? swing(members, new Coordinate(0, 0), new Coordinate(0, 0))
          : swing(members, sources.get(0), targets.get(0));
    }
    Similarity straight = Similarity.fit(sources, targets, local.scaleKnown, false);
    if (handed) {
      return straight;
    }
    Similarity mirrored = Similarity.fit(sources, targets, local.scaleKnown, true);
    double a = straight.misfit(sources, targets);
    double b = mirrored.misfit(sources, targets);
    double noise = 1e-3 * sources.get(0).distance(sources.get(1));
    return b > 2 * a + noise ? straight : a > 2 * b + noise ? mirrored : null;
  }

  /** Turns a part about its one anchor to where its azimuths and ties to the world fit best. */
  private @Nullable Similarity swing(int[] members, Coordinate source, Coordinate target) {
    for (int p : members) {
      for (Map.Entry<Integer, Double> azimuth : sights.azimuths(p).entrySet()) {
        if (local.has(azimuth.getKey())) {
          return new Similarity(
              source,
              target,
              azimuth.getValue() - Frame.azimuth(local.at(p), local.at(azimuth.getKey())),
              1,
              false);
        }
      }
    }
    int[] tied =
        Arrays.stream(members)
            .filter(
                p ->
                    !world.has(p)
                        && Arrays.stream(sights.neighbours.of(p))
                            .anyMatch(q -> world.has(q) && !local.has(q)))
            .limit(8)
            .toArray();
    double[] cost = new double[tied.length == 0 ? 1 : TURNS_TRIED];
    IntFunction<Similarity> turned =
        i -> new Similarity(source, target, Angles.TURN * i / TURNS_TRIED, 1, false);
    for (int p : tied) {
      Intersection ties = new Intersection(world, p);
      Arrays.setAll(cost, i -> cost[i] + ties.cost(turned.apply(i).apply(local.at(p))));
    }
    int best =
        IntStream.range(0, cost.length)
            .boxed()
            .min(Comparator.comparingDouble(i -> cost[i]))
            .orElse(0);
    boolean rival =
        IntStream.range(0, cost.length)
            .anyMatch(
                i ->
                    cost[i] < cost[best] + Intersection.DECISIVE
                        && Math.abs(Angles.wrap(Angles.TURN * (i - best) / TURNS_TRIED)) > 0.2);
    return rival ? null : turned.apply(best);
  }
}
