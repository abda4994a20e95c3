package org.surveynet.internal.job;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.surveynet.internal.design.Costs;
import org.surveynet.internal.design.Design;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.plan.Plan;
import org.surveynet.internal.plan.PlannedSide;
import org.surveynet.internal.quality.Finding;
import org.surveynet.internal.quality.Verdict;
import org.surveynet.internal.standards.Target;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;

/** The least work that meets a target. */
public final class DesignJob {
  /**
   * What to do.
   *
   * @param ofReading what reading has taken on trust
   * @param redundancyIsLimit whether the user set the least redundancy, so that missing it fails
   * @param wider the candidates followed by further sides, asked for only if the target is missed
   */
  public record Request(
      Plan candidates,
      Verdict ofReading,
      Target target,
      double minRedundancy,
      boolean redundancyIsLimit,
      Costs costs,
      Supplier<Plan> wider,
      int mostAdditions) {}

  /** A side worth adding, with the worst usage of the target before and after it. */
  public record Addition(PlannedSide side, double before, double after) {}

  /** The design with the estimate of its plan, and the additions if it misses the target. */
  public record Result(
      Design design,
      Plan chosen,
      List<PlannedSide> dropped,
      EstimateJob.Result estimate,
      List<Addition> additions,
      Verdict verdict) {}

  private DesignJob() {}

  public static Result run(Request request, Progress progress) {
    Plan candidates = request.candidates();
    Design design =
        Design.choose(
            candidates,
            request.target().order(),
            request.minRedundancy(),
            request.costs(),
            progress);
    Plan chosen = candidates.withSides(select(candidates, design.chosen()::get));
    EstimateJob.Result estimate =
        EstimateJob.judge(
            new EstimateJob.Request(
                Survey.of(chosen.network()),
                false,
                EstimateJob.Method.RIGOROUS,
                request.target(),
                1),
            progress);
    Verdict verdict =
        estimate.verdict().and(ofRedundancy(request, design, progress)).and(request.ofReading());
    if (!design.met()) {
      progress.warn(Message.of("design.not_met"));
    }
    return new Result(
        design,
        chosen,
        select(candidates, s -> !design.chosen().get(s)),
        estimate,
        design.met() ? List.of() : additions(request, design, progress),
        verdict);
  }

  private static List<PlannedSide> select(Plan plan, IntPredicate wanted) {
    return IntStream.range(0, plan.sides().size())
        .filter(wanted)
        .mapToObj(plan.sides()::get)
        .toList();
  }

  private static Verdict ofRedundancy(Request request, Design design, Progress progress) {
    if (design.unchecked().isEmpty()) {
      return Verdict.OPEN;
    }
    Network base = request.candidates().base();
    Message shortfall =
        Message.of(
            "design.low_redundancy",
            Argument.number(request.minRedundancy()),
            Argument.list(
                select(request.candidates(), design.unchecked()::get).stream()
                    .map(s -> base.route(s.side().from(), s.side().to()))
                    .toList()));
    progress.warn(shortfall);
    return request.redundancyIsLimit()
        ? Verdict.of(new Finding(Finding.Grade.FAIL, shortfall))
        : Verdict.OPEN.except(shortfall);
  }

  private static List<Addition> additions(Request request, Design design, Progress progress) {
    progress.phase(Message.of("phase.additions"), 0.85);
    Plan wider = request.wider().get();
    return wider.sides().size() == request.candidates().sides().size()
        ? List.of()
        : Design.additions(
                wider, design.chosen(), request.target().order(), request.mostAdditions(), progress)
            .stream()
            .map(a -> new Addition(wider.sides().get(a.side()), a.before(), a.after()))
            .toList();
  }
}
