package org.surveynet.internal.classical;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surveynet.internal.figures.Graph;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.network.Side;
import org.surveynet.internal.sparse.Buckets;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;

/**
 * A net of measured differences of one quantity: heights, azimuths, eastings or northings. Values
 * are kept as small offsets from ones carried along a spanning tree, so azimuths need no wrapping.
 */
final class DifferenceNetwork {
  /** A measured difference, to minus from. */
  record Link(int from, int to, double value, double cofactor) {}

  final List<Link> links = new ArrayList<>();
  final Map<Integer, Double> known = new LinkedHashMap<>();
  final int nodes;
  final boolean angular;
  final IntFunction<Message> names;

  /** The values carried along the tree; NaN where no known value is connected. */
  double[] rough = {};

  DifferenceNetwork(int nodes, boolean angular, IntFunction<Message> names) {
    this.nodes = nodes;
    this.angular = angular;
    this.names = names;
  }

  Graph graph() {
    return new Graph(nodes, links.stream().map(l -> new Side(l.from(), l.to())).toList());
  }

  private Buckets linksAt() {
    return new Buckets(
        nodes,
        sink ->
            IntStream.range(0, 2 * links.size())
                .forEach(
                    k ->
                        sink.put(
                            k % 2 == 0 ? links.get(k / 2).from() : links.get(k / 2).to(), k / 2)));
  }

  void carry() {
    rough = new double[nodes];
    Arrays.fill(rough, Double.NaN);
    known.forEach((node, value) -> rough[node] = value);
    Buckets at = linksAt();
    for (Deque<Integer> open = new ArrayDeque<>(known.keySet()); !open.isEmpty(); ) {
      int node = open.remove();
      for (int l : at.of(node)) {
        Link link = links.get(l);
        int next = link.from() + link.to() - node;
        if (Double.isNaN(rough[next])) {
          rough[next] = rough[node] + (node == link.from() ? 1 : -1) * link.value();
          open.add(next);
        }
      }
    }
  }

  /** What a link measures beyond the rough values. */
  double excess(Link link) {
    double excess = link.value() - (rough[link.to()] - rough[link.from()]);
    return angular ? Angles.wrap(excess) : excess;
  }

  /** The unknown nodes where three or more routes meet; spurs and repeated links are no routes. */
  BitSet junctions() {
    List<Set<Integer>> around = Stream.<Set<Integer>>generate(HashSet::new).limit(nodes).toList();
    for (Link link : links) {
      around.get(link.from()).add(link.to());
      around.get(link.to()).add(link.from());
    }
    for (int start = 0; start < nodes; start++) {
      for (int node = start; !known.containsKey(node) && around.get(node).size() == 1; ) {
        int next = around.get(node).iterator().next();
        around.get(node).clear();
        around.get(next).remove(node);
        node = next;
      }
    }
    BitSet junctions = new BitSet();
    IntStream.range(0, nodes)
        .filter(n -> !known.containsKey(n) && around.get(n).size() > 2)
        .forEach(junctions::set);
    return junctions;
  }

  /**
   * The values by Popov's rule, from the loops and the lines between known values. The title is a
   * key.
   */
  double[] byPolygons(String title, Sheet sheet) {
    carry();
    Graph graph = graph();
    List<Graph.Walk> walks = new ArrayList<>(graph.cycles());
    graph
        .anchoredAt(known.keySet().stream().mapToInt(n -> n).toArray())
        .lines()
        .forEach(line -> walks.add(line.walk()));
    List<Map<Integer, Double>> polygons = new ArrayList<>();
    double[] w = new double[walks.size()];
    for (int p = 0; p < w.length; p++) {
      Map<Integer, Double> polygon = new LinkedHashMap<>();
      for (int i = 0; i < walks.get(p).edges().length; i++) {
        polygon.put(walks.get(p).edges()[i], (double) graph.sign(walks.get(p), i));
        w[p] += graph.sign(walks.get(p), i) * excess(links.get(walks.get(p).edges()[i]));
      }
      polygons.add(polygon);
    }
    double[] q = links.stream().mapToDouble(Link::cofactor).toArray();
    Correlates.Answer answer = Correlates.handRound(polygons, q, w);
    Sheet.Section section =
        sheet.section(
            title,
            "sheet.polygon",
            "sheet.misclosure",
            "sheet.sum_of_cofactors",
            "sheet.correlate");
    for (int p = 0; p < w.length; p++) {
      section.add(
          SheetCell.label(
              Argument.all(Arrays.stream(walks.get(p).nodes()).mapToObj(names).toList())),
          SheetCell.correction(w[p], angular),
          SheetCell.factor(Arrays.stream(walks.get(p).edges()).mapToDouble(e -> q[e]).sum(), 3),
          SheetCell.correction(answer.correlates()[p], angular));
    }
    DifferenceNetwork corrected = new DifferenceNetwork(nodes, angular, names);
    corrected.known.putAll(known);
    IntStream.range(0, q.length)
        .forEach(
            l ->
                corrected.links.add(
                    new Link(
                        links.get(l).from(),
                        links.get(l).to(),
                        links.get(l).value() + answer.corrections()[l],
                        q[l])));
    corrected.carry();
    return corrected.rough;
  }
}
