package org.surveynet.internal.output;

import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.surveynet.internal.declare.Run;
import org.surveynet.internal.input.SurveyTables;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Parameters;
import org.surveynet.internal.quality.Ellipse;
import org.surveynet.internal.quality.SidePrecision;
import org.surveynet.internal.solve.Solution;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;

/** The summary rows that say what a network is and where it is weakest. */
public final class ResultSummary {
  /** A shortcut is too hopeful where the rigorous error is this many times its own. */
  private static final double TOO_HOPEFUL = 1.05;

  private ResultSummary() {}

  /** How the input was understood. */
  public static void describe(Run run, SurveyTables survey) {
    Network network = survey.network();
    run.note("points", network.points().size());
    run.note("observations", network.observations().size());
    run.note("crs", survey.points().frame().crs().name());
    run.note("distances", network.earth().groundDistances() ? "ground" : "grid");
    run.note("north", network.earth().trueAzimuths() ? "true" : "grid");
    run.note("angle_unit", survey.angleUnit().label());
  }

  static void addTo(Run run, Outcome outcome, ReportedPrecision shown) {
    Solution solution = outcome.solution();
    Network network = outcome.network();
    describe(run, outcome.survey());
    run.note("sides", outcome.sides().size());
    run.note("dof", solution.dof());
    run.note("datum_defect", solution.defect());
    run.note("sigma0", solution.sigma0());
    run.note("variance", outcome.precision().aposteriori() ? "aposteriori" : "apriori");
    int point =
        ReportedPrecision.worst(
            shown.points.length,
            p -> shown.sideShots.get(p) ? Double.NaN : shown.ofPoint(p, Ellipse::position));
    run.note("weakest_point", point < 0 ? null : network.id(point));
    run.note(
        "weakest_point_sd",
        point < 0 ? Double.NaN : 1000 * shown.ofPoint(point, Ellipse::position));
    int side = shown.weakestSide();
    run.note("weakest_side", side < 0 ? null : name(outcome, side));
    run.note("weakest_side_n", side < 0 ? Double.NaN : shown.ratio(side));
    int height =
        ReportedPrecision.worst(
            shown.points.length,
            p -> shown.sideShots.get(p) ? Double.NaN : outcome.precision().height(p));
    if (height >= 0) {
      run.note("weakest_height", network.id(height));
      run.note("weakest_height_sd", 1000 * outcome.precision().height(height));
    }
    if (!shown.sideShots.isEmpty()) {
      run.note("side_shots", shown.sideShots.cardinality());
    }
    run.note(
        "unchecked",
        (double)
            IntStream.range(0, network.observations().size())
                .filter(i -> solution.redundancy(i) < Solution.UNCHECKED)
                .count());
    if (!solution.leftOut().isEmpty()) {
      run.note(
          "left_out",
          solution.leftOut().stream()
              .map(f -> network.id(f.point()))
              .distinct()
              .collect(Collectors.joining(", ")));
    }
    if (outcome.shortcut() != null) {
      compareShortcut(run, outcome, shown);
    }
    if (outcome.classical() != null) {
      compareCoordinates(run, outcome, shown);
    }
  }

  private static String name(Outcome outcome, int side) {
    return outcome.network().id(outcome.sides().get(side).from())
        + "-"
        + outcome.network().id(outcome.sides().get(side).to());
  }

  private static void compareShortcut(Run run, Outcome outcome, ReportedPrecision shown) {
    IntToDoubleFunction ofPoint = p -> shown.rigorousSd(p) / shown.shortcutSd(p);
    IntToDoubleFunction ofSide =
        s -> shown.shortcutRatio(s) / shown.ofSide(s, SidePrecision::ratio);
    int point = ReportedPrecision.worst(shown.points.length, ofPoint);
    int side = ReportedPrecision.worst(shown.sides.length, ofSide);
    int weakest =
        ReportedPrecision.worst(shown.sides.length, s -> -shown.ofSide(s, SidePrecision::ratio));
    run.note(
        "rigorous_point_sd",
        1000
            * IntStream.range(0, shown.points.length)
                .mapToDouble(shown::rigorousSd)
                .filter(Double::isFinite)
                .max()
                .orElse(Double.NaN));
    run.note(
        "rigorous_side_n", weakest < 0 ? Double.NaN : shown.ofSide(weakest, SidePrecision::ratio));
    if (point >= 0 && ofPoint.applyAsDouble(point) > TOO_HOPEFUL) {
      run.warn(
          Message.of(
              "shortcut.hopeful_point",
              Argument.point(outcome.network().id(point)),
              Argument.smallLength(shown.rigorousSd(point)),
              Argument.number(ofPoint.applyAsDouble(point), 2)));
    }
    if (side >= 0 && ofSide.applyAsDouble(side) > TOO_HOPEFUL) {
      run.warn(
          Message.of(
              "shortcut.hopeful_side",
              name(outcome, side),
              Argument.ratio(shown.ofSide(side, SidePrecision::ratio)),
              Argument.ratio(shown.shortcutRatio(side))));
    }
  }

  private static void compareCoordinates(Run run, Outcome outcome, ReportedPrecision shown) {
    IntToDoubleFunction apart =
        p ->
            Math.sqrt(
                IntStream.range(0, 3)
                    .filter(axis -> outcome.solution().solved(p, axis))
                    .mapToDouble(
                        axis ->
                            Math.pow(
                                outcome.state().get(Parameters.coordinate(p, axis))
                                    - outcome
                                        .solution()
                                        .state()
                                        .get(Parameters.coordinate(p, axis)),
                                2))
                    .sum());
    IntToDoubleFunction sd =
        p ->
            Math.sqrt(
                DoubleStream.of(shown.rigorousSd(p), outcome.precision().height(p))
                    .filter(Double::isFinite)
                    .map(x -> x * x)
                    .sum());
    int farthest = ReportedPrecision.worst(shown.points.length, apart);
    run.note("precision_from", "rigorous");
    run.note("largest_difference_point", outcome.network().id(farthest));
    run.note("largest_difference", 1000 * apart.applyAsDouble(farthest));
    int worst =
        ReportedPrecision.worst(
            shown.points.length,
            p ->
                apart.applyAsDouble(p) < 1e-4
                    ? Double.NaN
                    : apart.applyAsDouble(p) / sd.applyAsDouble(p));
    if (worst >= 0
        && Math.hypot(1, apart.applyAsDouble(worst) / sd.applyAsDouble(worst)) > TOO_HOPEFUL) {
      run.warn(
          Message.of(
              "shortcut.hopeful_coordinates",
              Argument.point(outcome.network().id(worst)),
              Argument.smallLength(apart.applyAsDouble(worst)),
              Argument.smallLength(sd.applyAsDouble(worst))));
    }
  }
}
