package org.surveynet.internal.job;

import java.util.Arrays;
import java.util.List;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.network.Covariance;
import org.surveynet.internal.network.Kind;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.plan.Simulation;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Refusal;

/** Seeded noisy observations for a plan. */
public final class SimulateJob {
  /** What to do. The noise multiplies the standard deviations. */
  public record Request(Network plan, long seed, double noise) {}

  private SimulateJob() {}

  /** The plan with values. */
  public static Network run(Request request, Progress progress) {
    Network plan = request.plan();
    if (plan.observations().isEmpty()) {
      throw Refusal.of(Problem.MISSING_FIELD, "simulate.empty");
    }
    List<String> unplaced =
        plan.observations().stream()
            .filter(o -> o.kind().usesPlane())
            .flatMapToInt(o -> Arrays.stream(o.points()))
            .filter(p -> !plan.point(p).hasPosition())
            .distinct()
            .mapToObj(plan::id)
            .toList();
    if (!unplaced.isEmpty()) {
      throw Refusal.of(Problem.BAD_VALUE, "simulate.no_position", Argument.points(unplaced));
    }
    Covariance covariance = plan.covariance();
    if (plan.kinds().stream().anyMatch(Kind::isCoordinate)
        || plan.correlations().stream()
            .anyMatch(c -> covariance.groupStart(c.first()) != covariance.groupStart(c.second()))) {
      progress.warn(Message.of("simulate.independent"));
    }
    return Simulation.measure(plan, request.seed(), request.noise());
  }
}
