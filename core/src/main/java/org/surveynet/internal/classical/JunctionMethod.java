package org.surveynet.internal.classical;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surveynet.internal.text.Message;

/**
 * The junction method with equal-weight substitution. Nodes are taken out one by one: the routes
 * from known values are merged into their weighted mean, and the routes through the node are
 * replaced by equivalent ones between its neighbours. Along a single route this is the compass
 * rule.
 */
final class JunctionMethod {
  /** A weight, and the weighted sum of the differences it stands for. */
  private record Route(double weight, double sum) {
    Route plus(Route other) {
      return new Route(weight + other.weight, sum + other.sum);
    }

    double mean() {
      return sum / weight;
    }
  }

  /** The key under which a node keeps its merged routes to the known values. */
  private static final int KNOWN = -1;

  private final DifferenceNetwork net;
  private final List<Map<Integer, Route>> routes;

  private JunctionMethod(DifferenceNetwork net) {
    this.net = net;
    routes = Stream.<Map<Integer, Route>>generate(LinkedHashMap::new).limit(net.nodes).toList();
  }

  /** The value of each node. The junctions go on the sheet, under the title of this key. */
  static double[] solve(DifferenceNetwork net, String title, Sheet sheet) {
    net.carry();
    JunctionMethod method = new JunctionMethod(net);
    method.joinLinks();
    return method.solve(title, sheet);
  }

  private void joinLinks() {
    for (DifferenceNetwork.Link link : net.links) {
      join(
          net.known.containsKey(link.from()) ? KNOWN : link.from(),
          net.known.containsKey(link.to()) ? KNOWN : link.to(),
          1 / link.cofactor(),
          net.excess(link));
    }
  }

  private void join(int from, int to, double weight, double difference) {
    if (from != KNOWN) {
      routes.get(from).merge(to, new Route(weight, weight * difference), Route::plus);
    }
    if (to != KNOWN) {
      routes.get(to).merge(from, new Route(weight, -weight * difference), Route::plus);
    }
  }

  private double[] solve(String title, Sheet sheet) {
    BitSet junctions = net.junctions();
    List<Integer> order = takeOutAll(junctions);
    double[] offset = new double[net.nodes];
    for (int k = order.size() - 1; k >= 0; k--) {
      int node = order.get(k);
      offset[node] =
          routes.get(node).entrySet().stream()
                  .mapToDouble(
                      e ->
                          e.getValue().weight() * (e.getKey() == KNOWN ? 0 : offset[e.getKey()])
                              - e.getValue().sum())
                  .sum()
              / weight(node);
    }
    Sheet.Section section =
        sheet.section(
            title,
            "sheet.junction",
            "sheet.equivalent_route_from",
            "sheet.value_by_this_route",
            "sheet.weight",
            "sheet.weighted_mean");
    order.stream()
        .filter(junctions::get)
        .forEach(
            node ->
                routes
                    .get(node)
                    .forEach(
                        (from, route) ->
                            section.add(
                                SheetCell.label(net.names.apply(node)),
                                SheetCell.label(
                                    from == KNOWN
                                        ? Message.of("sheet.known_values")
                                        : net.names.apply(from)),
                                SheetCell.value(
                                    net.rough[node]
                                        + (from == KNOWN ? 0 : offset[from])
                                        - route.mean(),
                                    net.angular),
                                SheetCell.factor(route.weight(), 4),
                                SheetCell.value(net.rough[node] + offset[node], net.angular))));
    return DenseAlgebra.plus(net.rough, offset);
  }

  /** Points along routes go first, then the junctions with the fewest routes. */
  private List<Integer> takeOutAll(BitSet junctions) {
    IntToLongFunction rank =
        node ->
            (junctions.get(node) ? 1L << 60 : 0) + ((long) routes.get(node).size() << 32) + node;
    TreeSet<Long> waiting = new TreeSet<>();
    IntStream.range(0, net.nodes)
        .filter(node -> !routes.get(node).isEmpty())
        .forEach(node -> waiting.add(rank.applyAsLong(node)));
    List<Integer> order = new ArrayList<>();
    for (Long next = waiting.pollFirst(); next != null; next = waiting.pollFirst()) {
      int node = next.intValue();
      List<Integer> neighbours =
          routes.get(node).keySet().stream().filter(n -> n != KNOWN).toList();
      neighbours.forEach(n -> waiting.remove(rank.applyAsLong(n)));
      takeOut(node);
      neighbours.forEach(n -> waiting.add(rank.applyAsLong(n)));
      order.add(node);
    }
    return order;
  }

  private void takeOut(int node) {
    List<Map.Entry<Integer, Route>> star = List.copyOf(routes.get(node).entrySet());
    double total = weight(node);
    for (int a = 0; a < star.size(); a++) {
      if (star.get(a).getKey() != KNOWN) {
        routes.get(star.get(a).getKey()).remove(node);
      }
      for (int b = 0; b < a; b++) {
        Route first = star.get(a).getValue();
        Route second = star.get(b).getValue();
        join(
            star.get(a).getKey(),
            star.get(b).getKey(),
            first.weight() * second.weight() / total,
            second.mean() - first.mean());
      }
    }
  }

  private double weight(int node) {
    return routes.get(node).values().stream().mapToDouble(Route::weight).sum();
  }
}
