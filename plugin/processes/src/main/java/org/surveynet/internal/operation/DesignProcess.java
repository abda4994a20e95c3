package org.surveynet.internal.operation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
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
import org.surveynet.internal.input.InstrumentOptions;
import org.surveynet.internal.input.SurveyTables;
import org.surveynet.internal.job.DesignJob;
import org.surveynet.internal.network.Side;
import org.surveynet.internal.options.Inputs;
import org.surveynet.internal.output.Outcome;
import org.surveynet.internal.output.Outputs;
import org.surveynet.internal.output.ResultLayers;
import org.surveynet.internal.output.SidesLayer;
import org.surveynet.internal.output.VerdictRows;
import org.surveynet.internal.plan.Plan;
import org.surveynet.internal.plan.PlannedSide;
import org.surveynet.internal.standards.Target;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Refusal;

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
              TargetOptions.PARAMS,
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
    Target target =
        TargetOptions.read(arguments)
            .filter(Target::limitsPrecision)
            .orElseThrow(() -> Refusal.of(Problem.BAD_OPTION, "design.needs_limit"));
    SurveyTables tables = SurveyTables.planned(arguments, run);
    Plan candidates =
        tables.plan().sides().isEmpty() || arguments.get(PROPOSE)
            ? withProposals(run, tables)
            : tables.plan();
    Costs costs = costs(arguments, tables, candidates);
    DesignJob.Result result =
        DesignJob.run(
            new DesignJob.Request(
                candidates,
                tables.survey(run).ofReading(),
                target,
                arguments.get(MIN_REDUNDANCY),
                arguments.given(MIN_REDUNDANCY),
                costs,
                () -> withProposals(run, tables),
                arguments.get(MAX_ADDITIONS)),
            run);
    run.note("method", "design");
    VerdictRows.addTo(run, result.verdict());
    ResultLayers.addTo(
        run,
        Outcome.of(
            tables.with(result.chosen()),
            result.estimate(),
            SnoopingOptions.significance(arguments, false)));
    run.put(
        Outputs.DROPPED, SidesLayer.apart(Outputs.DROPPED, tables, result.dropped(), List.of()));
    summarise(run, candidates, costs, result.design());
    if (!result.design().met()) {
      suggest(run, tables, result.additions());
    }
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
      throw Refusal.of(Problem.BAD_VALUE, "design.obstacles_not_drawn", layer.source());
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
  }

  private static void suggest(Run run, SurveyTables survey, List<DesignJob.Addition> added) {
    run.put(
        Outputs.ADDITIONS,
        SidesLayer.apart(
            Outputs.ADDITIONS,
            survey,
            added.stream().map(DesignJob.Addition::side).toList(),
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
