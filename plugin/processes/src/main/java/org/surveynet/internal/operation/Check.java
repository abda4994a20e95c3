package org.surveynet.internal.operation;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.surveynet.internal.declare.Declaration;
import org.surveynet.internal.declare.Param;
import org.surveynet.internal.declare.Run;
import org.surveynet.internal.figures.Figures;
import org.surveynet.internal.input.Plausibility;
import org.surveynet.internal.input.SurveyTables;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.State;
import org.surveynet.internal.options.Inputs;
import org.surveynet.internal.options.InstrumentOptions;
import org.surveynet.internal.output.ClosureLayers;
import org.surveynet.internal.output.Columns;
import org.surveynet.internal.output.Drawing;
import org.surveynet.internal.output.Outputs;
import org.surveynet.internal.output.PointsLayer;
import org.surveynet.internal.output.ResultSummary;
import org.surveynet.internal.standards.Assessment;
import org.surveynet.internal.standards.NetworkAccuracy;
import org.surveynet.internal.start.Start;

/** Misclosures against their limits. */
public final class Check {
  private static final Param<Double> LIMIT_FACTOR = Param.number("limit_factor", 0.1, 100).or(2.0);

  public static final Declaration DECLARATION =
      new Declaration(
          "check",
          Declaration.params(
              List.of(
                  Inputs.POINTS.required(),
                  Inputs.OBSERVATIONS.required(),
                  Inputs.ANGLE_UNIT,
                  Inputs.DISTANCES),
              InstrumentOptions.ALL,
              List.of(Target.STANDARD, Target.OWN_STANDARD, LIMIT_FACTOR, Inputs.SIDES.advanced()),
              Inputs.READING),
          List.of(Outputs.POINTS, Outputs.CLOSURES, Outputs.WEAK_ANGLES, Outputs.SUMMARY),
          Check::run);

  private Check() {}

  private static void run(Run run) {
    Optional<Target> target = Target.of(run.arguments());
    SurveyTables survey = SurveyTables.measured(run.arguments(), run);
    Network network = survey.network();
    Figures figures = Figures.of(network, run);
    run.phase("Propagating the errors", 0.7);
    ClosureLayers closures =
        new ClosureLayers(
            figures, run.arguments().get(LIMIT_FACTOR), target.map(Target::order).orElse(null));
    Plausibility.refuseIfMisread(
        survey,
        closures.typical(),
        other -> new ClosureLayers(Figures.of(other), 2, null).typical(),
        run);
    run.note("method", "closures");
    ResultSummary.describe(run, survey);
    double byStandard =
        target
            .map(t -> t.assess(run, new NetworkAccuracy(network, List.of(), null, figures)).worst())
            .orElse(0.0);
    if (!Assessment.fails(byStandard)) {
      run.note(
          "verdict",
          Columns.verdict(
              Assessment.fails(closures.worst()) || !Double.isNaN(byStandard)
                  ? closures.worst()
                  : Double.NaN));
    }
    if (figures.closures().isEmpty()) {
      run.warn(
          "No closed figure was found, so nothing is checked. Networks of distances alone or of"
              + " free stations are tested by adjust.");
    }
    Drawing drawing = new Drawing(survey.points(), roughPositions(network, run));
    run.put(Outputs.POINTS, PointsLayer.plain(survey.points(), drawing));
    closures.addTo(run, drawing, survey.angleUnit());
    closures.addWeakAngles(run, drawing);
  }

  /** The given coordinates, with missing positions found so that the closures can be drawn. */
  private static State roughPositions(Network network, Run run) {
    State state = new State(network);
    if (network.observations().stream()
        .anyMatch(
            o ->
                o.kind().usesPlane()
                    && !(state.hasPosition(o.station()) && state.hasPosition(o.target())))) {
      State start = new Start(network, network.allObservations(), run.silent()).state();
      IntStream.range(0, network.points().size())
          .filter(p -> !state.hasPosition(p))
          .forEach(p -> state.place(p, start.east(p), start.north(p)));
    }
    return state;
  }
}
