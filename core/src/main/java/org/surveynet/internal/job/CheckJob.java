package org.surveynet.internal.job;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.figures.Figures;
import org.surveynet.internal.figures.Misclosures;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.State;
import org.surveynet.internal.quality.Verdict;
import org.surveynet.internal.standards.ClosureTest;
import org.surveynet.internal.standards.Compliance;
import org.surveynet.internal.standards.NetworkAccuracy;
import org.surveynet.internal.standards.Target;
import org.surveynet.internal.start.Start;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Refusal;

/** Misclosures against their limits, without an adjustment. */
public final class CheckJob {
  /**
   * What to do. The factor times a closure's standard deviation is its limit where the target sets
   * none.
   */
  public record Request(Survey survey, double limitFactor, @Nullable Target target) {}

  /** What was found, with rough positions for the points that were given none. */
  public record Result(
      ClosureTest closures, @Nullable Compliance compliance, State positions, Verdict verdict) {}

  private CheckJob() {}

  public static Result run(Request request, Progress progress) {
    Survey survey = request.survey();
    Network network = survey.network();
    Figures figures = Figures.of(network, progress);
    progress.phase(Message.of("phase.propagate"), 0.7);
    Misclosures misclosures = new Misclosures(figures);
    survey
        .misreading(progress)
        .review(misclosures)
        .ifPresent(
            reason -> {
              throw new Refusal(Problem.AMBIGUOUS, reason);
            });
    Target target = request.target();
    ClosureTest closures =
        ClosureTest.of(misclosures, request.limitFactor(), target == null ? null : target.order());
    Compliance compliance =
        target == null
            ? null
            : Compliance.of(
                target, new NetworkAccuracy(network, List.of(), null, figures), progress);
    if (figures.closures().isEmpty()) {
      progress.warn(Message.of("check.no_figures"));
    }
    Verdict verdict =
        Verdict.of(closures.finding())
            .and(compliance == null ? Verdict.OPEN : compliance.verdict())
            .and(survey.verdictOn(i -> true));
    List<Message> open =
        misclosures.unchecked().stream()
            .map(network.covariance()::groupStart)
            .distinct()
            .mapToObj(network::name)
            .toList();
    return new Result(
        closures,
        compliance,
        roughPositions(network, progress),
        open.isEmpty()
            ? verdict
            : verdict.except(Message.of("uncovered.no_closure", Argument.list(open))));
  }

  private static State roughPositions(Network network, Progress progress) {
    State state = new State(network);
    if (network.observations().stream()
        .anyMatch(
            o ->
                o.kind().usesPlane()
                    && !(state.hasPosition(o.station()) && state.hasPosition(o.target())))) {
      State start = new Start(network, network.allObservations(), progress.silent()).state();
      IntStream.range(0, network.points().size())
          .filter(p -> !state.hasPosition(p))
          .forEach(p -> state.place(p, start.east(p), start.north(p)));
    }
    return state;
  }
}
