package org.surveynet.internal.design;

import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.solve.Solution;
import org.surveynet.internal.standards.Order;
import org.surveynet.internal.standards.Rule;
import org.surveynet.internal.text.Progress;

/**
 * The instrument that just meets a target, in radians and metres. NaN where there is no such
 * figure.
 *
 * @param factor on all planned standard deviations together
 * @param direction the typical direction's precision at that factor
 * @param length the typical length's
 * @param mixed whether the plan has both angles and lengths
 * @param directionAlone with the lengths as planned
 * @param lengthAlone with the angles as planned
 * @param rounds of the planned instrument, with the lengths as planned; NaN for a plan without
 *     angles
 */
public record RequiredInstrument(
    double factor,
    double direction,
    double length,
    boolean mixed,
    double directionAlone,
    double lengthAlone,
    double rounds) {
  /** From the estimate of a plan with so many rounds. */
  public static RequiredInstrument of(
      Solution estimate, Order order, int plannedRounds, Progress progress) {
    Network plan = estimate.network();
    Predicate<Observation> lengths = o -> !o.kind().angular() && !o.kind().isCoordinate();
    double direction =
        typical(
            plan,
            o -> o.is(Kinds.DIRECTION) || o.is(Kinds.ANGLE),
            o -> o.is(Kinds.ANGLE) ? o.sd() / Math.sqrt(2) : o.sd());
    double length = typical(plan, lengths, Observation::sd);
    double allowed = Angles.ARCSECOND * order.limit(Rule.ANGLE_SD) / (direction * Math.sqrt(2));
    double cap = Double.isNaN(allowed) ? Double.POSITIVE_INFINITY : allowed;
    double both =
        Math.min(
            cap,
            RequiredPrecision.factor(estimate, order, o -> !o.kind().isCoordinate(), progress));
    boolean mixed = !Double.isNaN(direction + length);
    double angles =
        mixed
            ? Math.min(
                cap, RequiredPrecision.factor(estimate, order, o -> o.kind().angular(), progress))
            : both;
    double lengthsAlone =
        mixed ? RequiredPrecision.factor(estimate, order, lengths, progress) : both;
    return new RequiredInstrument(
        both,
        direction * reachable(both),
        length * reachable(both),
        mixed,
        direction * reachable(angles),
        length * reachable(lengthsAlone),
        Double.isNaN(direction)
            ? Double.NaN
            : Math.max(1, Math.ceil(plannedRounds / (angles * angles) - 1e-6)));
  }

  private static double reachable(double factor) {
    return factor > 0 ? factor : Double.NaN;
  }

  private static double typical(
      Network plan, Predicate<Observation> among, ToDoubleFunction<Observation> sd) {
    return Math.sqrt(
        plan.observations().stream()
            .filter(among)
            .mapToDouble(o -> Math.pow(sd.applyAsDouble(o), 2))
            .average()
            .orElse(Double.NaN));
  }
}
