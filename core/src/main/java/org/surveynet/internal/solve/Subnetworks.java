package org.surveynet.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.Parameters;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.sparse.DisjointSets;
import org.surveynet.internal.sparse.IntList;

/**
 * The pieces of a network that no observation joins. A point's position and its height are separate
 * nodes, so that a levelling net and a plane net over the same marks are two parts.
 */
final class Subnetworks {
  /** One part: its nodes and its observations. */
  record Part(IntList nodes, IntList observations) {}

  final List<Part> all = new ArrayList<>();
  private final int[] partOf;

  Subnetworks(Network network, BitSet active) {
    partOf = new int[2 * network.points().size()];
    DisjointSets sets = new DisjointSets(partOf.length);
    BitSet used = new BitSet();
    active.stream()
        .mapToObj(network::observation)
        .forEach(
            o ->
                forEachNode(
                    o,
                    node -> {
                      used.set(node);
                      sets.union(node, firstNode(o));
                    }));
    Arrays.fill(partOf, -1);
    used.stream()
        .forEach(
            node -> {
              if (sets.find(node) == node) {
                partOf[node] = all.size();
                all.add(new Part(new IntList(), new IntList()));
              }
              partOf[node] = partOf[sets.find(node)];
              all.get(partOf[node]).nodes().add(node);
            });
    active.stream()
        .forEach(i -> all.get(partOf[firstNode(network.observation(i))]).observations().add(i));
  }

  static int node(int point, boolean height) {
    return 2 * point + (height ? 1 : 0);
  }

  static int nodeOf(int coordinate) {
    return node(Parameters.point(coordinate), Parameters.axis(coordinate) == Point.HEIGHT);
  }

  static int pointOf(int node) {
    return node / 2;
  }

  static boolean isHeight(int node) {
    return node % 2 == 1;
  }

  private static int firstNode(Observation o) {
    return node(o.station(), !o.kind().usesPlane());
  }

  static void forEachNode(Observation o, IntConsumer action) {
    for (int p : o.points()) {
      if (o.kind().usesPlane()) {
        action.accept(node(p, false));
      }
      if (o.kind().usesHeight()) {
        action.accept(node(p, true));
      }
    }
  }

  /** The index of the node's part, or -1 if nothing observes it. */
  int of(int node) {
    return partOf[node];
  }

  /** The index of the part that holds a coordinate parameter, or -1. */
  int ofCoordinate(int parameter) {
    return of(nodeOf(parameter));
  }

  /** The coordinate parameters of a part, fixed ones included. */
  static int[] coordinates(Part part) {
    IntList parameters = new IntList();
    for (int node : part.nodes().toArray()) {
      for (int axis = isHeight(node) ? 2 : 0; axis <= (isHeight(node) ? 2 : 1); axis++) {
        parameters.add(Parameters.coordinate(pointOf(node), axis));
      }
    }
    return parameters.toArray();
  }

  static List<UndeterminedPoint> findings(
      Part part, Network network, UndeterminedPoint.Cause cause, Object... details) {
    return Arrays.stream(part.nodes().toArray())
        .filter(node -> role(network, node) != Role.FIXED)
        .mapToObj(node -> UndeterminedPoint.of(node, cause, details))
        .toList();
  }

  static Role role(Network network, int node) {
    return network.point(pointOf(node)).roleOf(isHeight(node) ? Point.HEIGHT : Point.EAST);
  }
}
