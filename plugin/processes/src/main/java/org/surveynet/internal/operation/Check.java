package org.surveynet.internal.operation;

import java.util.List;
import java.util.Optional;
import org.surveynet.internal.declare.Declaration;
import org.surveynet.internal.declare.Param;
import org.surveynet.internal.declare.Run;
import org.surveynet.internal.input.InstrumentOptions;
import org.surveynet.internal.input.SurveyTables;
import org.surveynet.internal.job.CheckJob;
import org.surveynet.internal.options.Inputs;
import org.surveynet.internal.output.ClosureLayers;
import org.surveynet.internal.output.Drawing;
import org.surveynet.internal.output.Outputs;
import org.surveynet.internal.output.PointsLayer;
import org.surveynet.internal.output.ResultSummary;
import org.surveynet.internal.output.VerdictRows;
import org.surveynet.internal.readings.StationsLayer;
import org.surveynet.internal.standards.Target;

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
                  Inputs.CONTROL,
                  Inputs.ANGLE_UNIT,
                  Inputs.DISTANCES),
              InstrumentOptions.ALL,
              List.of(
                  TargetOptions.STANDARD,
                  TargetOptions.OWN_STANDARD,
                  LIMIT_FACTOR,
                  Inputs.SIDES.advanced()),
              Inputs.READING),
          List.of(
              Outputs.POINTS,
              Outputs.CLOSURES,
              Outputs.WEAK_ANGLES,
              Outputs.STATIONS,
              Outputs.SUMMARY),
          Check::run);

  private Check() {}

  private static void run(Run run) {
    Optional<Target> target = TargetOptions.read(run.arguments());
    SurveyTables tables = SurveyTables.measured(run.arguments(), run);
    CheckJob.Result result =
        CheckJob.run(
            new CheckJob.Request(
                tables.survey(run), run.arguments().get(LIMIT_FACTOR), target.orElse(null)),
            run);
    run.note("method", "closures");
    ResultSummary.describe(run, tables);
    VerdictRows.addTo(run, result.verdict());
    Optional.ofNullable(result.compliance())
        .ifPresent(compliance -> VerdictRows.addTo(run, compliance));
    Drawing drawing = new Drawing(tables.points(), result.positions());
    run.put(Outputs.POINTS, PointsLayer.plain(tables.points(), drawing));
    ClosureLayers closures = new ClosureLayers(result.closures(), tables.network());
    closures.addTo(run, drawing);
    closures.addWeakAngles(run, drawing);
    StationsLayer.addTo(run, tables);
  }
}
