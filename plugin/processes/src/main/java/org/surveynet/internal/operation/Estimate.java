package org.surveynet.internal.operation;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.classical.ChainFormulas;
import org.surveynet.internal.classical.Shortcut;
import org.surveynet.internal.declare.Arguments;
import org.surveynet.internal.declare.Declaration;
import org.surveynet.internal.declare.Param;
import org.surveynet.internal.declare.Run;
import org.surveynet.internal.design.RequiredInstrument;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.input.InstrumentOptions;
import org.surveynet.internal.input.SurveyTables;
import org.surveynet.internal.job.EstimateJob;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.options.Inputs;
import org.surveynet.internal.output.Outcome;
import org.surveynet.internal.output.Outputs;
import org.surveynet.internal.output.ResultLayers;
import org.surveynet.internal.output.VerdictRows;
import org.surveynet.internal.standards.Rule;
import org.surveynet.internal.standards.Target;
import org.surveynet.internal.text.Refusal;
import org.surveynet.internal.weights.StochasticModel;

/** The precision of a planned network. */
public final class Estimate {
  private static final Param<String> METHOD =
      Param.choice("method", "rigorous", "weights", "formula").or("rigorous");
  private static final Param<String> VARIANCE = Param.choice("variance", "apriori").advanced();

  public static final Declaration DECLARATION =
      new Declaration(
          "estimate",
          Declaration.params(
              List.of(Inputs.POINTS, Inputs.SIDES, Inputs.MEASURE),
              InstrumentOptions.ALL,
              TargetOptions.PARAMS,
              List.of(
                  METHOD,
                  SnoopingOptions.SKIP_UNDETERMINED.advanced(),
                  Inputs.OBSERVATIONS.advanced()),
              ResultLayers.PARAMS,
              List.of(
                  SnoopingOptions.ALPHA,
                  SnoopingOptions.POWER,
                  VARIANCE,
                  Inputs.ANGLE_UNIT.advanced(),
                  Inputs.DISTANCES.advanced()),
              Inputs.READING),
          List.of(
              Outputs.POINTS,
              Outputs.ELLIPSES,
              Outputs.REL_ELLIPSES,
              Outputs.SIDES,
              Outputs.OBSERVATIONS,
              Outputs.CORRELATIONS,
              Outputs.SHEET,
              Outputs.SUMMARY),
          Estimate::run);

  private Estimate() {}

  private static void run(Run run) {
    Arguments arguments = run.arguments();
    String method = arguments.get(METHOD);
    run.note("method", method);
    if (method.equals("formula") && !arguments.given(Inputs.POINTS)) {
      longestChains(run);
      return;
    }
    Optional<Target> target = TargetOptions.read(arguments);
    SurveyTables tables = SurveyTables.planned(arguments, run);
    EstimateJob.Result result =
        EstimateJob.run(
            new EstimateJob.Request(
                tables.survey(run),
                arguments.get(SnoopingOptions.SKIP_UNDETERMINED),
                EstimateJob.Method.valueOf(method.toUpperCase(Locale.ROOT)),
                target.orElse(null),
                arguments.get(InstrumentOptions.ROUNDS)),
            run);
    VerdictRows.addTo(run, result.verdict());
    ResultLayers.addTo(
        run, Outcome.of(tables, result, SnoopingOptions.significance(arguments, false)));
    Optional.ofNullable(result.instrument()).ifPresent(instrument -> note(run, instrument));
    Shortcut shortcut = result.shortcut();
    if (shortcut != null
        && method.equals("weights")
        && arguments.given(TargetOptions.MAX_POINT_SD)) {
      run.note(
          "weights_u",
          shortcut.allowedLengthError(arguments.get(TargetOptions.MAX_POINT_SD) / 1000));
      run.note(
          "weights_sd_angle",
          shortcut.allowedAngleError(arguments.get(TargetOptions.MAX_POINT_SD) / 1000)
              / Angles.ARCSECOND);
    }
  }

  private static void longestChains(Run run) {
    Arguments arguments = run.arguments();
    double ratio =
        TargetOptions.read(arguments).map(t -> t.order().limit(Rule.SIDE_RATIO)).orElse(Double.NaN);
    if (Double.isNaN(ratio)) {
      throw Refusal.of(Problem.BAD_OPTION, "estimate.formula_needs");
    }
    double sd =
        new StochasticModel(InstrumentOptions.read(arguments), List.of(), run)
            .sd(Kinds.ANGLE, 0, StochasticModel.Effort.USUAL);
    run.note("chain_between_points", (double) ChainFormulas.longestLinearChain(sd, ratio));
    run.note("chain_from_baseline", (double) ChainFormulas.longestChainFromBaseline(sd, ratio));
    run.note(
        "chain_between_baselines",
        2.0 * (double) ChainFormulas.longestChainFromBaseline(sd, ratio));
  }

  /** Three answers: both precisions scaled together, the angles alone, and the distances alone. */
  private static void note(Run run, RequiredInstrument needed) {
    run.note("required_factor", needed.factor());
    run.note("required_sd_direction", needed.direction() / Angles.ARCSECOND);
    run.note("required_sd_angle", needed.direction() * Math.sqrt(2) / Angles.ARCSECOND);
    run.note("required_sd_distance", 1000 * needed.length());
    if (needed.mixed()) {
      run.note("required_sd_direction_alone", needed.directionAlone() / Angles.ARCSECOND);
      run.note("required_sd_distance_alone", 1000 * needed.lengthAlone());
    }
    if (!Double.isNaN(needed.rounds())) {
      run.note("required_rounds", needed.rounds());
    }
  }
}
