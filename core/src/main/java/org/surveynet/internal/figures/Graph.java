package org.surveynet.internal.figures;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.surveynet.internal.network.Side;
import org.surveynet.internal.sparse.Buckets;
import org.surveynet.internal.sparse.DisjointSets;
import org.surveynet.internal.sparse.IntList;

/** An undirected graph, with the searches that find short, independent closed figures. */
public final class Graph {
  private static final int[] LIMITS = {2, 3, 4, 6, 8, 12, 16, 24, 32, Integer.MAX_VALUE};
  private static final int HUB = 32;

  /** Edge i joins nodes i and i + 1. A cycle ends on its first node. */
  public record Walk(int[] nodes, int[] edges) {
    public int first() {
      return nodes[0];
    }

    public int last() {
      return nodes[edges.length];
    }

    Walk reversed() {
      return new Walk(reverse(nodes), reverse(edges));
    }

    Walk then(int edge, Walk rest) {
      return new Walk(
          IntStream.concat(Arrays.stream(nodes), Arrays.stream(rest.nodes)).toArray(),
          IntStream.concat(
                  IntStream.concat(Arrays.stream(edges), IntStream.of(edge)),
                  Arrays.stream(rest.edges))
              .toArray());
    }

    private static int[] reverse(int[] items) {
      int[] reversed = new int[items.length];
      Arrays.setAll(reversed, i -> items[items.length - 1 - i]);
      return reversed;
    }
  }

  private final List<Side> edges;
  private final Buckets at;
  private final DisjointSets components;
  private final PathSearch search;

  /** Edges may repeat, but must join two different nodes. */
  public Graph(int nodes, List<Side> edges) {
    this.edges = edges;
    at =
        new Buckets(
            nodes,
            sink -> {
              for (int e = 0; e < edges.size(); e++) {
                sink.put(edges.get(e).from(), e);
                sink.put(edges.get(e).to(), e);
              }
            });
    components = new DisjointSets(nodes);
    edges.forEach(e -> components.union(e.from(), e.to()));
    search = new PathSearch(edges, at);
  }

  /** The same number for all nodes that are connected. */
  public int component(int node) {
    return components.find(node);
  }

  /** 1 if the walk passes its i-th edge forwards, else -1. */
  public int sign(Walk walk, int i) {
    return edges.get(walk.edges()[i]).from() == walk.nodes()[i] ? 1 : -1;
  }

  /** A short walk between two connected nodes. */
  public Walk path(int from, int to) {
    return requireNonNull(search.find(from, to, e -> true, Integer.MAX_VALUE));
  }

  /** The shortest walks from every node to the nearest of some anchor nodes. */
  public Anchors anchoredAt(int[] nodes) {
    return new Anchors(edges, at, nodes);
  }

  /**
   * A basis of short cycles. Beginning with a spanning tree, an edge is let in when it closes a
   * cycle within the current limit. Each cycle holds an edge that no earlier one has, so all are
   * independent.
   */
  public List<Walk> cycles() {
    BitSet usable = new BitSet();
    int[] pending = spanningTree(usable);
    List<Walk> cycles = new ArrayList<>();
    for (int limit : LIMITS) {
      Set<Integer> work = new LinkedHashSet<>();
      Arrays.stream(pending).filter(e -> !usable.get(e)).forEach(work::add);
      while (!work.isEmpty()) {
        int e = work.iterator().next();
        work.remove(e);
        Side edge = edges.get(e);
        Walk walk = search.find(edge.from(), edge.to(), usable::get, limit - 1);
        if (walk != null) {
          usable.set(e);
          cycles.add(walk.then(e, new Walk(new int[] {edge.from()}, new int[0])));
          Arrays.stream(walk.nodes())
              .filter(n -> at.size(n) <= HUB)
              .flatMap(n -> Arrays.stream(at.of(n)))
              .filter(other -> !usable.get(other))
              .forEach(work::add);
        }
      }
    }
    return cycles;
  }

  /** Marks a breadth-first forest, and returns the other edges in the order they are met. */
  private int[] spanningTree(BitSet tree) {
    BitSet reached = new BitSet();
    BitSet met = new BitSet();
    IntList others = new IntList();
    IntList queue = new IntList();
    for (int root = 0, head = 0; root < at.keys(); root = reached.nextClearBit(root)) {
      reached.set(root);
      queue.add(root);
      for (; head < queue.size(); head++) {
        for (int e : at.of(queue.get(head))) {
          int next = edges.get(e).other(queue.get(head));
          if (!reached.get(next)) {
            reached.set(next);
            queue.add(next);
            tree.set(e);
          } else if (!met.get(e)) {
            others.add(e);
          }
          met.set(e);
        }
      }
    }
    return others.toArray();
  }
}
