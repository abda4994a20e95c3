package org.surveynet.internal.figures;

import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.network.Side;
import org.surveynet.internal.sparse.Buckets;
import org.surveynet.internal.sparse.IntList;

/**
 * Breadth-first search from both ends, an edge at a time, so that a busy node costs no more than
 * others.
 */
final class PathSearch {
  private final List<Side> edges;
  private final Buckets at;
  private final Wave[] waves;
  private int round;

  PathSearch(List<Side> edges, Buckets at) {
    this.edges = edges;
    this.at = at;
    waves = new Wave[] {new Wave(), new Wave()};
  }

  /** Null if no walk of at most so many usable edges is found. */
  Graph.@Nullable Walk find(int from, int to, IntPredicate usable, int limit) {
    round++;
    waves[0].begin(from);
    waves[1].begin(to);
    int meeting = from == to ? from : -1;
    int best = from == to ? 0 : limit == Integer.MAX_VALUE ? limit : limit + 1;
    long budget = limit == Integer.MAX_VALUE ? Long.MAX_VALUE : 200L * limit * limit;
    for (long step = 0;
        step < budget
            && waves[0].open()
            && waves[1].open()
            && waves[0].radius() + waves[1].radius() + 1 < best;
        step++) {
      Wave own = waves[(int) (step % 2)];
      Wave other = waves[1 - (int) (step % 2)];
      int node = own.advance(usable);
      if (node >= 0 && other.seen[node] == round && own.depth[node] + other.depth[node] < best) {
        best = own.depth[node] + other.depth[node];
        meeting = node;
        budget = Math.min(budget, 2 * step + 64);
      }
    }
    return meeting < 0 ? null : walkThrough(meeting, best);
  }

  private Graph.Walk walkThrough(int meeting, int length) {
    int[] nodes = new int[length + 1];
    int[] passed = new int[length];
    int middle = waves[0].depth[meeting];
    nodes[middle] = meeting;
    for (int i = middle; i > 0; i--) {
      passed[i - 1] = waves[0].via[nodes[i]];
      nodes[i - 1] = edges.get(passed[i - 1]).other(nodes[i]);
    }
    for (int i = middle; i < length; i++) {
      passed[i] = waves[1].via[nodes[i]];
      nodes[i + 1] = edges.get(passed[i]).other(nodes[i]);
    }
    return new Graph.Walk(nodes, passed);
  }

  private final class Wave {
    final int[] seen = new int[at.keys()];
    final int[] depth = new int[at.keys()];
    final int[] via = new int[at.keys()];
    final IntList queue = new IntList();
    int head;
    int cursor;

    void begin(int node) {
      queue.clear();
      queue.add(node);
      seen[node] = round;
      depth[node] = 0;
      head = 0;
      cursor = 0;
    }

    boolean open() {
      return head < queue.size();
    }

    int radius() {
      return depth[queue.get(head)];
    }

    /** Looks along one more edge; returns the node newly reached, or -1. */
    int advance(IntPredicate usable) {
      int node = queue.get(head);
      if (cursor == at.size(node)) {
        head++;
        cursor = 0;
        return -1;
      }
      int edge = at.get(node, cursor++);
      int next = edges.get(edge).other(node);
      if (seen[next] == round || !usable.test(edge)) {
        return -1;
      }
      seen[next] = round;
      depth[next] = depth[node] + 1;
      via[next] = edge;
      queue.add(next);
      return next;
    }
  }
}
