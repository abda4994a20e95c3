package org.surveynet.internal.start;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.Side;
import org.surveynet.internal.network.State;
import org.surveynet.internal.sparse.Buckets;

/**
 * The observations rearranged for finding positions: bundles of rays, lengths, azimuths, offsets.
 */
final class Sights {
  /** Rays from one station whose angles to each other are known; readings by target. */
  record Bundle(int id, int station, Map<Integer, Double> readings) {
    double reading(int target) {
      return readings.getOrDefault(target, Double.NaN);
    }
  }

  private record Step(int to, double angle) {}

  final Buckets neighbours;
  private final List<Bundle> bundles = new ArrayList<>();
  private final Buckets bundlesAt;
  private final Buckets bundlesOnto;
  private final Map<Integer, Map<Integer, Double>> lengths = new HashMap<>();
  private final Map<Integer, Map<Integer, Double>> azimuths = new HashMap<>();
  private final Map<Integer, Map<Integer, double[]>> offsets = new HashMap<>();

  /** The state supplies the heights known so far, to bring slope distances to the horizontal. */
  Sights(Network network, BitSet active, State state) {
    int points = network.points().size();
    Buckets byPoint = network.observationsByPoint(active);
    Offsets vectors = new Offsets(network, active);
    for (int p = 0; p < points; p++) {
      int station = p;
      List<Observation> here =
          Arrays.stream(byPoint.of(p))
              .mapToObj(network::observation)
              .filter(o -> o.station() == station)
              .toList();
      addBundles(station, here);
      for (Observation o : here) {
        if (o.is(Kinds.AZIMUTH)) {
          addAzimuth(o.station(), o.target(), o.value());
        }
      }
    }
    addLengths(network, active, state);
    vectors.forEach(
        (side, offset) -> {
          link(offsets, side.from(), side.to(), offset, new double[] {-offset[0], -offset[1]});
          addAzimuth(side.from(), side.to(), Math.atan2(offset[0], offset[1]));
          addLength(side.from(), side.to(), Math.hypot(offset[0], offset[1]));
        });
    bundlesAt = new Buckets(points, sink -> bundles.forEach(b -> sink.put(b.station(), b.id())));
    bundlesOnto =
        new Buckets(
            points,
            sink -> bundles.forEach(b -> b.readings().keySet().forEach(t -> sink.put(t, b.id()))));
    neighbours =
        new Buckets(
                points,
                sink ->
                    active.stream()
                        .mapToObj(network::observation)
                        .filter(o -> o.kind().usesPlane())
                        .forEach(
                            o -> {
                              for (int p : o.points()) {
                                if (p != o.station()) {
                                  sink.put(o.station(), p);
                                  sink.put(p, o.station());
                                }
                              }
                            }))
            .distinct();
  }

  /**
   * Joins the sets and angles of a station through the targets they share. Sets have negative keys.
   */
  private void addBundles(int station, List<Observation> here) {
    Map<Integer, List<Step>> steps = new LinkedHashMap<>();
    for (Observation o : here) {
      if (o.is(Kinds.DIRECTION) || o.is(Kinds.ANGLE)) {
        int from = o.is(Kinds.ANGLE) ? o.backsight() : -1 - o.set();
        steps.computeIfAbsent(from, k -> new ArrayList<>()).add(new Step(o.target(), o.value()));
        steps.computeIfAbsent(o.target(), k -> new ArrayList<>()).add(new Step(from, -o.value()));
      }
    }
    while (!steps.isEmpty()) {
      Map<Integer, Double> readings = new LinkedHashMap<>();
      Deque<Step> open = new ArrayDeque<>(List.of(new Step(steps.keySet().iterator().next(), 0)));
      while (!open.isEmpty()) {
        Step at = open.remove();
        List<Step> onward = steps.remove(at.to());
        if (onward != null) {
          onward.forEach(step -> open.add(new Step(step.to(), at.angle() + step.angle())));
          if (at.to() >= 0) {
            readings.put(at.to(), at.angle());
          }
        }
      }
      if (readings.size() > 1) {
        bundles.add(new Bundle(bundles.size(), station, readings));
      }
    }
  }

  private void addLengths(Network network, BitSet active, State state) {
    Map<Long, Double> zeniths = new HashMap<>();
    List<Observation> all = active.stream().mapToObj(network::observation).toList();
    for (Observation o : all) {
      if (o.is(Kinds.DISTANCE)) {
        addLength(o.station(), o.target(), o.value());
      } else if (o.is(Kinds.ZENITH)) {
        zeniths.put(Side.key(o.station(), o.target()), o.value());
      }
    }
    for (Observation o : all) {
      if (o.is(Kinds.SLOPE)) {
        Double zenith = zeniths.get(Side.key(o.station(), o.target()));
        addLength(
            o.station(),
            o.target(),
            zenith != null
                ? o.value() * Math.sin(zenith)
                : Math.sqrt(o.value() * o.value() - Math.pow(rise(o, state), 2)));
      }
    }
    for (Observation o : all) {
      if (o.is(Kinds.ZENITH) && Math.abs(Math.cos(o.value())) > 0.02) {
        addLength(o.station(), o.target(), rise(o, state) * Math.tan(o.value()));
      }
    }
  }

  private static double rise(Observation o, State state) {
    return state.height(o.target()) - state.height(o.station()) + o.mounting().rise();
  }

  private void addLength(int a, int b, double length) {
    if (length >= 0) {
      link(lengths, a, b, length, length);
    }
  }

  private void addAzimuth(int from, int to, double azimuth) {
    link(azimuths, from, to, azimuth, azimuth + Math.PI);
  }

  private static <T> void link(
      Map<Integer, Map<Integer, T>> links, int from, int to, T forth, T back) {
    links.computeIfAbsent(from, k -> new LinkedHashMap<>()).putIfAbsent(to, forth);
    links.computeIfAbsent(to, k -> new LinkedHashMap<>()).putIfAbsent(from, back);
  }

  int bundleCount() {
    return bundles.size();
  }

  List<Bundle> at(int station) {
    return select(bundlesAt, station);
  }

  List<Bundle> onto(int target) {
    return select(bundlesOnto, target);
  }

  private List<Bundle> select(Buckets index, int point) {
    List<Bundle> found = new ArrayList<>(index.size(point));
    for (int i = 0; i < index.size(point); i++) {
      found.add(bundles.get(index.get(point, i)));
    }
    return found;
  }

  Map<Integer, Double> lengths(int point) {
    return lengths.getOrDefault(point, Map.of());
  }

  /** Azimuths from the point, by the other end. */
  Map<Integer, Double> azimuths(int point) {
    return azimuths.getOrDefault(point, Map.of());
  }

  /** East and north steps from the point, by the other end. */
  Map<Integer, double[]> offsets(int point) {
    return offsets.getOrDefault(point, Map.of());
  }
}
