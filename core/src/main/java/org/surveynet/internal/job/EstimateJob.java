package org.surveynet.internal.job;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.classical.Shortcut;
import org.surveynet.internal.design.RequiredInstrument;
import org.surveynet.internal.figures.Figures;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Side;
import org.surveynet.internal.plan.Simulation;
import org.surveynet.internal.quality.Coverage;
import org.surveynet.internal.quality.Finding;
import org.surveynet.internal.quality.Precision;
import org.surveynet.internal.quality.Verdict;
import org.surveynet.internal.solve.Adjustment;
import org.surveynet.internal.solve.Settings;
import org.surveynet.internal.solve.Solution;
import org.surveynet.internal.standards.Compliance;
import org.surveynet.internal.standards.NetworkAccuracy;
import org.surveynet.internal.standards.Target;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;

/** The precision of a plan. Its verdict always rests on the rigorous figures. */
public final class EstimateJob {
  /**
   * The instrument search solves the plan some thirty times; beyond this many points it is left
   * out.
   */
  private static final int MOST_POINTS_FOR_INSTRUMENT = 20_000;

  /** Least squares, or a classical shortcut beside it. */
  public enum Method {
    RIGOROUS,
    WEIGHTS,
    FORMULA
  }

  /** What to do. The rounds are those that the plan's precisions hold. */
  public record Request(
      Survey plan, boolean skipUndetermined, Method method, @Nullable Target target, int rounds) {}

  /** What was found; null what was not asked for. */
  public record Result(
      Precision precision,
      List<Side> sides,
      @Nullable Shortcut shortcut,
      @Nullable Compliance compliance,
      @Nullable RequiredInstrument instrument,
      Verdict verdict) {}

  private EstimateJob() {}

  public static Result run(Request request, Progress progress) {
    Result judged = judge(request, progress);
    Compliance compliance = judged.compliance();
    if (compliance == null
        || Double.isNaN(compliance.assessment().worstPrecision())
        || request.plan().network().points().size() > MOST_POINTS_FOR_INSTRUMENT) {
      return judged;
    }
    progress.phase(Message.of("phase.instrument"), 0.8);
    return new Result(
        judged.precision(),
        judged.sides(),
        judged.shortcut(),
        compliance,
        RequiredInstrument.of(
            judged.precision().solution(), compliance.target().order(), request.rounds(), progress),
        judged.verdict());
  }

  /** Without the search for an instrument. */
  static Result judge(Request request, Progress progress) {
    Network network = request.plan().network();
    Solution solution =
        Adjustment.run(network, new Settings(request.skipUndetermined(), false), progress);
    Precision precision = new Precision(solution, false);
    Shortcut shortcut =
        switch (request.method()) {
          case RIGOROUS -> null;
          case WEIGHTS -> Shortcut.byWeights(network);
          case FORMULA -> Shortcut.byFormula(network);
        };
    List<Side> sides = network.sides();
    Target target = request.target();
    Compliance compliance =
        target == null
            ? null
            : Compliance.of(
                target,
                new NetworkAccuracy(
                    network,
                    sides,
                    precision,
                    target.needsFigures() ? Figures.of(Simulation.measure(network, 0, 0)) : null),
                progress);
    Verdict verdict =
        compliance == null
            ? Verdict.of(Finding.notAssessed("finding.no_target"))
            : compliance.verdict();
    return new Result(
        precision,
        sides,
        shortcut,
        compliance,
        null,
        verdict.and(Coverage.of(solution)).and(request.plan().ofReading()));
  }
}
