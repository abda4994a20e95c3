package org.surveynet.internal.diagnose;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.network.Sensor;
import org.surveynet.internal.network.State;

/** Whether coordinates without a coordinate system are really longitude and latitude. */
public enum DegreesAsMetres {
  NO,
  /** They lie where degrees would, and nothing tells. */
  POSSIBLY,
  /** As metres the network is absurdly small, and as degrees it is not. */
  YES;

  /** No instrument sights over less than this many metres. */
  private static final double SHORTEST_SIGHT = 0.05;

  /** No planned distance is worse than this share of itself. */
  private static final double COARSEST = 1.0 / 200;

  public static DegreesAsMetres of(Network network) {
    Envelope box = new Envelope();
    network.points().stream()
        .filter(Point::hasPosition)
        .forEach(p -> box.expandToInclude(p.east(), p.north()));
    double size = Math.max(box.getWidth(), box.getHeight());
    boolean onGlobe =
        new Envelope(-180, 360, -90, 90).contains(box)
            || new Envelope(-90, 90, -180, 180).contains(box);
    if (!(size > 0 && size < 3 && onGlobe)) {
      return NO;
    }
    State state = new State(network);
    ToDoubleFunction<Observation> apart = o -> state.length(o.station(), o.target());
    List<Observation> lengths =
        network.observations().stream()
            .filter(o -> o.kind().sensor() == Sensor.DISTANCE || o.kind().isVector())
            .toList();
    if (network.measured() && !lengths.isEmpty()) {
      double metresPerUnit =
          median(lengths.stream().mapToDouble(o -> Math.abs(o.value()) / apart.applyAsDouble(o)));
      boolean tooLong =
          Double.isNaN(metresPerUnit)
              ? median(lengths.stream().mapToDouble(o -> Math.abs(o.value()))) > 300 * size
              : metresPerUnit > 5e3 && metresPerUnit < 2e5;
      return tooLong ? YES : NO;
    }
    if (box.centre().distance(new Coordinate(0, 0)) <= 3 * size) {
      return NO;
    }
    double sight = median(network.observations().stream().mapToDouble(apart));
    boolean coarse =
        median(lengths.stream().mapToDouble(o -> o.sd() / apart.applyAsDouble(o))) > COARSEST;
    return (Double.isNaN(sight) ? size : sight) < SHORTEST_SIGHT || (coarse && size < 0.5)
        ? YES
        : POSSIBLY;
  }

  private static double median(DoubleStream values) {
    double[] sorted = values.filter(v -> v > 0 && Double.isFinite(v)).sorted().toArray();
    return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
  }
}
