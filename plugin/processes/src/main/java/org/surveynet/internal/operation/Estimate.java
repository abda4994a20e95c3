package org.surveynet.internal.operation;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.classical.ChainFormulas;
import org.surveynet.internal.classical.Shortcut;
import org.surveynet.internal.declare.Arguments;
import org.surveynet.internal.declare.Declaration;
import org.surveynet.internal.declare.Param;
import org.surveynet.internal.declare.Run;
import org.surveynet.internal.design.RequiredPrecision;
import org.surveynet.internal.figures.Figures;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.input.SurveyTables;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.Side;
import org.surveynet.internal.options.Inputs;
import org.surveynet.internal.options.InstrumentOptions;
import org.surveynet.internal.output.Columns;
import org.surveynet.internal.output.Outcome;
import org.surveynet.internal.output.Outputs;
import org.surveynet.internal.output.ResultLayers;
import org.surveynet.internal.plan.Simulation;
import org.surveynet.internal.quality.Precision;
import org.surveynet.internal.solve.Adjustment;
import org.surveynet.internal.solve.Robust;
import org.surveynet.internal.solve.Settings;
import org.surveynet.internal.solve.Significance;
import org.surveynet.internal.standards.Assessment;
import org.surveynet.internal.standards.NetworkAccuracy;
import org.surveynet.internal.standards.Order;
import org.surveynet.internal.standards.Rule;
import org.surveynet.internal.text.Refusal;
import org.surveynet.internal.weights.StochasticModel;

/** The precision of a planned network. */
public final class Estimate {
  private static final Param<String> METHOD =
      Param.choice("method", "rigorous", "weights", "formula").or("rigorous");
  private static final Param<String> VARIANCE = Param.choice("variance", "apriori").advanced();

  /**
   * The instrument search solves the plan some thirty times; beyond this many points it is left
   * out.
   */
  private static final int MOST_POINTS_FOR_INSTRUMENT = 20_000;

  public static final Declaration DECLARATION =
      new Declaration(
          "estimate",
          Declaration.params(
              List.of(Inputs.POINTS, Inputs.SIDES, Inputs.MEASURE),
              InstrumentOptions.ALL,
              Target.PARAMS,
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
    SurveyTables survey = SurveyTables.planned(arguments, run);
    Outcome outcome = estimate(run, survey, method);
    ResultLayers.addTo(run, outcome);
    Target.of(arguments).ifPresent(target -> requiredInstrument(run, outcome, target.order()));
    Shortcut shortcut = outcome.shortcut();
    if (shortcut != null && method.equals("weights") && arguments.given(Target.MAX_POINT_SD)) {
      run.note("weights_u", shortcut.allowedLengthError(arguments.get(Target.MAX_POINT_SD) / 1000));
      run.note(
          "weights_sd_angle",
          shortcut.allowedAngleError(arguments.get(Target.MAX_POINT_SD) / 1000) / Angles.ARCSECOND);
    }
  }

  /** Solves a plan and judges it. Verdicts always rest on the rigorous figures. */
  static Outcome estimate(Run run, SurveyTables survey, String method) {
    Arguments arguments = run.arguments();
    Network network = survey.network();
    Significance significance = SnoopingOptions.significance(arguments, false);
    Precision precision =
        new Precision(
            Adjustment.run(
                network,
                new Settings(
                    arguments.get(SnoopingOptions.SKIP_UNDETERMINED),
                    Double.POSITIVE_INFINITY,
                    Robust.NONE,
                    false,
                    significance),
                run),
            false);
    Shortcut shortcut =
        method.equals("formula")
            ? Shortcut.byFormula(network)
            : method.equals("weights") ? Shortcut.byWeights(network) : null;
    List<Side> sides = network.sides();
    if (Target.of(arguments).isEmpty()) {
      run.judge(Columns.verdict(Double.NaN));
    }
    Assessment assessment =
        Target.of(arguments)
            .map(
                target ->
                    target.assess(
                        run,
                        new NetworkAccuracy(
                            network,
                            sides,
                            precision,
                            target.needsFigures()
                                ? Figures.of(Simulation.measure(network, 0, 0))
                                : null)))
            .orElse(null);
    return new Outcome(
        survey, precision, sides, significance, List.of(), null, shortcut, assessment, null);
  }

  private static void longestChains(Run run) {
    Arguments arguments = run.arguments();
    double ratio =
        Target.of(arguments).map(t -> t.order().limit(Rule.SIDE_RATIO)).orElse(Double.NaN);
    if (Double.isNaN(ratio)) {
      throw new Refusal(
          Problem.BAD_OPTION,
          "Without layers, --method formula needs --sd-angle and --min-side-ratio.");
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
  private static void requiredInstrument(Run run, Outcome outcome, Order order) {
    Network plan = outcome.network();
    Assessment assessment = requireNonNull(outcome.assessment());
    if (Double.isNaN(assessment.worstPrecision())
        || plan.points().size() > MOST_POINTS_FOR_INSTRUMENT) {
      return;
    }
    run.phase("Finding the precision that is needed", 0.92);
    double direction =
        typical(
                plan,
                o -> o.is(Kinds.DIRECTION) || o.is(Kinds.ANGLE),
                o -> o.is(Kinds.ANGLE) ? o.sd() / Math.sqrt(2) : o.sd())
            / Angles.ARCSECOND;
    Predicate<Observation> lengths = o -> !o.kind().angular() && !o.kind().isCoordinate();
    double length = 1000 * typical(plan, lengths, Observation::sd);
    double cap =
        Double.isNaN(order.limit(Rule.ANGLE_SD) + direction)
            ? Double.POSITIVE_INFINITY
            : order.limit(Rule.ANGLE_SD) / (direction * Math.sqrt(2));
    double both =
        Math.min(cap, RequiredPrecision.factor(plan, order, o -> !o.kind().isCoordinate(), run));
    boolean mixed = !Double.isNaN(direction + length);
    double angles =
        mixed
            ? Math.min(cap, RequiredPrecision.factor(plan, order, o -> o.kind().angular(), run))
            : both;
    DoubleUnaryOperator reachable = factor -> factor > 0 ? factor : Double.NaN;
    run.note("required_factor", both);
    run.note("required_sd_direction", direction * reachable.applyAsDouble(both));
    run.note("required_sd_angle", direction * Math.sqrt(2) * reachable.applyAsDouble(both));
    run.note("required_sd_distance", length * reachable.applyAsDouble(both));
    if (mixed) {
      run.note("required_sd_direction_alone", direction * reachable.applyAsDouble(angles));
      run.note(
          "required_sd_distance_alone",
          length * reachable.applyAsDouble(RequiredPrecision.factor(plan, order, lengths, run)));
    }
    if (!Double.isNaN(direction)) {
      run.note(
          "required_rounds",
          Math.max(
              1,
              Math.ceil(run.arguments().get(InstrumentOptions.ROUNDS) / (angles * angles) - 1e-6)));
    }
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
