package org.surveynet.internal.solve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Parameters;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.network.State;
import org.surveynet.internal.sparse.Buckets;
import org.surveynet.internal.sparse.IntList;

/**
 * Numbers the parameters that are solved for, point by point with each point's orientations, then
 * the shared ones.
 */
final class Unknowns {
  /** The column of each parameter, or -1 where it is fixed or unused. */
  final int[] column;

  /** The parameter of each column. */
  final int[] parameter;

  final int[] groupStart;
  final int[] groupPoint;

  private final Parameters registry;

  Unknowns(Network network, BitSet active, Subnetworks parts, State state) {
    registry = network.parameters();
    int[] stationOfSet = new int[network.sets()];
    Arrays.fill(stationOfSet, -1);
    active.stream()
        .mapToObj(network::observation)
        .filter(o -> o.set() >= 0)
        .forEach(o -> stationOfSet[o.set()] = o.station());
    Buckets sets =
        new Buckets(
            network.points().size(),
            sink ->
                IntStream.range(0, stationOfSet.length)
                    .filter(s -> stationOfSet[s] >= 0)
                    .forEach(s -> sink.put(stationOfSet[s], s)));
    IntList parameters = new IntList();
    IntList starts = new IntList();
    IntList points = new IntList();
    for (int p = 0; p < network.points().size(); p++) {
      int before = parameters.size();
      for (int set : sets.of(p)) {
        parameters.add(state.parameters().orientation(set));
      }
      for (int axis = 0; axis < 3; axis++) {
        if (parts.ofCoordinate(Parameters.coordinate(p, axis)) >= 0
            && network.point(p).roleOf(axis) != Role.FIXED) {
          parameters.add(Parameters.coordinate(p, axis));
        }
      }
      if (parameters.size() > before) {
        starts.add(before);
        points.add(p);
      }
    }
    for (String name : registry.shared()) {
      if (active.stream()
          .anyMatch(i -> network.observation(i).kind().sharedParameters().contains(name))) {
        starts.add(parameters.size());
        points.add(points.size() == 0 ? 0 : points.get(0));
        parameters.add(registry.shared(name));
      }
    }
    starts.add(parameters.size());
    parameter = parameters.toArray();
    groupStart = starts.toArray();
    groupPoint = points.toArray();
    column = new int[state.size()];
    Arrays.fill(column, -1);
    for (int c = 0; c < parameter.length; c++) {
      column[parameter[c]] = c;
    }
  }

  boolean isCoordinate(int ofColumn) {
    return registry.isCoordinate(parameter[ofColumn]);
  }

  int count() {
    return parameter.length;
  }
}
