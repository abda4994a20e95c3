package org.surveynet.internal.solve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.network.State;
import org.surveynet.internal.sparse.Buckets;
import org.surveynet.internal.sparse.IntList;

/** Numbers the parameters that are solved for, point by point with each point's orientations. */
final class Unknowns {
  /** The column of each parameter, or -1 where it is fixed or unused. */
  final int[] column;

  /** The parameter of each column. */
  final int[] parameter;

  final int[] groupStart;
  final int[] groupPoint;

  Unknowns(Network network, BitSet active, Subnetworks parts, State state) {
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
        parameters.add(state.orientationIndex(set));
      }
      for (int axis = 0; axis < 3; axis++) {
        if (parts.ofCoordinate(State.index(p, axis)) >= 0
            && network.point(p).roleOf(axis) != Role.FIXED) {
          parameters.add(State.index(p, axis));
        }
      }
      if (parameters.size() > before) {
        starts.add(before);
        points.add(p);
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

  int count() {
    return parameter.length;
  }
}
