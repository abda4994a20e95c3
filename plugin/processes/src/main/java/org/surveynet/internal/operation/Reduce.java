package org.surveynet.internal.operation;

import java.util.List;
import org.surveynet.internal.cells.Fields;
import org.surveynet.internal.cells.WideTable;
import org.surveynet.internal.declare.Arguments;
import org.surveynet.internal.declare.Declaration;
import org.surveynet.internal.declare.Param;
import org.surveynet.internal.declare.Run;
import org.surveynet.internal.options.Inputs;
import org.surveynet.internal.output.Outputs;
import org.surveynet.internal.readings.Readings;
import org.surveynet.internal.readings.ReducedLayers;
import org.surveynet.internal.readings.RepeatedReadings;
import org.surveynet.internal.readings.TapedBaselines;
import org.surveynet.internal.table.Layer;

/** Field readings to observations. */
public final class Reduce {
  private static final Param<Layer> READINGS = Param.layer("readings", "table");
  private static final Param<Boolean> USE_SCATTER = Param.flag("use_scatter");

  public static final Declaration DECLARATION =
      new Declaration(
          "reduce",
          Declaration.params(
              List.of(
                  READINGS,
                  Inputs.ANGLE_UNIT,
                  USE_SCATTER,
                  Inputs.POINTS.advanced(),
                  Inputs.OBSERVATIONS.advanced()),
              RepeatedReadings.PARAMS,
              TapedBaselines.PARAMS,
              List.of(Inputs.MEAN_HEIGHT, Inputs.FIELDS)),
          List.of(Outputs.POINTS, Outputs.OBSERVATIONS, Outputs.READINGS, Outputs.SUMMARY),
          Reduce::run);

  private Reduce() {}

  private static void run(Run run) {
    Arguments arguments = run.arguments();
    Layer layer =
        arguments
            .findLayer(READINGS)
            .or(() -> arguments.findLayer(Inputs.OBSERVATIONS))
            .orElseGet(() -> arguments.layer(READINGS));
    ReducedLayers readings =
        new ReducedLayers(
            new Readings(
                new Fields(WideTable.unpivot(layer, arguments), arguments), arguments, run));
    arguments.findLayer(Inputs.POINTS).ifPresent(points -> run.put(Outputs.POINTS, points));
    run.put(Outputs.OBSERVATIONS, readings.observations(arguments.get(USE_SCATTER)));
    run.put(Outputs.READINGS, readings.annotated());
    run.note("method", "reduction");
    run.note("angle_unit", Inputs.angleUnit(arguments).label());
    readings.summarise();
  }
}
