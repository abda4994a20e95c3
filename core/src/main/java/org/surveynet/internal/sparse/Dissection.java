package org.surveynet.internal.sparse;

import java.util.Arrays;

/**
 * A fill-reducing order by nested dissection.
 *
 * <p>Trees that hang on the graph are peeled off first, since they cause no fill. The rest is cut
 * at the median along a few compass directions, or of a breadth-first search where coordinates are
 * missing or cut badly; the smallest vertex cover of the cut edges is the separator. Each separator
 * and each small leftover becomes one block, which the factorisation treats as a supernode.
 */
final class Dissection {
  private static final int LEAF = 5;
  private static final int WORTH_A_THREAD = 4000;
  private static final int WORTH_ALL_DIRECTIONS = 120;
  private static final byte LEFT = 0;
  private static final byte RIGHT = 1;
  private static final byte CUT = 2;
  private static final byte PLACED = 3;

  /** The vertices in elimination order. */
  final int[] order;

  /** True at the places in the order where a block begins. */
  final boolean[] beginsBlock;

  private final Buckets graph;
  private final double[] x;
  private final double[] y;
  private final byte[] side;
  private final int[] mark;

  Dissection(Buckets graph, double[] x, double[] y) {
    this.graph = graph;
    this.x = x;
    this.y = y;
    int n = graph.keys();
    order = new int[n];
    beginsBlock = new boolean[n + 1];
    side = new byte[n];
    mark = new int[n];
    int peeled = peelTrees();
    int next = peeled;
    for (int v = 0; v < n; v++) {
      if (side[v] != PLACED) {
        order[next++] = v;
      }
    }
    dissect(peeled, n);
  }

  private int peelTrees() {
    int[] degree = new int[order.length];
    int count = 0;
    for (int v = 0; v < degree.length; v++) {
      degree[v] = graph.size(v);
      if (degree[v] <= 1) {
        order[count++] = v;
      }
    }
    for (int i = 0; i < count; i++) {
      int v = order[i];
      side[v] = PLACED;
      beginsBlock[i] = true;
      for (int k = 0; k < graph.size(v); k++) {
        int w = graph.get(v, k);
        if (--degree[w] == 1) {
          order[count++] = w;
        }
      }
    }
    return count;
  }

  private void dissect(int from, int to) {
    beginsBlock[from] = true;
    if (to - from <= LEAF) {
      return;
    }
    byte[] best = bestCut(from, to);
    int[] vertices = Arrays.copyOfRange(order, from, to);
    int[] bound = new int[4];
    for (byte part : best) {
      bound[part + 1]++;
    }
    int[] next = {from, from + bound[1], from + bound[1] + bound[2]};
    int[] limits = {from, next[1], next[2]};
    for (int i = 0; i < vertices.length; i++) {
      order[next[best[i]]++] = vertices[i];
      side[vertices[i]] = best[i] == CUT ? PLACED : LEFT;
    }
    beginsBlock[limits[2]] = true;
    Parallel.each(2, to - from > WORTH_A_THREAD, half -> dissect(limits[half], limits[half + 1]));
  }

  /** The part (left, right or cut) of each vertex in the range, for the best cut tried. */
  private byte[] bestCut(int from, int to) {
    int n = to - from;
    byte[] best = new byte[n];
    double[] key = new double[n];
    int smallest = Integer.MAX_VALUE;
    int directions = !located(from, to) ? 0 : n > WORTH_ALL_DIRECTIONS ? 6 : 2;
    for (int d = 0; d <= directions; d++) {
      if (d < directions) {
        double cos = Math.cos(Math.PI * d / directions + 0.01);
        double sin = Math.sin(Math.PI * d / directions + 0.01);
        Arrays.setAll(key, i -> cos * x[order[from + i]] + sin * y[order[from + i]]);
      } else if (smallest > 2 * Math.sqrt(n)) {
        searchOrder(from, to, key);
      } else {
        break;
      }
      splitAtMedian(from, key);
      int size = coverCut(from, to);
      if (size < smallest) {
        smallest = size;
        for (int i = 0; i < n; i++) {
          best[i] = side[order[from + i]];
        }
      }
    }
    return best;
  }

  private boolean located(int from, int to) {
    for (int i = from; i < to; i++) {
      if (Double.isNaN(x[order[i]] + y[order[i]])) {
        return false;
      }
    }
    return true;
  }

  /** Ranks the vertices by a breadth-first search from a far end of the range's graph. */
  private void searchOrder(int from, int to, double[] key) {
    int[] queue = new int[to - from];
    int root = order[from];
    for (int sweep = 0; sweep < 2; sweep++) {
      for (int i = from; i < to; i++) {
        mark[order[i]] = -1;
      }
      int count = search(root, queue, 0);
      root = queue[count - 1];
      for (int i = from; i < to; i++) {
        if (mark[order[i]] < 0) {
          count = search(order[i], queue, count);
        }
      }
    }
    Arrays.setAll(key, i -> mark[order[from + i]]);
  }

  private int search(int root, int[] queue, int first) {
    int count = first;
    mark[root] = count;
    queue[count++] = root;
    for (int head = first; head < count; head++) {
      for (int k = 0; k < graph.size(queue[head]); k++) {
        int w = graph.get(queue[head], k);
        if (side[w] != PLACED && mark[w] < 0) {
          mark[w] = count;
          queue[count++] = w;
        }
      }
    }
    return count;
  }

  private void splitAtMedian(int from, double[] key) {
    int n = key.length;
    int step = Math.max(1, n / 255);
    double[] sample = new double[n / step];
    Arrays.setAll(sample, i -> key[i * step]);
    Arrays.sort(sample);
    double median = sample[sample.length / 2];
    int left = 0;
    for (double k : key) {
      left += k < median ? 1 : 0;
    }
    for (int i = 0; i < n; i++) {
      boolean tieGoesLeft = key[i] == median && left < n / 2 && left++ >= 0;
      side[order[from + i]] = key[i] < median || tieGoesLeft ? LEFT : RIGHT;
    }
  }

  /** Moves a small cover of the edges between the halves into the cut; returns its size. */
  private int coverCut(int from, int to) {
    IntList[] border = {new IntList(), new IntList()};
    IntList hubs = new IntList();
    for (int i = from; i < to; i++) {
      int v = order[i];
      int crossing = crossingEdges(v);
      if (crossing > 8) {
        hubs.add(v);
      } else if (crossing > 0) {
        border[side[v]].add(v);
      }
    }
    int size = cutWhereCrossing(hubs);
    return size + cutWhereCrossing(border[border[0].size() <= border[1].size() ? 0 : 1]);
  }

  private int cutWhereCrossing(IntList vertices) {
    int count = 0;
    for (int i = 0; i < vertices.size(); i++) {
      if (crossingEdges(vertices.get(i)) > 0) {
        side[vertices.get(i)] = CUT;
        count++;
      }
    }
    return count;
  }

  private int crossingEdges(int v) {
    int other = 1 - side[v];
    int count = 0;
    for (int k = graph.size(v) - 1; k >= 0; k--) {
      count += side[graph.get(v, k)] == other ? 1 : 0;
    }
    return count;
  }
}
