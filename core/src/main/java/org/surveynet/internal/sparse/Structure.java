package org.surveynet.internal.sparse;

import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * The symbolic analysis of AᵀA: the elimination order and the tree of dense fronts. It depends on
 * the pattern of A alone, so one analysis serves every iteration.
 */
public final class Structure {
  /** The place of each column in the elimination order. */
  final int[] place;

  /** The front that eliminates each place. */
  final int[] frontOf;

  /** The first place that each front eliminates, and the end of the last. */
  final int[] first;

  /** The places in each front, ascending: its own pivots, then those it updates. */
  final int[][] members;

  /** The rows of A that each front takes in. */
  final Buckets rows;

  final FrontTree tree;

  /**
   * Analyses a matrix whose columns come in groups that are eliminated together.
   *
   * @param groupStart the first column of each group, and the end of the last
   * @param x a position for each group, to guide the cuts; NaN where there is none
   */
  public Structure(SparseRows matrix, int[] groupStart, double[] x, double[] y) {
    int groups = groupStart.length - 1;
    Buckets graph = groupGraph(matrix, groupStart);
    Dissection dissection = new Dissection(graph, x, y);
    place = new int[matrix.columns];
    frontOf = new int[matrix.columns];
    IntList firsts = new IntList();
    int next = 0;
    for (int i = 0; i < groups; i++) {
      if (dissection.beginsBlock[i]) {
        firsts.add(next);
      }
      int group = dissection.order[i];
      for (int c = groupStart[group]; c < groupStart[group + 1]; c++) {
        frontOf[next] = firsts.size() - 1;
        place[c] = next++;
      }
    }
    members = new int[firsts.size()][];
    firsts.add(next);
    first = firsts.toArray();
    rows = rowsByFront(matrix);
    tree = new FrontTree(findMembers(matrix), members, first);
  }

  private static Buckets groupGraph(SparseRows matrix, int[] groupStart) {
    int[] groupOf = new int[matrix.columns];
    for (int g = 0; g + 1 < groupStart.length; g++) {
      Arrays.fill(groupOf, groupStart[g], groupStart[g + 1], g);
    }
    return new Buckets(
            groupStart.length - 1,
            sink -> {
              IntList touched = new IntList();
              for (int r = 0; r < matrix.rows(); r++) {
                if (r > 0
                    && Arrays.equals(
                        matrix.column,
                        matrix.start(r - 1),
                        matrix.start(r),
                        matrix.column,
                        matrix.start(r),
                        matrix.end(r))) {
                  continue;
                }
                touched.clear();
                for (int e = matrix.start(r); e < matrix.end(r); e++) {
                  link(groupOf[matrix.column[e]], touched, sink);
                }
              }
            })
        .distinct();
  }

  private static void link(int group, IntList touched, Buckets.Sink sink) {
    for (int i = touched.size() - 1; i >= 0; i--) {
      if (touched.get(i) == group) {
        return;
      }
    }
    for (int i = 0; i < touched.size(); i++) {
      sink.put(group, touched.get(i));
      sink.put(touched.get(i), group);
    }
    touched.add(group);
  }

  private Buckets rowsByFront(SparseRows matrix) {
    int[] front = new int[matrix.rows()];
    Parallel.ranges(
        front.length,
        (from, to) -> {
          for (int r = from; r < to; r++) {
            int earliest = place.length;
            for (int e = matrix.start(r); e < matrix.end(r); e++) {
              earliest = Math.min(earliest, place[matrix.column[e]]);
            }
            front[r] = earliest < place.length ? frontOf[earliest] : -1;
          }
        });
    return new Buckets(
        members.length,
        sink -> {
          for (int r = 0; r < front.length; r++) {
            if (front[r] >= 0) {
              sink.put(front[r], r);
            }
          }
        });
  }

  /** Fills in the members of every front and returns each front's parent, or -1. */
  private int[] findMembers(SparseRows matrix) {
    int fronts = members.length;
    int[] parent = new int[fronts];
    int[] lastChild = new int[fronts];
    int[] sibling = new int[fronts];
    int[] seenIn = new int[place.length];
    Arrays.fill(lastChild, -1);
    Arrays.fill(seenIn, -1);
    IntList found = new IntList();
    for (int f = 0; f < fronts; f++) {
      int front = f;
      IntConsumer include =
          p -> {
            if (p >= first[front] && seenIn[p] != front) {
              seenIn[p] = front;
              found.add(p);
            }
          };
      found.clear();
      for (int p = first[f]; p < first[f + 1]; p++) {
        include.accept(p);
      }
      for (int i = 0; i < rows.size(f); i++) {
        for (int e = matrix.start(rows.get(f, i)); e < matrix.end(rows.get(f, i)); e++) {
          include.accept(place[matrix.column[e]]);
        }
      }
      for (int child = lastChild[f]; child >= 0; child = sibling[child]) {
        for (int p : members[child]) {
          include.accept(p);
        }
      }
      members[f] = found.toArray();
      Arrays.sort(members[f]);
      parent[f] = members[f].length > pivots(f) ? frontOf[members[f][pivots(f)]] : -1;
      if (parent[f] >= 0) {
        sibling[f] = lastChild[parent[f]];
        lastChild[parent[f]] = f;
      }
    }
    return parent;
  }

  int pivots(int front) {
    return first[front + 1] - first[front];
  }

  /** The index of a place among a front's members; negative if it is not one. */
  int indexIn(int front, int p) {
    return p < first[front + 1]
        ? p - first[front]
        : Arrays.binarySearch(members[front], pivots(front), members[front].length, p);
  }

  /** Where the members that a front updates stand in its parent, indexed like its own members. */
  int[] indicesInParent(int front) {
    int[] own = members[front];
    int[] above = members[tree.parent[front]];
    int[] index = new int[own.length];
    int at = 0;
    for (int i = pivots(front); i < own.length; i++) {
      while (above[at] != own[i]) {
        at++;
      }
      index[i] = at;
    }
    return index;
  }
}
