package org.surveynet.internal.start;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.Parameters;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.network.Side;
import org.surveynet.internal.network.State;
import org.surveynet.internal.sparse.Buckets;
import org.surveynet.internal.sparse.IntList;

/** Carries heights from the points that have one. */
final class Heights {
  private Heights() {}

  /**
   * Uses levelling and vectors, and zenith angles whose sight has a measured or computed length.
   */
  static void carry(Network network, BitSet active, State state) {
    List<Side> legs = new ArrayList<>();
    List<Double> rises = new ArrayList<>();
    Map<Long, Double> slopes = new HashMap<>();
    List<Observation> all =
        active.stream().mapToObj(network::observation).filter(o -> o.kind().usesHeight()).toList();
    all.stream()
        .filter(o -> o.is(Kinds.SLOPE))
        .forEach(o -> slopes.put(Side.key(o.station(), o.target()), o.value()));
    for (Observation o : all) {
      double rise =
          o.is(Kinds.DH)
              ? o.value()
              : o.is(Kinds.ZENITH) ? trigonometric(o, slopes, state) : Double.NaN;
      if (Double.isFinite(rise)) {
        legs.add(new Side(o.station(), o.target()));
        rises.add(rise);
      }
    }
    new Offsets(network, active)
        .forEach(
            (side, step) -> {
              legs.add(side);
              rises.add(step[Point.HEIGHT]);
            });
    int points = network.points().size();
    Buckets at =
        new Buckets(
            points,
            sink -> {
              for (int i = 0; i < legs.size(); i++) {
                sink.put(legs.get(i).from(), i);
                sink.put(legs.get(i).to(), i);
              }
            });
    IntList open = new IntList();
    IntStream.range(0, points).filter(p -> !Double.isNaN(state.height(p))).forEach(open::add);
    for (int head = 0; head < open.size(); head++) {
      int from = open.get(head);
      for (int i : at.of(from)) {
        int to = legs.get(i).other(from);
        if (Double.isNaN(state.height(to))) {
          state.set(
              Parameters.coordinate(to, Point.HEIGHT),
              state.height(from) + (from == legs.get(i).from() ? 1 : -1) * rises.get(i));
          open.add(to);
        }
      }
    }
  }

  private static double trigonometric(Observation o, Map<Long, Double> slopes, State state) {
    Double slope = slopes.get(Side.key(o.station(), o.target()));
    return (slope != null
            ? slope * Math.cos(o.value())
            : state.length(o.station(), o.target()) / Math.tan(o.value()))
        - o.mounting().rise();
  }
}
