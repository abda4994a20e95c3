package org.surveynet.internal.classical;

import java.util.ArrayList;
import java.util.List;
import org.surveynet.internal.figures.Closure;
import org.surveynet.internal.figures.Figures;
import org.surveynet.internal.network.Gradient;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.State;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;

/**
 * Chooses a complete, independent set of conditions: the figures first, then general conditions for
 * whatever redundancy they leave. Independence is judged at values that fit exactly, since noise
 * makes dependent conditions look different.
 */
final class IndependentConditions {
  /** The matrices are dense, so the classical methods stop here. */
  private static final int MOST_OBSERVATIONS = 1500;

  private final List<Condition> all = new ArrayList<>();
  private final List<double[]> basis = new ArrayList<>();
  private final double[] exact;
  private final double[] unit;

  private IndependentConditions(double[] exact, double[] unit) {
    this.exact = exact;
    this.unit = unit;
  }

  static List<Condition> of(Figures figures, State start) {
    Network network = figures.network();
    MethodNotApplicable.unless(
        network.observations().size() <= MOST_OBSERVATIONS,
        "unsuited.too_many_observations",
        Argument.number(MOST_OBSERVATIONS));
    Gradient gradient = new Gradient();
    double[] exact =
        network.observations().stream()
            .mapToDouble(o -> o.value() + o.residual(o.compute(start, gradient)))
            .toArray();
    double side =
        network.sides().stream()
            .mapToDouble(s -> start.length(s.from(), s.to()))
            .average()
            .orElse(1);
    double[] unit =
        network.observations().stream().mapToDouble(o -> o.kind().angular() ? 1 : side).toArray();
    IndependentConditions chosen = new IndependentConditions(exact, unit);
    figures.closures().forEach(closure -> chosen.offer(closure, network));
    chosen.complete(network, NecessaryObservations.of(network, start));
    return chosen.all;
  }

  private void offer(Closure closure, Network network) {
    for (int part = 0; part < closure.parts().size(); part++) {
      String key =
          closure.parts().size() == 1
              ? "condition.figure"
              : part == 0 ? "condition.east" : "condition.north";
      offer(
          new Condition(
              Message.of(key, Sheet.nameOf(closure.figure()), network.route(closure.route())),
              closure.parts().get(part),
              closure.unit(),
              closure));
    }
  }

  private void complete(Network network, NecessaryObservations necessary) {
    for (int i : necessary.surplus()) {
      if (all.size() < necessary.surplus().length) {
        offer(
            new Condition(
                Message.of("condition.general", network.name(i)),
                necessary.condition(i),
                network.observation(i).kind().angular() ? Closure.Unit.ANGLE : Closure.Unit.LENGTH,
                null));
      }
    }
    MethodNotApplicable.unless(all.size() == necessary.surplus().length, "unsuited.too_flat");
  }

  private void offer(Condition condition) {
    double[] row = new double[exact.length];
    condition.formula().gradient(exact).forEach((i, derivative) -> row[i] = derivative * unit[i]);
    double size = DenseAlgebra.norm(row);
    basis.forEach(known -> DenseAlgebra.removeShare(row, known));
    if (DenseAlgebra.norm(row) > 1e-4 * size) {
      basis.add(DenseAlgebra.unit(row));
      all.add(condition);
    }
  }
}
