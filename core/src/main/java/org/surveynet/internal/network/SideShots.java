package org.surveynet.internal.network;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Points that are shot from one station and carry nothing. They are computed like any other, but
 * say nothing about the control, unless the network has no other new point.
 */
public final class SideShots {
  private SideShots() {}

  /** None in a plan, where every point is wanted for itself. */
  public static BitSet of(Network network) {
    BitSet shots = new BitSet();
    if (!network.measured()) {
      return shots;
    }
    BitSet tied = new BitSet();
    int[] from = new int[network.points().size()];
    Arrays.fill(from, -1);
    for (Observation o : network.observations()) {
      tied.set(o.station());
      if (o.backsight() >= 0) {
        tied.set(o.backsight());
      }
      if (from[o.target()] >= 0 && from[o.target()] != o.station()) {
        tied.set(o.target());
      }
      from[o.target()] = o.station();
      if (o.kind().angular()
          && !o.kind().usesHeight()
          && network.point(o.target()).role() == Role.NEW) {
        shots.set(o.target());
      }
    }
    shots.andNot(tied);
    boolean anyOther =
        network.observations().stream()
            .filter(o -> o.kind().usesPlane())
            .flatMapToInt(o -> Arrays.stream(o.points()))
            .anyMatch(p -> !shots.get(p) && network.point(p).role() != Role.FIXED);
    return anyOther ? shots : new BitSet();
  }
}
