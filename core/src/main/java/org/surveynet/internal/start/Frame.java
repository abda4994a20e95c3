package org.surveynet.internal.start;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.locationtech.jts.geom.Coordinate;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.sparse.IntList;

/** Positions and bundle orientations found so far in one coordinate system; can be wound back. */
final class Frame {
  /** Candidates for an orientation agree if they lie within this many radians. */
  private static final double AGREEMENT = 0.02;

  private static final int ENOUGH_CANDIDATES = 16;

  /** A moment to wind back to. */
  record Mark(int placed, int oriented) {}

  private record Candidate(double angle, double weight) {}

  final Sights sights;

  /** Whether azimuths hold here, as they do in the user's system but not in a local one. */
  final boolean northKnown;

  /** Whether lengths hold here. */
  boolean scaleKnown = true;

  final IntList placed = new IntList();
  private final IntList oriented = new IntList();
  private final Coordinate[] position;
  private final BitSet has = new BitSet();
  private final double[] orientation;

  Frame(Sights sights, boolean northKnown) {
    this.sights = sights;
    this.northKnown = northKnown;
    position = new Coordinate[sights.neighbours.keys()];
    orientation = new double[sights.bundleCount()];
    Arrays.fill(orientation, Double.NaN);
  }

  boolean has(int point) {
    return has.get(point);
  }

  Coordinate at(int point) {
    return position[point];
  }

  /** NaN until the bundle's station and one of its rays are known. */
  double orientation(Sights.Bundle bundle) {
    return orientation[bundle.id()];
  }

  static double azimuth(Coordinate from, Coordinate to) {
    return Math.atan2(to.x - from.x, to.y - from.y);
  }

  void put(int point, Coordinate where) {
    position[point] = where;
    has.set(point);
    placed.add(point);
  }

  /** Orients what a new point allows, and names the points that may now be found. */
  void spread(int point, IntConsumer affected) {
    sights.at(point).forEach(this::orient);
    for (Sights.Bundle bundle : sights.onto(point)) {
      if (has(bundle.station()) && orient(bundle)) {
        bundle.readings().keySet().forEach(affected::accept);
      }
    }
    for (int neighbour : sights.neighbours.of(point)) {
      affected.accept(neighbour);
    }
  }

  /**
   * Takes the largest group of candidates that agree. Within it, an orientation carried by a sight
   * from both ends counts most, because errors of position do not enter it and so cannot pile up.
   */
  private boolean orient(Sights.Bundle bundle) {
    if (!Double.isNaN(orientation(bundle))) {
      return false;
    }
    List<Candidate> best = List.of();
    List<Candidate> candidates = candidates(bundle);
    for (Candidate centre : candidates) {
      if (best.size() * 2 <= candidates.size()) {
        List<Candidate> near =
            candidates.stream()
                .filter(c -> Math.abs(Angles.wrap(c.angle() - centre.angle())) < AGREEMENT)
                .toList();
        best = near.size() > best.size() ? near : best;
      }
    }
    if (best.isEmpty()) {
      return false;
    }
    double sum = 0;
    double weights = 0;
    for (Candidate c : best) {
      sum += c.weight() * Angles.wrap(c.angle() - best.get(0).angle());
      weights += c.weight();
    }
    orientation[bundle.id()] = best.get(0).angle() + sum / weights;
    oriented.add(bundle.id());
    return true;
  }

  private List<Candidate> candidates(Sights.Bundle bundle) {
    List<Candidate> found = new ArrayList<>();
    int station = bundle.station();
    for (Map.Entry<Integer, Double> ray : bundle.readings().entrySet()) {
      int target = ray.getKey();
      Double azimuth = northKnown ? sights.azimuths(station).get(target) : null;
      if (azimuth != null) {
        found.add(new Candidate(azimuth - ray.getValue(), 1e12));
      }
      if (has(target) && !at(target).equals2D(at(station))) {
        found.add(
            new Candidate(
                azimuth(at(station), at(target)) - ray.getValue(),
                at(station).distance(at(target))));
        for (Sights.Bundle back : sights.at(target)) {
          double carried = orientation(back) + back.reading(station) + Math.PI - ray.getValue();
          if (!Double.isNaN(carried)) {
            found.add(new Candidate(carried, 1e12));
          }
        }
      }
      if (found.size() >= ENOUGH_CANDIDATES) {
        break;
      }
    }
    return found;
  }

  Mark mark() {
    return new Mark(placed.size(), oriented.size());
  }

  void windBack(Mark mark) {
    while (placed.size() > mark.placed()) {
      has.clear(placed.removeLast());
    }
    while (oriented.size() > mark.oriented()) {
      orientation[oriented.removeLast()] = Double.NaN;
    }
  }
}
