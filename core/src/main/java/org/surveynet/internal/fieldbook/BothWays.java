package org.surveynet.internal.fieldbook;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Observation;

/** Distances that were measured from both ends, as one mean each. */
public final class BothWays {
  /** Two that differ by more standard deviations stay apart, where the tests can see them. */
  private static final double AGREE = 3.29;

  private BothWays() {}

  /** For each observation the index of an earlier one that it joins, or else its own. */
  public static int[] partners(List<Observation> observations) {
    int[] partner = IntStream.range(0, observations.size()).toArray();
    Map<List<Integer>, Integer> waiting = new HashMap<>();
    for (int i = 0; i < partner.length; i++) {
      Observation back = observations.get(i);
      if (back.kind().equals(Kinds.DISTANCE)) {
        Integer out = waiting.remove(List.of(back.target(), back.station()));
        if (out == null) {
          waiting.putIfAbsent(List.of(back.station(), back.target()), i);
        } else if (Math.abs(observations.get(out).value() - back.value())
            < AGREE * Math.hypot(observations.get(out).sd(), back.sd())) {
          partner[i] = out;
        }
      }
    }
    return partner;
  }

  /** The weighted mean, in the direction of the first. */
  public static Observation mean(Observation out, Observation back) {
    double first = 1 / (out.sd() * out.sd());
    double second = 1 / (back.sd() * back.sd());
    return out.withValue((first * out.value() + second * back.value()) / (first + second))
        .withSd(1 / Math.sqrt(first + second));
  }
}
