package org.surveynet.internal.classical;

import java.util.ArrayList;
import java.util.List;
import org.surveynet.internal.figures.Closure;
import org.surveynet.internal.figures.Figures;
import org.surveynet.internal.network.Gradient;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.State;

/**
 * Chooses a complete, independent set of conditions: the figures first, then general conditions for
 * whatever redundancy they leave. Independence is judged at values that fit exactly, since noise
 * makes dependent conditions look different.
 */
final class Conditions {
  /** The matrices are dense, so the classical methods stop here. */
  private static final int MOST_OBSERVATIONS = 1500;

  final List<Condition> all = new ArrayList<>();
  private final List<double[]> basis = new ArrayList<>();
  private final double[] exact;
  private final double[] unit;

  Conditions(Figures figures, State start) {
    Network network = figures.network();
    MethodNotApplicable.unless(
        network.observations().size() <= MOST_OBSERVATIONS,
        "it has more than " + MOST_OBSERVATIONS + " observations");
    Gradient gradient = new Gradient();
    exact =
        network.observations().stream()
            .mapToDouble(o -> o.value() + o.residual(o.compute(start, gradient)))
            .toArray();
    double side =
        network.sides().stream()
            .mapToDouble(s -> start.length(s.from(), s.to()))
            .average()
            .orElse(1);
    unit =
        network.observations().stream().mapToDouble(o -> o.kind().angular() ? 1 : side).toArray();
    for (Closure closure : figures.closures()) {
      for (int part = 0; part < closure.parts().size(); part++) {
        String axis = closure.parts().size() == 1 ? "" : part == 0 ? " east" : " north";
        offer(
            new Condition(
                closure.figure().label() + " " + closure.name(network) + axis,
                closure.parts().get(part),
                closure.unit(),
                closure));
      }
    }
    NecessaryObservations necessary = new NecessaryObservations(network, start);
    for (int i : necessary.surplus()) {
      if (all.size() < necessary.surplus().length) {
        offer(
            new Condition(
                "general " + network.name(i),
                necessary.condition(i),
                network.observation(i).kind().angular() ? Closure.Unit.ANGLE : Closure.Unit.LENGTH,
                null));
      }
    }
    MethodNotApplicable.unless(
        all.size() == necessary.surplus().length,
        "its geometry is too flat to tell its conditions apart");
  }

  private void offer(Condition condition) {
    double[] row = new double[exact.length];
    condition.formula().gradient(exact).forEach((i, derivative) -> row[i] = derivative * unit[i]);
    double size = Dense.norm(row);
    basis.forEach(known -> Dense.removeShare(row, known));
    if (Dense.norm(row) > 1e-4 * size) {
      basis.add(Dense.unit(row));
      all.add(condition);
    }
  }
}
