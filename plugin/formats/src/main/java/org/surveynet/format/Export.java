package org.surveynet.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.crs.Crs;
import org.surveynet.internal.declare.Arguments;
import org.surveynet.internal.declare.Declaration;
import org.surveynet.internal.declare.Param;
import org.surveynet.internal.declare.Run;
import org.surveynet.internal.export.Coordinates;
import org.surveynet.internal.export.CsvExport;
import org.surveynet.internal.export.DxfExport;
import org.surveynet.internal.export.GamaExport;
import org.surveynet.internal.export.GeoJsonExport;
import org.surveynet.internal.export.GsiExport;
import org.surveynet.internal.export.KmlExport;
import org.surveynet.internal.file.FileNames;
import org.surveynet.internal.file.SafeOutput;
import org.surveynet.internal.input.ObservationTable;
import org.surveynet.internal.input.SurveyTables;
import org.surveynet.internal.options.Inputs;
import org.surveynet.internal.output.Outputs;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Refusal;
import org.surveynet.internal.text.Words;

/** Adjusted coordinates, or the whole network, for other programs and instruments. */
final class Export {
  private static final Param<Layer> POINTS = Param.layer("points", "point").required();
  private static final Param<String> OUTPUT =
      Param.text("output")
          .with(Param.WIDGET, "file-out")
          .with(Param.SUGGESTIONS, List.of("csv", "geojson", "kml", "dxf", "gsi", "gkf"))
          .required();
  private static final Param<Boolean> OVERWRITE = Param.flag("overwrite");
  private static final Param<String> FORMAT =
      Param.choice("format", "csv", "geojson", "kml", "dxf", "gsi", "gsi8", "gkf").advanced();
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
    String extension = FileNames.ending(file);
    String format =
        arguments
            .find(FORMAT)
            .orElse(
                Map.of("txt", "csv", "json", "geojson", "xml", "gkf")
                    .getOrDefault(extension, extension));
    if (!format.matches("csv|geojson|kml|dxf|gsi8?|gkf")) {
      throw new Refusal(
          Problem.BAD_OPTION,
          "The format of "
              + FileNames.name(file)
              + " is not known. End its name in .csv, .geojson, .kml, .dxf, .gsi or .gkf, or give"
              + " --format.");
    }
    try (SafeOutput output = new SafeOutput(file, arguments.get(OVERWRITE))) {
      run.phase("Writing " + FileNames.name(file), 0.5);
      output.write(draft -> write(format, run, draft));
      run.checkpoint();
      output.commit();
    }
    run.note("method", format);
  }

  private static void write(String format, Run run, Path file) throws IOException {
    Arguments arguments = run.arguments();
    Layer layer = arguments.layer(POINTS);
    Optional<Crs> wanted = arguments.find(TO_CRS).map(Crs::decode);
    TO_CRS.require(
        wanted.isEmpty()
            || !(format.equals("gkf") || (format.equals("kml") && wanted.get().epsg() != 4326)),
        arguments.find(TO_CRS).orElse(""),
        "left out for " + format);
    if (format.equals("gkf")) {
      try (Writer out = Files.newBufferedWriter(file)) {
        network(run, out);
      }
      return;
    }
    boolean forWeb = format.equals("kml") || (format.equals("geojson") && !layer.crs().isLocal());
    Coordinates points =
        Coordinates.of(
            layer,
            wanted.or(() -> Optional.of(Crs.WGS84).filter(c -> forWeb)),
            arguments.find(DECIMALS).or(() -> Optional.of(3).filter(d -> format.equals("gsi8"))),
            !format.equals("csv"),
            run);
    try (Writer out =
        Files.newBufferedWriter(file, format.equals("dxf") ? DxfExport.charset(points) : UTF_8)) {
      switch (format) {
        case "csv" ->
            CsvExport.write(points, arguments.get(COLUMNS), !arguments.get(NO_HEADER), out, run);
        case "geojson" -> GeoJsonExport.write(points, out, run);
        case "kml" -> KmlExport.write(points, out);
        case "dxf" -> DxfExport.write(points, out);
        default -> GsiExport.write(points, format.equals("gsi8") ? 8 : 16, out);
      }
    }
    run.note("points", points.places().length);
    run.note("crs", points.crs().name());
  }

  /** Rejected observations are left out, as they were of the adjustment. */
  private static void network(Run run, Writer out) throws IOException {
    Arguments arguments = run.arguments();
    Map<String, String> summary =
        arguments.findLayer(SUMMARY).map(Layer::asSummary).orElse(Map.of());
    Map<String, Object> layers =
        new HashMap<>(
            Map.of(
                "points", arguments.layer(POINTS), "observations", arguments.layer(OBSERVATIONS)));
    arguments.findLayer(Inputs.CORRELATIONS).ifPresent(layer -> layers.put("correlations", layer));
    SurveyTables survey = SurveyTables.measured(Inputs.asInSummary(summary, layers), run);
    if (survey.points().frame().isProjectedHere()) {
      throw new Refusal(
          Problem.BAD_CRS,
          "gama-local needs a plane grid, which "
              + survey.points().frame().crs().name()
              + " is not. Reproject the points first.");
    }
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
      run.warn("Not exported: " + Words.count(leftOut, "observation") + " rejected or disabled.");
    }
    new GamaExport(survey.network(), out)
        .write(i -> !rejected.get(i), summary.getOrDefault("variance", "aposteriori"));
    run.note("points", survey.network().points().size());
  }
}
