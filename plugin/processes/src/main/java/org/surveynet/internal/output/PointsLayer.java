package org.surveynet.internal.output;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.surveynet.internal.classical.Shortcut;
import org.surveynet.internal.input.PointTable;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.Parameters;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.network.State;
import org.surveynet.internal.quality.ControlTest;
import org.surveynet.internal.quality.Ellipse;
import org.surveynet.internal.solve.Solution;
import org.surveynet.internal.standards.Assessment;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;

/** The points layer of a result. */
public final class PointsLayer {
  private static final Set<String> RESULT_FIELDS =
      Set.of(
          "sd_e",
          "sd_n",
          "sd_h",
          "sd_pos",
          "ell_a",
          "ell_b",
          "ell_az",
          "flag",
          "verdict",
          "margin",
          "weight",
          "rig_sd_pos",
          "rig_ratio",
          "rig_east",
          "rig_north",
          "rig_height",
          "diff_e",
          "diff_n",
          "diff_h",
          "shift",
          "shift_w",
          "side_shot");

  private PointsLayer() {}

  /** The points as they were given, without precisions. */
  public static Layer plain(PointTable table, Drawing drawing) {
    return finish(
        table,
        drawing,
        coordinates(table, drawing, (p, axis) -> true, true)
            .text("flag", p -> null)
            .text("verdict", p -> null));
  }

  static Layer of(Outcome outcome, ReportedPrecision shown, Drawing drawing) {
    Solution solution = outcome.solution();
    BitSet leftOut = new BitSet();
    solution.leftOut().forEach(f -> leftOut.set(2 * f.point() + (f.height() ? 1 : 0)));
    Columns columns =
        coordinates(
            outcome.survey().points(),
            drawing,
            (p, axis) -> !leftOut.get(2 * p + axis / 2),
            solution.measured());
    IntToDoubleFunction north =
        p -> drawing.frame.gridNorth(drawing.state.east(p), drawing.state.north(p));
    columns
        .millimetres(
            "sd_e", p -> shown.ofPoint(p, e -> e.along(north.applyAsDouble(p) + Math.PI / 2)))
        .millimetres("sd_n", p -> shown.ofPoint(p, e -> e.along(north.applyAsDouble(p))))
        .millimetres("sd_h", outcome.precision()::height)
        .millimetres("sd_pos", p -> shown.ofPoint(p, Ellipse::position))
        .millimetres("ell_a", p -> shown.ofPoint(p, Ellipse::a))
        .millimetres("ell_b", p -> shown.ofPoint(p, Ellipse::b))
        .real("ell_az", p -> shown.ofPoint(p, e -> drawing.degrees(e.azimuth(), p, 180)));
    BitSet suspect = suspectPoints(outcome);
    columns.text(
        "flag",
        p ->
            leftOut.get(2 * p) || leftOut.get(2 * p + 1)
                ? "undetermined"
                : suspect.get(p) ? "suspect" : null);
    Assessment assessment = outcome.assessment();
    if (assessment == null) {
      columns.text("verdict", p -> null);
    } else {
      columns.verdict(assessment::point);
    }
    if (!shown.sideShots.isEmpty()) {
      columns.add(new Column("side_shot", Column.Type.BOOLEAN, shown.sideShots::get));
    }
    addComparison(columns, outcome, shown);
    return finish(outcome.survey().points(), drawing, columns);
  }

  private static Columns coordinates(
      PointTable table,
      Drawing drawing,
      BiPredicate<Integer, Integer> determined,
      boolean heightsFound) {
    List<Point> points = table.points();
    return new Columns()
        .text("id", p -> points.get(p).id())
        .text("role", p -> points.get(p).role().label())
        .real(
            "east",
            p -> determined.test(p, Point.EAST) ? drawing.ordinate(p, Point.EAST) : Double.NaN)
        .real(
            "north",
            p -> determined.test(p, Point.NORTH) ? drawing.ordinate(p, Point.NORTH) : Double.NaN)
        .real(
            "height",
            p ->
                !determined.test(p, Point.HEIGHT)
                    ? Double.NaN
                    : (heightsFound ? drawing.state.height(p) : points.get(p).height())
                        / table.lengthUnit())
        .text(
            "h_role",
            p ->
                points.get(p).heightRole() == points.get(p).role()
                        || (Double.isNaN(drawing.state.height(p))
                            && points.get(p).heightRole() == Role.NEW)
                    ? null
                    : points.get(p).heightRole().label());
  }

  /** Known points whose coordinates fail a test. */
  private static BitSet suspectPoints(Outcome outcome) {
    BitSet suspect = new BitSet();
    Network network = outcome.network();
    IntStream.concat(
            outcome.suspects().stream().mapToInt(i -> i),
            IntStream.range(0, network.observations().size()).filter(outcome.solution()::rejected))
        .mapToObj(network::observation)
        .filter(o -> o.kind().isCoordinate())
        .forEach(o -> suspect.set(o.station()));
    outcome.suspectControl().forEach(s -> suspect.set(s.point()));
    return suspect;
  }

  private static void addComparison(Columns columns, Outcome outcome, ReportedPrecision shown) {
    Shortcut shortcut = outcome.shortcut();
    if (shortcut != null) {
      if (!shortcut.weights().isEmpty()) {
        columns.real("weight", p -> shortcut.weights().getOrDefault(p, Double.NaN));
      }
      columns
          .millimetres("rig_sd_pos", shown::rigorousSd)
          .real("rig_ratio", p -> shown.rigorousSd(p) / shown.shortcutSd(p));
    }
    if (outcome.classical() != null) {
      State rigorous = outcome.solution().state();
      Drawing there = new Drawing(outcome.survey().points(), rigorous);
      columns
          .real("rig_east", p -> there.ordinate(p, Point.EAST))
          .real("rig_north", p -> there.ordinate(p, Point.NORTH))
          .real("rig_height", p -> rigorous.height(p) / outcome.survey().points().lengthUnit());
      IntStream.range(0, 3)
          .forEach(
              axis ->
                  columns.millimetres(
                      "diff_" + "enh".charAt(axis),
                      p ->
                          outcome.solution().solved(p, axis)
                              ? outcome.state().get(Parameters.coordinate(p, axis))
                                  - rigorous.get(Parameters.coordinate(p, axis))
                              : Double.NaN));
    }
    ControlTest control = outcome.control();
    if (control != null) {
      Map<Integer, ControlTest.Shift> shifts =
          control.shifts().stream().collect(Collectors.toMap(ControlTest.Shift::point, s -> s));
      columns
          .millimetres(
              "shift",
              p ->
                  Optional.ofNullable(shifts.get(p))
                      .map(ControlTest.Shift::distance)
                      .orElse(Double.NaN))
          .real(
              "shift_w",
              p ->
                  Optional.ofNullable(shifts.get(p))
                      .map(ControlTest.Shift::size)
                      .orElse(Double.NaN));
    }
  }

  /** Weighted points keep what was known of them, or a second run would take the result for it. */
  private static Layer finish(PointTable table, Drawing drawing, Columns columns) {
    Map<Integer, Observation> priors = table.priors();
    ToDoubleBiFunction<Integer, Integer> known =
        (p, axis) ->
            Optional.ofNullable(priors.get(Parameters.coordinate(p, axis)))
                .map(Observation::value)
                .orElse(Double.NaN);
    for (int k = 0; k < 3 && !priors.isEmpty(); k++) {
      int axis = k;
      columns.real(
          PointTable.GIVEN.get(axis),
          p ->
              axis == Point.HEIGHT || Double.isNaN(known.applyAsDouble(p, axis))
                  ? known.applyAsDouble(p, axis) / table.lengthUnit()
                  : drawing
                      .frame
                      .toLayer(
                          known.applyAsDouble(p, Point.EAST), known.applyAsDouble(p, Point.NORTH))
                      .getOrdinate(axis));
      columns.millimetres(
          PointTable.GIVEN_SD.get(axis),
          p ->
              Optional.ofNullable(priors.get(Parameters.coordinate(p, axis)))
                  .map(Observation::sd)
                  .orElse(Double.NaN));
    }
    Set<String> stale =
        new HashSet<>(
            table.layer().has("h_role") && table.layer().has("verdict")
                ? RESULT_FIELDS
                : priors.isEmpty() ? Set.of() : Set.of("sd_e", "sd_n", "sd_h"));
    stale.addAll(PointTable.GIVEN);
    stale.addAll(PointTable.GIVEN_SD);
    return drawing.layer(
        Outputs.POINTS,
        table.points().size(),
        columns.addAll(columns.kept(table.otherColumns(), stale)).list(),
        Layer.Shape.POINT,
        drawing::point);
  }
}
