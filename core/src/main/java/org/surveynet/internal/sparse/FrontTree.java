package org.surveynet.internal.sparse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/** The elimination tree of the fronts, walked upwards or downwards by all cores. */
final class FrontTree {
  private static final double WORTH_THREADS = 2e7;
  private static final int PIECES = 32;

  final int[] parent;
  final Buckets children;

  /** Runs of whole subtrees in postorder, which share nothing; then the fronts above them. */
  private final List<int[]> pieces = new ArrayList<>();

  private final int[] crown;
  private final double[] work;
  private final double total;

  FrontTree(int[] parent, int[][] members, int[] first) {
    this.parent = parent;
    int fronts = parent.length;
    children =
        new Buckets(
            fronts + 1,
            sink -> {
              for (int f = 0; f < fronts; f++) {
                sink.put(parent[f] < 0 ? fronts : parent[f], f);
              }
            });
    work = new double[fronts];
    double[] below = new double[fronts + 1];
    for (int f = 0; f < fronts; f++) {
      work[f] = (first[f + 1] - first[f] + 20.0) * members[f].length * members[f].length;
      below[f] += work[f];
      below[parent[f] < 0 ? fronts : parent[f]] += below[f];
    }
    total = below[fronts];
    crown = divide(below);
  }

  private int[] divide(double[] below) {
    double limit = total / PIECES;
    IntList top = new IntList();
    IntList piece = new IntList();
    double load = 0;
    for (int f : postorder()) {
      if (below[f] > limit) {
        top.add(f);
        continue;
      }
      piece.add(f);
      load += work[f];
      if (load > limit / 2 && (parent[f] < 0 || below[parent[f]] > limit)) {
        pieces.add(piece.toArray());
        piece.clear();
        load = 0;
      }
    }
    pieces.add(piece.toArray());
    return top.toArray();
  }

  private int[] postorder() {
    int[] order = new int[parent.length];
    int next = order.length;
    IntList stack = new IntList();
    stack.add(parent.length);
    while (stack.size() > 0) {
      int f = stack.removeLast();
      if (f < parent.length) {
        order[--next] = f;
      }
      for (int i = 0; i < children.size(f); i++) {
        stack.add(children.get(f, i));
      }
    }
    return order;
  }

  /** Visits every front after its children. The watcher is called often and may throw. */
  void upwards(IntConsumer visit, Runnable watcher) {
    Parallel.each(
        pieces.size(), total > WORTH_THREADS, p -> walk(pieces.get(p), false, visit, watcher));
    walk(crown, false, visit, watcher);
  }

  /** Visits every front before its children. */
  void downwards(IntConsumer visit, Runnable watcher) {
    walk(crown, true, visit, watcher);
    Parallel.each(
        pieces.size(), total > WORTH_THREADS, p -> walk(pieces.get(p), true, visit, watcher));
  }

  private void walk(int[] fronts, boolean backwards, IntConsumer visit, Runnable watcher) {
    double sinceWatched = 0;
    for (int i = 0; i < fronts.length; i++) {
      int f = fronts[backwards ? fronts.length - 1 - i : i];
      visit.accept(f);
      sinceWatched += work[f];
      if (sinceWatched > WORTH_THREADS) {
        sinceWatched = 0;
        watcher.run();
      }
    }
  }
}
