package org.surveynet.internal.operation;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.classical.Classical;
import org.surveynet.internal.declare.Arguments;
import org.surveynet.internal.declare.Declaration;
import org.surveynet.internal.declare.Param;
import org.surveynet.internal.declare.Run;
import org.surveynet.internal.figures.Figures;
import org.surveynet.internal.input.Plausibility;
import org.surveynet.internal.input.SurveyTables;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Side;
import org.surveynet.internal.options.Inputs;
import org.surveynet.internal.options.InstrumentOptions;
import org.surveynet.internal.output.ClosureLayers;
import org.surveynet.internal.output.Drawing;
import org.surveynet.internal.output.Outcome;
import org.surveynet.internal.output.Outputs;
import org.surveynet.internal.output.ResultLayers;
import org.surveynet.internal.quality.Precision;
import org.surveynet.internal.solve.Adjustment;
import org.surveynet.internal.solve.Robust;
import org.surveynet.internal.solve.Settings;
import org.surveynet.internal.solve.Solution;
import org.surveynet.internal.standards.Assessment;
import org.surveynet.internal.standards.NetworkAccuracy;
import org.surveynet.internal.text.Refusal;

/** Coordinates from measurements. */
public final class Adjust {
  private static final Param<String> METHOD =
      Param.choice(
              "method",
              Stream.concat(
                      Stream.of("rigorous"),
                      Arrays.stream(Classical.Method.values()).map(Classical.Method::label))
                  .toArray(String[]::new))
          .or("rigorous");
  private static final Param<String> VARIANCE =
      Param.choice("variance", "aposteriori", "apriori").advanced().describesData();
  private static final Param<Boolean> REJECT = Param.flag("reject");
  private static final Param<Double> REJECT_BEYOND =
      Param.number("reject_beyond", 0, 1e12).advanced().describesData();
  private static final Param<String> ROBUST =
      Param.choice("robust", "none", "huber", "danish", "igg3").or("none").advanced();
  private static final Param<Boolean> VARIANCE_COMPONENTS =
      Param.flag("variance_components").advanced();
  private static final Param<String> TEST = Param.choice("test", "w", "tau").or("w").advanced();

  public static final Declaration DECLARATION =
      new Declaration(
          "adjust",
          Declaration.params(
              List.of(
                  Inputs.POINTS.required(),
                  Inputs.OBSERVATIONS.required(),
                  Inputs.ANGLE_UNIT,
                  Inputs.DISTANCES),
              InstrumentOptions.ALL,
              List.of(
                  METHOD,
                  REJECT,
                  SnoopingOptions.SKIP_UNDETERMINED,
                  Target.STANDARD,
                  Target.OWN_STANDARD,
                  Target.MAX_POINT_SD.advanced(),
                  Target.MIN_SIDE_RATIO.advanced(),
                  VARIANCE,
                  REJECT_BEYOND,
                  ROBUST,
                  VARIANCE_COMPONENTS,
                  TEST,
                  SnoopingOptions.ALPHA,
                  SnoopingOptions.POWER,
                  Statistics.GLOBAL_ALPHA,
                  Statistics.CONTROL_TEST,
                  Inputs.SIDES.advanced(),
                  Inputs.MEASURE.advanced()),
              ResultLayers.PARAMS,
              Inputs.READING),
          List.of(
              Outputs.POINTS,
              Outputs.ELLIPSES,
              Outputs.REL_ELLIPSES,
              Outputs.SIDES,
              Outputs.OBSERVATIONS,
              Outputs.CLOSURES,
              Outputs.CORRELATIONS,
              Outputs.SHEET,
              Outputs.SUMMARY),
          Adjust::run);

  private Adjust() {}

  private static void run(Run run) {
    Arguments arguments = run.arguments();
    Optional<Target> target = Target.of(arguments);
    Settings settings = settings(arguments);
    SurveyTables survey = SurveyTables.measured(arguments, run);
    Solution solution = solve(run, survey, settings);
    Classical classical = classical(run, survey, solution);
    Precision precision = precision(run, solution, settings);
    Statistics statistics = new Statistics(run, survey, solution, settings.significance());
    Network network = survey.network();
    List<Side> sides = network.sides();
    Figures figures =
        target
            .filter(Target::needsFigures)
            .map(t -> Figures.of(network, run.silent()))
            .orElse(null);
    Assessment assessment =
        target
            .map(t -> t.assess(run, new NetworkAccuracy(network, sides, precision, figures)))
            .orElse(null);
    Drawing drawing =
        ResultLayers.addTo(
            run,
            new Outcome(
                survey,
                precision,
                sides,
                settings.significance(),
                statistics.suspects,
                classical,
                null,
                assessment,
                statistics.control));
    if (figures != null && assessment != null) {
      new ClosureLayers(figures, 2, assessment.order()).addTo(run, drawing, survey.angleUnit());
    }
  }

  private static Settings settings(Arguments arguments) {
    Settings settings =
        new Settings(
            arguments.get(SnoopingOptions.SKIP_UNDETERMINED),
            arguments.get(REJECT)
                ? 0
                : arguments.find(REJECT_BEYOND).orElse(Double.POSITIVE_INFINITY) / 1000,
            Robust.valueOf(arguments.get(ROBUST).toUpperCase(Locale.ROOT)),
            arguments.get(VARIANCE_COMPONENTS),
            SnoopingOptions.significance(arguments, arguments.get(TEST).equals("tau")));
    if (!arguments.get(METHOD).equals("rigorous")
        && (arguments.get(REJECT)
            || settings.varianceComponents()
            || settings.robust() != Robust.NONE)) {
      throw new Refusal(
          Problem.BAD_OPTION,
          "--reject, --robust and --variance-components work only with --method rigorous.");
    }
    return settings;
  }

  /** A bad fit, or none, is first put down to a misread unit or mirrored coordinates. */
  private static Solution solve(Run run, SurveyTables survey, Settings settings) {
    ToDoubleFunction<Network> badness = network -> Plausibility.sigma0(network, run);
    Solution solution;
    try {
      solution = Adjustment.run(survey.network(), settings, run);
    } catch (Refusal e) {
      Plausibility.refuseIfMisread(survey, Double.POSITIVE_INFINITY, badness, run);
      throw e;
    }
    boolean reweighted =
        settings.varianceComponents()
            || settings.robust() != Robust.NONE
            || IntStream.range(0, survey.network().observations().size())
                .anyMatch(solution::rejected);
    Plausibility.refuseIfMisread(
        survey,
        reweighted ? badness.applyAsDouble(survey.network()) : solution.sigma0(),
        badness,
        run);
    Plausibility.compareWithGround(survey, solution, run);
    return solution;
  }

  private static @Nullable Classical classical(Run run, SurveyTables survey, Solution rigorous) {
    String method = run.arguments().get(METHOD);
    run.note("method", method);
    if (method.equals("rigorous")) {
      return null;
    }
    if (!rigorous.leftOut().isEmpty()
        || IntStream.range(0, survey.network().observations().size())
            .anyMatch(rigorous::rejected)) {
      throw new Refusal(
          Problem.METHOD_DOES_NOT_FIT,
          "The method "
              + method
              + " needs a network without undetermined points or gross blunders. Mend them first,"
              + " or use --method rigorous.");
    }
    run.phase("Adjusting by the method " + method, 0.7);
    Classical classical =
        Classical.adjust(
            survey.network(),
            Classical.Method.valueOf(method.toUpperCase(Locale.ROOT).replace('-', '_')));
    run.note("method", classical.method().label());
    return classical;
  }

  /**
   * Residuals that vanish, or that robust weights have shrunk, must not make the precisions look
   * better.
   */
  private static Precision precision(Run run, Solution solution, Settings settings) {
    Optional<String> chosen = run.arguments().find(VARIANCE);
    boolean flattering =
        solution.sigma0() < 1e-5
            || (chosen.isEmpty() && settings.robust() != Robust.NONE && solution.sigma0() < 1);
    boolean wanted = chosen.orElse("aposteriori").equals("aposteriori");
    if (wanted && (flattering || solution.dof() == 0)) {
      run.warn(
          (solution.dof() == 0
                  ? "Nothing is redundant, so no observation is checked"
                  : "The residuals are too small to tell the precision")
              + ". The precisions are a priori.");
    }
    return new Precision(solution, wanted && !flattering);
  }
}
