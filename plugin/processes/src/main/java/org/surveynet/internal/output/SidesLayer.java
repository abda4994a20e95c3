package org.surveynet.internal.output;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.surveynet.internal.declare.Output;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.input.SideTable;
import org.surveynet.internal.input.SurveyTables;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.network.Side;
import org.surveynet.internal.network.State;
import org.surveynet.internal.plan.Measure;
import org.surveynet.internal.plan.PlannedSide;
import org.surveynet.internal.quality.SidePrecision;
import org.surveynet.internal.standards.Assessment;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;

/** The sides layer of a result, and the layers of sides that a design drops or suggests. */
public final class SidesLayer {
  private static final Set<String> RESULT_FIELDS =
      Set.of(
          "length",
          "azimuth",
          "sd_len",
          "sd_az",
          "rel_n",
          "rel_a",
          "rel_b",
          "rel_az",
          "sd_dh",
          "verdict",
          "margin",
          "flag",
          "rig_rel_n",
          "rig_ratio");

  private SidesLayer() {}

  static Layer of(Outcome outcome, ReportedPrecision shown, Drawing drawing) {
    List<Side> sides = outcome.sides();
    IntToDoubleFunction length = s -> length(outcome.survey(), drawing.state, sides.get(s));
    Columns columns =
        ends(outcome.survey(), sides)
            .real("length", length)
            .real(
                "azimuth",
                s ->
                    length.applyAsDouble(s) > 0
                        ? drawing.degrees(
                            drawing.state.azimuth(sides.get(s).from(), sides.get(s).to()),
                            sides.get(s).from(),
                            360)
                        : Double.NaN)
            .millimetres(
                "sd_len",
                s ->
                    Double.isNaN(shown.shortcutRatio(s))
                        ? shown.ofSide(s, SidePrecision::sdLength)
                        : length.applyAsDouble(s) / shown.shortcutRatio(s))
            .real("sd_az", s -> shown.ofSide(s, SidePrecision::sdAzimuth) / Angles.ARCSECOND)
            .real("rel_n", shown::ratio)
            .millimetres("rel_a", s -> shown.ofSide(s, p -> p.relative().a()))
            .millimetres("rel_b", s -> shown.ofSide(s, p -> p.relative().b()))
            .real(
                "rel_az",
                s ->
                    shown.ofSide(
                        s, p -> drawing.degrees(p.relative().azimuth(), sides.get(s).from(), 180)));
    Assessment assessment = outcome.assessment();
    if (assessment == null) {
      columns.text("verdict", s -> shown.sides[s] == null ? Columns.verdict(Double.NaN) : null);
    } else {
      columns.verdict(assessment::side);
    }
    int weakest = shown.weakestSide();
    columns.text("flag", s -> s == weakest ? "weakest" : null);
    if (IntStream.range(0, sides.size())
        .limit(outcome.network().askedSides().size())
        .anyMatch(
            s ->
                outcome.solution().solved(sides.get(s).to(), Point.HEIGHT)
                    || outcome.solution().solved(sides.get(s).from(), Point.HEIGHT))) {
      columns.millimetres(
          "sd_dh",
          s ->
              s < outcome.network().askedSides().size()
                  ? outcome.precision().heightDifference(sides.get(s))
                  : Double.NaN);
    }
    if (outcome.shortcut() != null) {
      columns
          .real("rig_rel_n", s -> shown.ofSide(s, SidePrecision::ratio))
          .real("rig_ratio", s -> shown.shortcutRatio(s) / shown.ofSide(s, SidePrecision::ratio));
    }
    return withPlan(
        Outputs.SIDES, outcome.survey(), drawing, sides, outcome.survey().plan().sides(), columns);
  }

  /** Sides that are not in the network, with any further columns. */
  public static Layer apart(
      Output output, SurveyTables survey, List<PlannedSide> planned, List<Column> more) {
    Drawing drawing = new Drawing(survey.points(), new State(survey.network()));
    List<Side> sides = planned.stream().map(PlannedSide::side).toList();
    return withPlan(
        output,
        survey,
        drawing,
        sides,
        planned,
        ends(survey, sides)
            .real("length", s -> length(survey, drawing.state, sides.get(s)))
            .addAll(more));
  }

  /** On the layer's grid; on the ground where the layer has no usable grid. */
  private static double length(SurveyTables survey, State state, Side side) {
    boolean ground =
        survey.points().frame().isProjectedHere()
            && state.hasPosition(side.from())
            && state.hasPosition(side.to());
    return ground
        ? state.groundLength(side.from(), side.to())
        : state.length(side.from(), side.to());
  }

  private static Columns ends(SurveyTables survey, List<Side> sides) {
    return new Columns()
        .text("from_id", s -> survey.network().id(sides.get(s).from()))
        .text("to_id", s -> survey.network().id(sides.get(s).to()));
  }

  private static Layer withPlan(
      Output output,
      SurveyTables survey,
      Drawing drawing,
      List<Side> sides,
      List<PlannedSide> planned,
      Columns columns) {
    SideTable table = survey.sides();
    Map<Long, Integer> inTable = new HashMap<>();
    table.sides().forEach(side -> inTable.put(Side.key(side.from(), side.to()), inTable.size()));
    IntUnaryOperator index =
        s ->
            inTable.isEmpty()
                ? -1
                : inTable.getOrDefault(Side.key(sides.get(s).from(), sides.get(s).to()), -1);
    columns.text(
        "measure",
        s -> s < planned.size() ? label(planned.get(s)) : table.measureText(index.applyAsInt(s)));
    columns.addAll(table.planColumns().stream().map(c -> c.from(index)).toList());
    columns.addAll(
        columns.kept(
            table.otherColumns().stream().map(c -> c.from(index)).toList(),
            table.layer().has("rel_n") ? RESULT_FIELDS : Set.of()));
    return drawing.layer(
        output,
        sides.size(),
        columns.list(),
        Layer.Shape.LINE,
        s -> drawing.line(sides.get(s).from(), sides.get(s).to()));
  }

  private static String label(PlannedSide side) {
    return side.sd().isEmpty()
        ? "none"
        : side.sd().keySet().stream().map(Measure::label).collect(Collectors.joining("+"));
  }
}
