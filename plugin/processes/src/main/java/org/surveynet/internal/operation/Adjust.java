package org.surveynet.internal.operation;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.classical.Classical;
import org.surveynet.internal.declare.Arguments;
import org.surveynet.internal.declare.Declaration;
import org.surveynet.internal.declare.Param;
import org.surveynet.internal.declare.Run;
import org.surveynet.internal.input.InstrumentOptions;
import org.surveynet.internal.input.ReadingTable;
import org.surveynet.internal.input.SurveyTables;
import org.surveynet.internal.job.AdjustJob;
import org.surveynet.internal.options.Inputs;
import org.surveynet.internal.output.ClosureLayers;
import org.surveynet.internal.output.Drawing;
import org.surveynet.internal.output.Outcome;
import org.surveynet.internal.output.Outputs;
import org.surveynet.internal.output.ResultLayers;
import org.surveynet.internal.output.TestRows;
import org.surveynet.internal.output.VerdictRows;
import org.surveynet.internal.quality.Estimator;
import org.surveynet.internal.quality.Robust;
import org.surveynet.internal.quality.TestLevels;
import org.surveynet.internal.readings.StationsLayer;
import org.surveynet.internal.standards.Target;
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
  private static final Param<Boolean> REJECT = ReadingTable.REJECT;
  private static final Param<Double> REJECT_BEYOND =
      Param.number("reject_beyond", 0, 1e12).advanced().describesData();
  private static final Param<String> ROBUST =
      Param.choice("robust", "none", "huber", "danish", "igg3").or("none").advanced();
  private static final Param<Boolean> VARIANCE_COMPONENTS =
      Param.flag("variance_components").advanced();
  private static final Param<Double> GLOBAL_ALPHA =
      Param.number("global_alpha", 1e-9, 0.5).or(0.05).advanced();
  private static final Param<String> CONTROL_TEST =
      Param.choice("control_test", "auto", "on", "off").or("auto").advanced();
  private static final Param<String> TEST = Param.choice("test", "w", "tau").or("w").advanced();

  public static final Declaration DECLARATION =
      new Declaration(
          "adjust",
          Declaration.params(
              List.of(
                  Inputs.POINTS.required(),
                  Inputs.OBSERVATIONS.required(),
                  Inputs.CONTROL,
                  Inputs.ANGLE_UNIT,
                  Inputs.DISTANCES),
              InstrumentOptions.ALL,
              List.of(
                  METHOD,
                  REJECT,
                  SnoopingOptions.SKIP_UNDETERMINED,
                  TargetOptions.STANDARD,
                  TargetOptions.OWN_STANDARD,
                  TargetOptions.MAX_POINT_SD.advanced(),
                  TargetOptions.MIN_SIDE_RATIO.advanced(),
                  VARIANCE,
                  REJECT_BEYOND,
                  ROBUST,
                  VARIANCE_COMPONENTS,
                  TEST,
                  SnoopingOptions.ALPHA,
                  SnoopingOptions.POWER,
                  GLOBAL_ALPHA,
                  CONTROL_TEST,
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
              Outputs.STATIONS,
              Outputs.CORRELATIONS,
              Outputs.SHEET,
              Outputs.SUMMARY),
          Adjust::run);

  private Adjust() {}

  private static void run(Run run) {
    Arguments arguments = run.arguments();
    Optional<Target> target = TargetOptions.read(arguments);
    Estimator estimator = estimator(arguments);
    SurveyTables tables = SurveyTables.measured(arguments, run);
    AdjustJob.Result result =
        AdjustJob.run(
            new AdjustJob.Request(
                tables.survey(run),
                arguments.get(SnoopingOptions.SKIP_UNDETERMINED),
                estimator,
                new TestLevels(
                    arguments.get(GLOBAL_ALPHA),
                    TestLevels.Control.valueOf(
                        arguments.get(CONTROL_TEST).toUpperCase(Locale.ROOT))),
                method(arguments).orElse(null),
                arguments.find(VARIANCE).orElse("aposteriori").equals("aposteriori"),
                target.orElse(null)),
            run);
    Classical classical = result.classical();
    run.note("method", classical == null ? "rigorous" : classical.method().label());
    VerdictRows.addTo(run, result.verdict());
    TestRows.addTo(run, result.estimation(), result.tests());
    Drawing drawing = ResultLayers.addTo(run, Outcome.of(tables, result));
    StationsLayer.addTo(run, tables);
    Optional.ofNullable(result.closures())
        .ifPresent(closures -> new ClosureLayers(closures, tables.network()).addTo(run, drawing));
  }

  private static Optional<Classical.Method> method(Arguments arguments) {
    return Arrays.stream(Classical.Method.values())
        .filter(m -> m.label().equals(arguments.get(METHOD)))
        .findFirst();
  }

  private static Estimator estimator(Arguments arguments) {
    Estimator estimator =
        new Estimator(
            arguments.get(REJECT)
                ? 0
                : arguments.find(REJECT_BEYOND).orElse(Double.POSITIVE_INFINITY) / 1000,
            Robust.valueOf(arguments.get(ROBUST).toUpperCase(Locale.ROOT)),
            arguments.get(VARIANCE_COMPONENTS),
            SnoopingOptions.significance(arguments, arguments.get(TEST).equals("tau")));
    if (method(arguments).isPresent()
        && (arguments.get(REJECT)
            || estimator.varianceComponents()
            || estimator.robust() != Robust.NONE)) {
      throw Refusal.of(Problem.BAD_OPTION, "adjust.only_rigorous");
    }
    return estimator;
  }
}
