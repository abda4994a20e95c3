package org.surveynet.internal.start;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.surveynet.internal.sparse.Buckets;

/** Adds points to a frame one by one, the best tied first, and puts off those with two answers. */
final class Growth {
  private static final int PRIORITIES = 5;
  private static final int TRIAL_POINTS = 8;
  private static final int TRIAL_DEPTH = 6;

  /** Points that two positions fit about equally, in the order they came up. */
  final Set<Integer> doubtful = new LinkedHashSet<>();

  private final Frame frame;
  private final List<Set<Integer>> waiting = new ArrayList<>();
  private double cost;

  Growth(Frame frame) {
    this.frame = frame;
    for (int i = 0; i <= PRIORITIES; i++) {
      waiting.add(new LinkedHashSet<>());
    }
  }

  void place(int point, Coordinate where) {
    frame.put(point, where);
    announce(point);
  }

  /** Takes note of a point that is already in the frame. */
  void announce(int point) {
    doubtful.remove(point);
    frame.spread(point, this::enqueue);
  }

  private void enqueue(int point) {
    if (!frame.has(point)) {
      Buckets neighbours = frame.sights.neighbours;
      int known = 0;
      for (int i = 0; i < neighbours.size(point) && known < PRIORITIES; i++) {
        known += frame.has(neighbours.get(point, i)) ? 1 : 0;
      }
      waiting.get(known).add(point);
    }
  }

  /** Places every point that has one clear answer, until the test on a placed point says stop. */
  boolean run(IntPredicate stop) {
    for (int point = next(); point >= 0; point = next()) {
      Intersection.Fix fix = new Intersection(frame, point).solve();
      if (fix != null && fix.rival() != null) {
        doubtful.add(point);
      } else if (fix != null) {
        cost += fix.cost();
        place(point, fix.position());
        if (stop.test(point)) {
          return true;
        }
      }
    }
    return false;
  }

  private int next() {
    for (int i = PRIORITIES; i >= 0; i--) {
      for (Iterator<Integer> points = waiting.get(i).iterator(); points.hasNext(); ) {
        int point = points.next();
        points.remove();
        if (!frame.has(point)) {
          return point;
        }
      }
    }
    return -1;
  }

  /** Offers each doubtful point to a judge, and places the first for which it gives a position. */
  boolean settleOne(BiFunction<Integer, Intersection.Fix, @Nullable Coordinate> judge) {
    for (int point : List.copyOf(doubtful)) {
      Intersection.Fix fix = new Intersection(frame, point).solve();
      Coordinate choice = fix == null ? null : judge.apply(point, fix);
      if (choice != null) {
        place(point, choice);
        return true;
      }
    }
    return false;
  }

  /** Builds on from both answers for a while; the one that leads to clearly less misfit, if any. */
  @Nullable Coordinate byTrial(int point, Intersection.Fix fix) {
    Coordinate rival = fix.rival();
    if (rival == null) {
      return fix.position();
    }
    double advantage =
        trial(point, rival, rival, Set.of(), TRIAL_DEPTH)
            - trial(point, fix.position(), fix.position(), Set.of(), TRIAL_DEPTH);
    return Math.abs(advantage) < Intersection.DECISIVE
        ? null
        : advantage > 0 ? fix.position() : rival;
  }

  private double trial(
      int point, Coordinate where, Coordinate centre, Set<Integer> open, int depth) {
    Frame.Mark mark = frame.mark();
    Growth trial = new Growth(frame);
    trial.doubtful.addAll(open);
    trial.cost = new Intersection(frame, point).cost(where);
    trial.place(point, where);
    boolean enough = trial.run(p -> frame.placed.size() > mark.placed() + TRIAL_POINTS);
    double onward =
        enough || depth == 0 || trial.cost > 3 * Intersection.DECISIVE
            ? 0
            : trial.branch(centre, depth - 1);
    frame.windBack(mark);
    return trial.cost + onward;
  }

  /** The least misfit from going on with the doubtful point that could lie nearest the centre. */
  private double branch(Coordinate centre, int depth) {
    int nearest = -1;
    List<Coordinate> answers = List.of();
    double least = Double.POSITIVE_INFINITY;
    for (int point : doubtful) {
      Intersection.Fix fix = new Intersection(frame, point).solve();
      Coordinate rival = fix == null ? null : fix.rival();
      if (fix != null
          && rival != null
          && centre.distance(rival) + centre.distance(fix.position()) < least) {
        least = centre.distance(rival) + centre.distance(fix.position());
        nearest = point;
        answers = List.of(fix.position(), rival);
      }
    }
    int point = nearest;
    return answers.stream()
        .mapToDouble(answer -> trial(point, answer, centre, doubtful, depth))
        .min()
        .orElse(0);
  }
}
