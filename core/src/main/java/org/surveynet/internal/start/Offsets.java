package org.surveynet.internal.start;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.surveynet.internal.geodesy.GridDistortion;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.network.Side;

/** The GNSS vectors as rough steps in east, north and height between the marks. */
final class Offsets {
  private final Map<Side, double[]> steps = new LinkedHashMap<>();

  Offsets(Network network, BitSet active) {
    Map<Side, Double> rises = new HashMap<>();
    active.stream()
        .mapToObj(network::observation)
        .filter(o -> o.kind().isVector())
        .forEach(
            o -> {
              Side side = new Side(o.station(), o.target());
              steps.computeIfAbsent(side, k -> new double[3])[o.kind().axis()] = o.value();
              rises.put(side, o.mounting().rise());
            });

    if (network.earth().geocentricVectors()) {
      network.points().stream()
          .filter(Point::hasPosition)
          .findFirst()
          .ifPresent(
              p -> {
                GridDistortion site =
                    new GridDistortion(network.earth().surface(), p.east(), p.north());
                steps.replaceAll((side, vector) -> site.local(vector));
              });
    }
    steps.forEach((side, step) -> step[Point.HEIGHT] -= rises.getOrDefault(side, 0.0));
  }

  void forEach(BiConsumer<Side, double[]> action) {
    steps.forEach(action);
  }
}
