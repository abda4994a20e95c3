package org.surveynet.internal.design;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.relateng.RelateNG;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Side;
import org.surveynet.internal.network.State;

/** Proposes sides between neighbouring points that can see each other. */
public final class Proposals {
  private Proposals() {}

  /** From each point to its nearest few within the sight length whose line enters no obstacle. */
  public static List<Side> between(
      Network network, int neighbours, double longestSight, List<Geometry> obstacles) {
    State state = new State(network);
    int[] located =
        IntStream.range(0, network.points().size()).filter(state::hasPosition).toArray();
    STRtree blocking = new STRtree();
    obstacles.forEach(g -> blocking.insert(g.getEnvelopeInternal(), g));
    GeometryFactory factory = new GeometryFactory();
    Map<Long, Side> sides = new LinkedHashMap<>();
    for (int p : located) {
      Arrays.stream(located)
          .filter(q -> state.length(p, q) > 1e-3 && state.length(p, q) <= longestSight)
          .boxed()
          .sorted(Comparator.comparingDouble(q -> state.length(p, q)))
          .filter(
              q ->
                  clear(
                      factory.createLineString(
                          new Coordinate[] {
                            new Coordinate(state.east(p), state.north(p)),
                            new Coordinate(state.east(q), state.north(q))
                          }),
                      blocking))
          .limit(neighbours)
          .forEach(
              q -> sides.putIfAbsent(Side.key(p, q), new Side(Math.min(p, q), Math.max(p, q))));
    }
    return List.copyOf(sides.values());
  }

  private static boolean clear(LineString sight, STRtree obstacles) {
    List<?> near = obstacles.query(sight.getEnvelopeInternal());
    return near.stream().noneMatch(g -> RelateNG.relate(sight, (Geometry) g, "T********"));
  }
}
