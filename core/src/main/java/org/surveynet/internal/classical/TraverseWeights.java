package org.surveynet.internal.classical;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.network.Side;
import org.surveynet.internal.network.State;
import org.surveynet.internal.text.Decimals;

/**
 * A side of S metres has the weight 100 / S, and a point the sum of 1 / (1/p + 1/P) over its
 * neighbours, swept until it settles. With m_S = u√S a point's error is u√(200 / P).
 */
final class TraverseWeights {
  private final Network plan;
  private final State state;
  private final List<Observation> legs;

  TraverseWeights(Network plan) {
    this.plan = plan;
    state = new State(plan);
    Set<Long> seen = new HashSet<>();
    legs =
        plan.observations().stream()
            .filter(o -> o.is(Kinds.DISTANCE) && seen.add(Side.key(o.station(), o.target())))
            .toList();
    MethodNotApplicable.unless(!legs.isEmpty(), "it has no distances");
  }

  private double length(Observation leg) {
    return state.length(leg.station(), leg.target());
  }

  Shortcut run(Sheet sheet) {
    double[] weight = settle();
    double u =
        Math.sqrt(
            legs.stream().mapToDouble(o -> Math.pow(o.wholeSd(state), 2) / length(o)).sum()
                / legs.size());
    Shortcut result = new Shortcut(new LinkedHashMap<>(), Map.of(), new LinkedHashMap<>(), sheet);
    Sheet.Section sides = sheet.section("Weights of the sides", "From", "To", "Length", "Weight");
    legs.forEach(
        o ->
            sides.add(
                plan.id(o.station()),
                plan.id(o.target()),
                Decimals.fixed(length(o), 1),
                Decimals.fixed(100 / length(o), 3)));
    Sheet.Section points =
        sheet.section("Weights of the points", "Point", "Weight", "u", "Position error");
    for (int p = 0; p < weight.length; p++) {
      if (plan.point(p).role() != Role.FIXED) {
        MethodNotApplicable.unless(
            weight[p] > 0, "no route of distances leads from a fixed point to " + plan.id(p));
        result.weights().put(p, weight[p]);
        result.pointSd().put(p, u * Math.sqrt(200 / weight[p]));
        points.add(
            plan.id(p),
            Decimals.fixed(weight[p], 3),
            Decimals.fixed(u, 5),
            Decimals.fixed(1000 * u * Math.sqrt(200 / weight[p]), 1) + " mm");
      }
    }
    return result;
  }

  private double[] settle() {
    double[] known =
        plan.points().stream()
            .mapToDouble(p -> p.role() == Role.FIXED ? Double.POSITIVE_INFINITY : 0)
            .toArray();
    double[] weight = known.clone();
    for (boolean settled = false; !settled; ) {
      double[] next = known.clone();
      for (Observation leg : legs) {
        next[leg.station()] += 1 / (length(leg) / 100 + 1 / weight[leg.target()]);
        next[leg.target()] += 1 / (length(leg) / 100 + 1 / weight[leg.station()]);
      }
      settled = IntStream.range(0, next.length).noneMatch(p -> next[p] > weight[p] * (1 + 1e-8));
      System.arraycopy(next, 0, weight, 0, next.length);
    }
    return weight;
  }
}
