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
import org.surveynet.internal.text.Argument;

/**
 * A side of S metres has the weight 100 / S, and a point the sum of 1 / (1/p + 1/P) over its
 * neighbours, swept until it settles. With m_S = u√S a point's error is u√(200 / P).
 */
final class TraverseWeights {
  private final Network plan;
  private final State state;
  private final List<Observation> legs;

  private TraverseWeights(Network plan, State state, List<Observation> legs) {
    this.plan = plan;
    this.state = state;
    this.legs = legs;
  }

  static Shortcut estimate(Network plan) {
    Set<Long> seen = new HashSet<>();
    List<Observation> legs =
        plan.observations().stream()
            .filter(o -> o.is(Kinds.DISTANCE) && seen.add(Side.key(o.station(), o.target())))
            .toList();
    MethodNotApplicable.unless(!legs.isEmpty(), "unsuited.no_distances");
    return new TraverseWeights(plan, new State(plan), legs).run(new Sheet());
  }

  private double length(Observation leg) {
    return state.length(leg.station(), leg.target());
  }

  private Shortcut run(Sheet sheet) {
    double[] weight = settle();
    double u =
        Math.sqrt(
            legs.stream().mapToDouble(o -> Math.pow(o.wholeSd(state), 2) / length(o)).sum()
                / legs.size());
    Shortcut result = new Shortcut(new LinkedHashMap<>(), Map.of(), new LinkedHashMap<>(), sheet);
    Sheet.Section sides =
        sheet.section(
            "sheet.weights_of_the_sides", "sheet.from", "sheet.to", "sheet.length", "sheet.weight");
    legs.forEach(
        o ->
            sides.add(
                SheetCell.point(plan, o.station()),
                SheetCell.point(plan, o.target()),
                SheetCell.label(Argument.number(length(o), 1)),
                SheetCell.factor(100 / length(o), 3)));
    Sheet.Section points =
        sheet.section(
            "sheet.weights_of_the_points",
            "sheet.point",
            "sheet.weight",
            "sheet.u",
            "sheet.position_error");
    for (int p = 0; p < weight.length; p++) {
      if (plan.point(p).role() != Role.FIXED) {
        MethodNotApplicable.unless(weight[p] > 0, "unsuited.no_route", Argument.point(plan.id(p)));
        result.weights().put(p, weight[p]);
        result.pointSd().put(p, u * Math.sqrt(200 / weight[p]));
        points.add(
            SheetCell.point(plan, p),
            SheetCell.factor(weight[p], 3),
            SheetCell.factor(u, 5),
            new SheetCell.PositionError(u * Math.sqrt(200 / weight[p])));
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
