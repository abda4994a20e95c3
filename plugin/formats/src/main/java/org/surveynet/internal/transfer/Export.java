package org.surveynet.internal.transfer;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.surveynet.internal.declare.Arguments;
import org.surveynet.internal.declare.Declaration;
import org.surveynet.internal.declare.Param;
import org.surveynet.internal.declare.Run;
import org.surveynet.internal.export.ExportFormat;
import org.surveynet.internal.export.ExportFormats;
import org.surveynet.internal.export.ExportRequest;
import org.surveynet.internal.file.FileNames;
import org.surveynet.internal.file.SafeOutput;
import org.surveynet.internal.input.EarlierRun;
import org.surveynet.internal.input.ObservationTable;
import org.surveynet.internal.input.SurveyTables;
import org.surveynet.internal.options.Inputs;
import org.surveynet.internal.output.Outputs;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Message;

/** Adjusted coordinates, or the whole network, for other programs and instruments. */
final class Export {
  private static final Param<Layer> POINTS = Param.layer("points", "point").required();
  private static final Param<String> OUTPUT =
      Param.text("output")
          .with(Param.WIDGET, "file-out")
          .with(Param.SUGGESTIONS, ExportFormats.endings())
          .required();
  private static final Param<Boolean> OVERWRITE = Param.flag("overwrite");
  private static final Param<String> FORMAT =
      Param.choice("format", ExportFormats.names().toArray(String[]::new)).advanced();
  private static final Param<String> TO_CRS = Param.text("crs").with(Param.WIDGET, "crs");
  private static final Param<String> COLUMNS = Param.text("columns").or("P,E,N,Z,SE,SN,SZ,SP,D");
  private static final Param<Boolean> NO_HEADER = Param.flag("no_header");
  private static final Param<Integer> DECIMALS = Param.count("decimals", 0, 9);
  private static final Param<Layer> OBSERVATIONS = Param.layer("observations", "table").advanced();
  private static final Param<Layer> SUMMARY = Param.layer("summary", "table").advanced();

  static final Declaration DECLARATION =
      new Declaration(
          "export",
          List.of(
              POINTS,
              TO_CRS,
              COLUMNS,
              NO_HEADER,
              DECIMALS,
              FORMAT,
              OBSERVATIONS,
              Inputs.CORRELATIONS,
              SUMMARY,
              OVERWRITE,
              OUTPUT),
          List.of(Outputs.SUMMARY),
          Export::run);

  private Export() {}

  private static void run(Run run) {
    Arguments arguments = run.arguments();
    Path file = Path.of(arguments.get(OUTPUT));
    ExportFormat format = ExportFormats.choose(arguments.find(FORMAT), file);
    ExportRequest request =
        new ExportRequest(
            arguments.layer(POINTS),
            arguments.find(TO_CRS),
            arguments.find(DECIMALS),
            arguments.get(COLUMNS),
            !arguments.get(NO_HEADER),
            () -> network(run),
            run);
    try (SafeOutput output = new SafeOutput(file, arguments.get(OVERWRITE))) {
      run.phase(Message.of("phase.writing", FileNames.name(file)), 0.5);
      output.write(
          draft -> {
            ExportFormat.Written written = format.write(request, draft);
            run.note("points", written.points());
            written.crs().ifPresent(crs -> run.note("crs", crs.name()));
          });
      run.checkpoint();
      output.commit();
    }
    run.note("method", format.name());
  }

  /** Rejected observations are left out, as they were of the adjustment. */
  private static ExportRequest.MeasuredNetwork network(Run run) {
    Arguments arguments = run.arguments();
    Map<String, String> summary =
        arguments.findLayer(SUMMARY).map(Layer::asSummary).orElse(Map.of());
    Map<String, Object> layers =
        new HashMap<>(
            Map.of(
                "points", arguments.layer(POINTS), "observations", arguments.layer(OBSERVATIONS)));
    arguments.findLayer(Inputs.CORRELATIONS).ifPresent(layer -> layers.put("correlations", layer));
    SurveyTables survey = SurveyTables.measured(EarlierRun.arguments(summary, layers), run);

    ObservationTable table = survey.observations().orElseThrow();
    Column flag = table.layer().column("flag");
    BitSet rejected = new BitSet();
    IntStream.range(0, table.layer().size())
        .filter(row -> flag.string(row).equals("rejected"))
        .forEach(
            row ->
                rejected.set(table.firstOfRow(row), table.firstOfRow(row) + table.countOfRow(row)));
    long leftOut =
        IntStream.range(0, table.layer().size())
            .filter(row -> table.countOfRow(row) == 0 || rejected.get(table.firstOfRow(row)))
            .count();
    if (leftOut > 0) {
      run.warn(Message.of("export.observations_left_out", leftOut));
    }
    return new ExportRequest.MeasuredNetwork(
        survey.network(),
        survey.points().frame(),
        i -> !rejected.get(i),
        summary.getOrDefault("variance", "aposteriori"));
  }
}
