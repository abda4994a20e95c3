package org.surveynet.internal.operation;

import java.util.List;
import org.surveynet.internal.declare.Declaration;
import org.surveynet.internal.declare.Param;
import org.surveynet.internal.declare.Run;
import org.surveynet.internal.input.InstrumentOptions;
import org.surveynet.internal.input.SurveyTables;
import org.surveynet.internal.job.SimulateJob;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.State;
import org.surveynet.internal.options.Inputs;
import org.surveynet.internal.output.Drawing;
import org.surveynet.internal.output.ObservationRows;
import org.surveynet.internal.output.Outputs;
import org.surveynet.internal.output.PointsLayer;
import org.surveynet.internal.output.ResultSummary;

/** Seeded noisy observations for a plan. */
public final class Simulate {
  private static final Param<Integer> SEED = Param.count("seed", 0, Integer.MAX_VALUE).or(1);
  private static final Param<Double> NOISE = Param.number("noise", 0, 1000).or(1.0).advanced();

  public static final Declaration DECLARATION =
      new Declaration(
          "simulate",
          Declaration.params(
              List.of(Inputs.POINTS.required(), Inputs.SIDES, Inputs.MEASURE),
              InstrumentOptions.ALL,
              List.of(
                  SEED,
                  NOISE,
                  Inputs.OBSERVATIONS.advanced(),
                  Inputs.ANGLE_UNIT.advanced(),
                  Inputs.DISTANCES.advanced()),
              Inputs.READING),
          List.of(Outputs.POINTS, Outputs.OBSERVATIONS, Outputs.SUMMARY),
          Simulate::run);

  private Simulate() {}

  private static void run(Run run) {
    SurveyTables survey = SurveyTables.planned(run.arguments(), run);
    Network plan = survey.network();
    Network measured =
        SimulateJob.run(
            new SimulateJob.Request(plan, run.arguments().get(SEED), run.arguments().get(NOISE)),
            run);
    Drawing drawing = new Drawing(survey.points(), new State(plan));
    ObservationRows rows = ObservationRows.made(survey, measured);
    run.put(Outputs.POINTS, PointsLayer.plain(survey.points(), drawing));
    run.put(Outputs.OBSERVATIONS, rows.drawn(drawing, rows.layer().columns()));
    run.note("method", "simulation");
    ResultSummary.describe(run, survey);
  }
}
