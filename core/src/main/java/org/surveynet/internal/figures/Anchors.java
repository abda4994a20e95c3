package org.surveynet.internal.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.surveynet.internal.network.Side;
import org.surveynet.internal.sparse.Buckets;
import org.surveynet.internal.sparse.DisjointSets;
import org.surveynet.internal.sparse.IntList;

/**
 * Divides a graph among its anchors, the nodes where a value is known, and links neighbouring ones.
 */
public final class Anchors {
  /** A walk from one anchor to another, by their indices; the earlier anchor comes first. */
  public record Line(int from, int to, Graph.Walk walk) {}

  private final List<Side> edges;
  private final int[] nodes;
  private final int[] owner;
  private final int[] depth;
  private final int[] via;

  Anchors(List<Side> edges, Buckets at, int[] nodes) {
    this.edges = edges;
    this.nodes = nodes;
    owner = new int[at.keys()];
    depth = new int[at.keys()];
    via = new int[at.keys()];
    Arrays.fill(owner, -1);
    IntList queue = new IntList();
    for (int a = 0; a < nodes.length; a++) {
      if (owner[nodes[a]] < 0) {
        owner[nodes[a]] = a;
        queue.add(nodes[a]);
      }
    }
    for (int head = 0; head < queue.size(); head++) {
      int node = queue.get(head);
      for (int e : at.of(node)) {
        int next = edges.get(e).other(node);
        if (owner[next] < 0) {
          owner[next] = owner[node];
          depth[next] = depth[node] + 1;
          via[next] = e;
          queue.add(next);
        }
      }
    }
  }

  /** The index of the nearest anchor, or -1 if none is connected. */
  int nearest(int node) {
    return owner[node];
  }

  /** The walk from the nearest anchor to the node. */
  Graph.Walk walkTo(int node) {
    int[] passed = new int[depth[node]];
    int[] visited = new int[depth[node] + 1];
    visited[depth[node]] = node;
    for (int i = depth[node]; i > 0; i--) {
      passed[i - 1] = via[visited[i]];
      visited[i - 1] = edges.get(passed[i - 1]).other(visited[i]);
    }
    return new Graph.Walk(visited, passed);
  }

  /**
   * The shortest lines that tie all connected anchors together, one fewer than there are anchors.
   */
  public List<Line> lines() {
    List<Line> lines = new ArrayList<>();
    for (int a = 0; a < nodes.length; a++) {
      if (owner[nodes[a]] != a) {
        lines.add(new Line(owner[nodes[a]], a, walkTo(nodes[a])));
      }
    }
    DisjointSets joined = new DisjointSets(nodes.length);
    long[] borders =
        IntStream.range(0, edges.size())
            .filter(e -> owner[edges.get(e).from()] != owner[edges.get(e).to()])
            .mapToLong(
                e -> (long) (depth[edges.get(e).from()] + depth[edges.get(e).to()]) << 32 | e)
            .sorted()
            .toArray();
    for (long border : borders) {
      Side edge = edges.get((int) border);
      int near = owner[edge.from()] < owner[edge.to()] ? edge.from() : edge.to();
      int far = edge.other(near);
      if (joined.union(owner[near], owner[far])) {
        lines.add(
            new Line(
                owner[near], owner[far], walkTo(near).then((int) border, walkTo(far).reversed())));
      }
    }
    return lines;
  }
}
