package org.surveynet.internal.operation;

import java.util.List;
import java.util.stream.IntStream;
import org.surveynet.internal.cells.Fields;
import org.surveynet.internal.cells.ObservationSheet;
import org.surveynet.internal.declare.Arguments;
import org.surveynet.internal.declare.Declaration;
import org.surveynet.internal.declare.Param;
import org.surveynet.internal.declare.Run;
import org.surveynet.internal.fieldbook.FieldBook;
import org.surveynet.internal.fieldbook.Flag;
import org.surveynet.internal.fieldbook.Reduction;
import org.surveynet.internal.fieldbook.Repetition;
import org.surveynet.internal.fieldbook.TapedBaseline;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.input.AssumedCentring;
import org.surveynet.internal.input.HeightLimit;
import org.surveynet.internal.input.InstrumentOptions;
import org.surveynet.internal.input.ReadingTable;
import org.surveynet.internal.job.ReduceJob;
import org.surveynet.internal.options.Inputs;
import org.surveynet.internal.output.Outputs;
import org.surveynet.internal.output.VerdictRows;
import org.surveynet.internal.readings.ReducedLayers;
import org.surveynet.internal.readings.StationsLayer;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.AngleUnit;

/** Field readings to observations. */
public final class Reduce {
  private static final Param<Layer> READINGS = Param.layer("readings", "table");
  private static final Param<Boolean> USE_SCATTER = Param.flag("use_scatter");
  private static final Param<Double> SD_AIMING = Param.number("sd_aiming", 0, 1e4).advanced();
  private static final Param<Double> SD_READING = Param.number("sd_reading", 0, 1e4).advanced();
  private static final Param<Double> TAPE_EXPANSION =
      Param.number("tape_expansion", 0, 1000).or(12.5).advanced();
  private static final Param<Double> TAPE_TEMPERATURE =
      Param.number("tape_temperature", -50, 60).or(20.0).advanced();

  /** They change no mean, but the summary keeps them for the adjustment that follows. */
  private static final List<Param<?>> HANDED_ON =
      List.of(
          Inputs.DISTANCES.advanced(),
          Inputs.REFRACTION,
          SnoopingOptions.SKIP_UNDETERMINED.advanced());

  public static final Declaration DECLARATION =
      new Declaration(
          "reduce",
          Declaration.params(
              List.of(
                  READINGS,
                  Inputs.ANGLE_UNIT,
                  USE_SCATTER,
                  ReadingTable.REJECT,
                  Inputs.POINTS.advanced(),
                  Inputs.OBSERVATIONS.advanced()),
              List.of(SD_AIMING, SD_READING, TAPE_EXPANSION, TAPE_TEMPERATURE),
              InstrumentOptions.ALL,
              List.of(Inputs.LENGTH_UNIT, Inputs.MEAN_HEIGHT, Inputs.FIELDS),
              HANDED_ON),
          List.of(
              Outputs.POINTS,
              Outputs.OBSERVATIONS,
              Outputs.READINGS,
              Outputs.STATIONS,
              Outputs.SUMMARY),
          Reduce::run);

  private Reduce() {}

  private static void run(Run run) {
    Arguments arguments = run.arguments();
    Layer layer =
        arguments
            .findLayer(READINGS)
            .or(() -> arguments.findLayer(Inputs.OBSERVATIONS))
            .orElseGet(() -> arguments.layer(READINGS));
    AngleUnit unit = arguments.angleUnit();
    ReadingTable table =
        ReadingTable.read(
            new Fields(ObservationSheet.readings(layer, arguments, run), arguments), arguments);
    HeightLimit.review(table.book(), run);
    ReduceJob.Result result = ReduceJob.run(request(table.book(), arguments), run);
    arguments.findLayer(Inputs.POINTS).ifPresent(points -> run.put(Outputs.POINTS, points));
    run.put(
        Outputs.OBSERVATIONS,
        ReducedLayers.observations(
            table, result, arguments, AssumedCentring.of(result.reduction(), arguments, run)));
    run.put(Outputs.READINGS, ReducedLayers.readings(table, result.reduction()));
    StationsLayer.addTo(run, result.reduction());
    run.note("method", "reduction");
    run.note("angle_unit", unit.label());
    run.note("readings", table.layer().size());
    run.note("observations", result.observations().size());
    run.note(
        "doubtful",
        (double)
            IntStream.range(0, table.rows().size())
                .filter(i -> result.reduction().flag(i) != Flag.SOUND)
                .count());
    VerdictRows.addTo(run, result.verdict());
  }

  private static ReduceJob.Request request(FieldBook book, Arguments arguments) {
    return new ReduceJob.Request(
        book,
        new Reduction.Settings(
            InstrumentOptions.read(arguments),
            true,
            arguments.get(ReadingTable.REJECT),
            new Repetition.Errors(
                Angles.ARCSECOND * arguments.find(SD_AIMING).orElse(Double.NaN),
                Angles.ARCSECOND * arguments.find(SD_READING).orElse(Double.NaN)),
            new TapedBaseline.Conditions(
                arguments.get(TAPE_EXPANSION) / 1e6,
                arguments.get(TAPE_TEMPERATURE),
                arguments.get(Inputs.MEAN_HEIGHT))),
        arguments.get(USE_SCATTER));
  }
}
