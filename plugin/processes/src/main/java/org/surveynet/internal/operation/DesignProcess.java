package org.surveynet.internal.operation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.declare.Arguments;
import org.surveynet.internal.declare.Declaration;
import org.surveynet.internal.declare.Param;
import org.surveynet.internal.declare.Run;
import org.surveynet.internal.design.Costs;
import org.surveynet.internal.design.Design;
import org.surveynet.internal.design.Proposals;
import org.surveynet.internal.input.SurveyTables;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Side;
import org.surveynet.internal.options.Inputs;
import org.surveynet.internal.options.InstrumentOptions;
import org.surveynet.internal.output.Outputs;
import org.surveynet.internal.output.ResultLayers;
import org.surveynet.internal.output.SidesLayer;
import org.surveynet.internal.plan.Plan;
import org.surveynet.internal.plan.PlannedSide;
import org.surveynet.internal.standards.Order;
import org.surveynet.internal.standards.Rule;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Decimals;
import org.surveynet.internal.text.Refusal;
import org.surveynet.internal.text.Words;

/** The least work that meets a target. */
public final class DesignProcess {
  private static final Param<Double> MIN_REDUNDANCY =
      Param.number("min_redundancy", 0, 0.9).or(0.1);
  private static final Param<Boolean> PROPOSE = Param.flag("propose");
  private static final Param<Double> MAX_SIGHT = Param.number("max_sight", 0.001, 1e7);
  private static final Param<Layer> OBSTACLES = Param.layer("obstacles", "polygon");
  private static final Param<Integer> NEIGHBOURS =
      Param.count("neighbours", 1, 100).or(6).advanced();
  private static final Param<Double> STATION_COST =
      Param.number("station_cost", 0, 1e9).or(3.0).advanced();
  private static final Param<Integer> MAX_ADDITIONS =
      Param.count("max_additions", 0, 1000).or(10).advanced();

  public static final Declaration DECLARATION =
      new Declaration(
          "design",
          Declaration.params(
              List.of(Inputs.POINTS.required(), Inputs.SIDES),
              Target.PARAMS,
              List.of(MIN_REDUNDANCY, Inputs.MEASURE),
              InstrumentOptions.ALL,
              List.of(PROPOSE, MAX_SIGHT, OBSTACLES, NEIGHBOURS, STATION_COST, MAX_ADDITIONS),
              ResultLayers.PARAMS,
              List.of(
                  SnoopingOptions.ALPHA,
                  SnoopingOptions.POWER,
                  Inputs.ANGLE_UNIT.advanced(),
                  Inputs.DISTANCES.advanced()),
              Inputs.READING_PLAN),
          List.of(
              Outputs.POINTS,
              Outputs.ELLIPSES,
              Outputs.REL_ELLIPSES,
              Outputs.SIDES,
              Outputs.ADDITIONS,
              Outputs.DROPPED,
              Outputs.OBSERVATIONS,
              Outputs.CORRELATIONS,
              Outputs.SUMMARY),
          DesignProcess::run);

  private DesignProcess() {}

  private static void run(Run run) {
    Arguments arguments = run.arguments();
    Order order =
        Target.of(arguments)
            .map(Target::order)
            .filter(
                o ->
                    EnumSet.range(Rule.SIDE_RATIO, Rule.LEVEL_SD).stream()
                        .anyMatch(o.limits()::containsKey))
            .orElseThrow(
                () ->
                    new Refusal(
                        Problem.BAD_OPTION,
                        "A design needs a limit on precision: --max-point-sd, --min-side-ratio, or"
                            + " a --standard with a confirmed one."));
    SurveyTables survey = SurveyTables.planned(arguments, run);
    Plan candidates =
        survey.plan().sides().isEmpty() || arguments.get(PROPOSE)
            ? withProposals(run, survey)
            : survey.plan();
    Costs costs = costs(arguments, survey, candidates);
    Design design = Design.choose(candidates, order, arguments.get(MIN_REDUNDANCY), costs, run);
    Plan chosen = candidates.withSides(select(candidates, design.chosen()::get));
    run.note("method", "design");
    ResultLayers.addTo(run, Estimate.estimate(run, survey.with(chosen), "rigorous"));
    run.put(
        Outputs.DROPPED,
        SidesLayer.apart(
            Outputs.DROPPED, survey, select(candidates, s -> !design.chosen().get(s)), List.of()));
    summarise(run, candidates, costs, design);
    if (!design.met()) {
      run.warn(
          "No choice of these sides meets the target. The result is the best that they reach.");
      suggest(run, survey, candidates, design.chosen(), order);
    }
  }

  private static List<PlannedSide> select(Plan plan, IntPredicate wanted) {
    return IntStream.range(0, plan.sides().size())
        .filter(wanted)
        .mapToObj(plan.sides()::get)
        .toList();
  }

  private static Plan withProposals(Run run, SurveyTables survey) {
    Arguments arguments = run.arguments();
    List<PlannedSide> sides = new ArrayList<>(survey.plan().sides());
    Set<Long> present =
        sides.stream()
            .map(s -> Side.key(s.side().from(), s.side().to()))
            .collect(Collectors.toSet());
    List<Geometry> obstacles =
        arguments
            .findLayer(OBSTACLES)
            .map(layer -> inPlane(layer, survey.points().frame().from(layer.crs(), run)))
            .orElse(List.of());
    Proposals.between(
            survey.network(),
            arguments.get(NEIGHBOURS),
            arguments.find(MAX_SIGHT).orElse(Double.POSITIVE_INFINITY),
            obstacles)
        .stream()
        .filter(s -> !present.contains(Side.key(s.from(), s.to())))
        .forEach(s -> sides.add(survey.sides().byDefault(s)));
    return survey.plan().withSides(sides);
  }

  private static List<Geometry> inPlane(Layer layer, UnaryOperator<Coordinate> toPlane) {
    if (layer.shape() == Layer.Shape.NONE && layer.size() > 0) {
      throw new Refusal(
          Problem.BAD_VALUE,
          layer.source() + " has no geometry. Draw the obstacles as polygons or lines.");
    }
    return IntStream.range(0, layer.size())
        .mapToObj(layer.geometry())
        .filter(Objects::nonNull)
        .map(
            geometry -> {
              Geometry copy = geometry.copy();
              copy.apply((CoordinateFilter) c -> c.setCoordinate(toPlane.apply(c)));
              copy.geometryChanged();
              return copy;
            })
        .toList();
  }

  /** A side that only asks for its precision costs nothing and always stays. */
  private static Costs costs(Arguments arguments, SurveyTables survey, Plan candidates) {
    double[] ofSide = new double[candidates.sides().size()];
    BitSet required = new BitSet();
    for (int s = 0; s < ofSide.length; s++) {
      double own = survey.sides().cost(s);
      ofSide[s] = Double.isNaN(own) ? Costs.observationsOn(candidates.sides().get(s)) : own;
      required.set(s, survey.sides().required(s) || candidates.sides().get(s).sd().isEmpty());
    }
    return new Costs(ofSide, arguments.get(STATION_COST), required);
  }

  private static void summarise(Run run, Plan candidates, Costs costs, Design design) {
    BitSet all = new BitSet();
    all.set(0, candidates.sides().size());
    run.note("candidates", candidates.sides().size());
    run.note("chosen", design.chosen().cardinality());
    run.note("stations", Costs.stations(candidates, design.chosen()));
    run.note("cost", costs.total(candidates, design.chosen()));
    run.note("cost_of_all", costs.total(candidates, all));
    if (!design.unchecked().isEmpty()) {
      Network base = candidates.base();
      run.warn(
          "No choice of these sides brings every observation to the redundancy "
              + Decimals.plain(run.arguments().get(MIN_REDUNDANCY))
              + ". A blunder may go unnoticed on: "
              + Words.list(
                  design.unchecked().stream()
                      .mapToObj(s -> candidates.sides().get(s).side())
                      .map(s -> base.id(s.from()) + "-" + base.id(s.to()))
                      .toList())
              + ".");
      if (run.arguments().given(MIN_REDUNDANCY)) {
        run.note("verdict", "fail");
      }
    }
  }

  /** The candidates come first among the proposals, so their indices hold. */
  private static void suggest(
      Run run, SurveyTables survey, Plan candidates, BitSet chosen, Order order) {
    run.phase("Ranking added sides", 0.92);
    Plan wider = withProposals(run, survey);
    List<Design.Addition> added =
        wider.sides().size() == candidates.sides().size()
            ? List.of()
            : Design.additions(wider, chosen, order, run.arguments().get(MAX_ADDITIONS), run);
    run.put(
        Outputs.ADDITIONS,
        SidesLayer.apart(
            Outputs.ADDITIONS,
            survey,
            added.stream().map(a -> wider.sides().get(a.side())).toList(),
            List.of(
                Column.integer("rank", r -> r + 1),
                Column.real("gain", r -> 100 * (1 - added.get(r).after() / added.get(r).before())),
                Column.real("margin", r -> 100 * (1 - added.get(r).after())))));
    run.note("additions", added.size());
    if (!added.isEmpty()) {
      run.note("margin_with_additions", 100 * (1 - added.get(added.size() - 1).after()));
    }
  }
}
