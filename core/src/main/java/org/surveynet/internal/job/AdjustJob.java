package org.surveynet.internal.job;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.classical.Classical;
import org.surveynet.internal.figures.Figures;
import org.surveynet.internal.figures.Misclosures;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Side;
import org.surveynet.internal.network.SideShots;
import org.surveynet.internal.quality.Estimation;
import org.surveynet.internal.quality.Estimator;
import org.surveynet.internal.quality.Precision;
import org.surveynet.internal.quality.Robust;
import org.surveynet.internal.quality.StatisticalTests;
import org.surveynet.internal.quality.Suspects;
import org.surveynet.internal.quality.TestLevels;
import org.surveynet.internal.quality.Verdict;
import org.surveynet.internal.solve.Adjustment;
import org.surveynet.internal.solve.Settings;
import org.surveynet.internal.solve.Solution;
import org.surveynet.internal.standards.ClosureTest;
import org.surveynet.internal.standards.Compliance;
import org.surveynet.internal.standards.NetworkAccuracy;
import org.surveynet.internal.standards.Target;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Refusal;

/** Coordinates from measurements, and whether the measurements are sound. */
public final class AdjustJob {
  /** The limit of a closure that the standard is silent on, in standard deviations. */
  private static final double CLOSURE_FACTOR = 2;

  /**
   * What to do.
   *
   * @param method null for least squares alone
   * @param aposteriori whether to scale the precisions by the residuals, where they allow it
   */
  public record Request(
      Survey survey,
      boolean skipUndetermined,
      Estimator estimator,
      TestLevels levels,
      Classical.@Nullable Method method,
      boolean aposteriori,
      @Nullable Target target) {}

  /** What was found; null what was not asked for. */
  public record Result(
      Estimation estimation,
      Precision precision,
      List<Side> sides,
      StatisticalTests tests,
      @Nullable Classical classical,
      @Nullable Compliance compliance,
      @Nullable ClosureTest closures,
      Verdict verdict) {}

  private AdjustJob() {}

  public static Result run(Request request, Progress progress) {
    Survey survey = request.survey();
    Network network = survey.network();
    Estimation estimation = estimate(request, progress);
    Classical classical = classical(request.method(), estimation.solution(), progress);
    Precision precision = precision(estimation.solution(), request.aposteriori(), progress);
    StatisticalTests tests = StatisticalTests.of(estimation, request.levels(), progress);
    List<Side> sides = network.sides();
    Verdict verdict = tests.verdict().and(survey.verdictOn(i -> !estimation.tested().rejected(i)));
    Target target = request.target();
    if (target == null) {
      return new Result(estimation, precision, sides, tests, classical, null, null, verdict);
    }
    Figures figures = target.needsFigures() ? Figures.of(network, progress.silent()) : null;
    Compliance compliance =
        Compliance.of(target, new NetworkAccuracy(network, sides, precision, figures), progress);
    ClosureTest closures =
        figures == null
            ? null
            : ClosureTest.of(new Misclosures(figures), CLOSURE_FACTOR, target.order());
    return new Result(
        estimation,
        precision,
        sides,
        tests,
        classical,
        compliance,
        closures,
        verdict.and(compliance.verdict()).and(unlimited(closures)).and(ofSideShots(network)));
  }

  private static Estimation estimate(Request request, Progress progress) {
    Survey survey = request.survey();
    Estimator estimator = request.estimator();
    Settings settings =
        new Settings(
            request.skipUndetermined(), estimator.rejects() || estimator.robust() != Robust.NONE);
    Solution plain =
        survey
            .misreading(progress)
            .review(Adjustment.attempt(survey.network(), settings, progress), settings)
            .orRefuse();
    Estimation estimation = estimator.apply(plain, progress);
    Optional.ofNullable(survey.distances())
        .flatMap(distances -> distances.review(estimation.tested(), progress))
        .ifPresent(progress::warn);
    return estimation;
  }

  private static @Nullable Classical classical(
      Classical.@Nullable Method method, Solution rigorous, Progress progress) {
    if (method == null) {
      return null;
    }
    if (!rigorous.leftOut().isEmpty() || !Suspects.rejected(rigorous).isEmpty()) {
      throw Refusal.of(Problem.METHOD_DOES_NOT_FIT, "adjust.method_needs_sound", method.label());
    }
    progress.phase(Message.of("phase.classical", method.label()), 0.7);
    return Classical.adjust(rigorous.network(), method);
  }

  /** Residuals that vanish must not make the precisions look better. */
  private static Precision precision(Solution solution, boolean aposteriori, Progress progress) {
    boolean telling = solution.sigma0() >= 1e-5;
    if (aposteriori && !telling) {
      progress.warn(
          Message.of(solution.dof() == 0 ? "adjust.no_redundancy" : "adjust.no_residuals"));
    }
    return new Precision(solution, aposteriori && telling);
  }

  private static Verdict ofSideShots(Network network) {
    List<String> shots = SideShots.of(network).stream().mapToObj(network::id).toList();
    return shots.isEmpty()
        ? Verdict.OPEN
        : Verdict.OPEN.except(
            Message.of("uncovered.side_shots", shots.size(), Argument.points(shots)));
  }

  /** The adjustment's own tests judge what the standard sets no limit for. */
  private static Verdict unlimited(@Nullable ClosureTest closures) {
    long beyond =
        closures == null
            ? 0
            : closures.failing().filter(c -> !closures.byStandard().get(c)).count();
    return beyond == 0
        ? Verdict.OPEN
        : Verdict.OPEN.except(Message.of("uncovered.closures", beyond));
  }
}
