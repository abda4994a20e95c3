package org.surveynet.internal.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.features.LayerFeatures;
import org.surveynet.internal.file.LayerWriter;
import org.surveynet.internal.file.SafeOutput;
import org.surveynet.internal.report.Headlines;
import org.surveynet.internal.report.Messages;
import org.surveynet.internal.report.Report;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Refusal;

/**
 * One run of a command: read, execute the process, write everything or nothing, print the summary.
 */
final class Job {
  private final Options options;
  private final Console console;
  private final Command command;

  Job(Options options, Console console) {
    this.options = options;
    this.console = console;
    command = options.command;
  }

  int run(PrintStream out) {
    Messages language = Messages.of(options.value("--language").orElse("en"));
    boolean hasInput =
        options.input().isPresent()
            || command.parameters().stream()
                .anyMatch(p -> Command.isLayer(p) && options.value(Options.flagOf(p)).isPresent());
    Optional<Path> target = options.value("--output").map(Path::of);
    if (hasInput
        ? target.isEmpty()
        : !options.value("--method").orElse("").equalsIgnoreCase("formula")) {
      throw new Refusal(
          Problem.BAD_OPTION,
          "Name the input and the output: surveynet "
              + command.word()
              + " INPUT -o OUT. See surveynet "
              + command.word()
              + " --help.");
    }
    Map<String, String> summary =
        command.fileKey("file-out").isPresent()
            ? runWritingItself(target.orElseThrow())
            : runAndWrite(target, language);
    if (options.flag("--json")) {
      Exchange.writeSummary(summary, out);
    } else {
      new Headlines(summary, Messages.of("en"))
          .lines()
          .forEach(line -> out.println(Console.printable(line)));
    }
    return options.flag("--require-pass") && !"pass".equals(summary.get("verdict"))
        ? Main.FAILED_VERDICT
        : Main.DONE;
  }

  private Map<String, String> runWritingItself(Path target) {
    JobInput input = new JobInput(options, console);
    Map<String, Object> values = input.gather();
    try (SafeOutput guard = new SafeOutput(target, options.flag("--overwrite"))) {
      guard.protect(input.source.files());
    }
    values.put(command.fileKey("file-out").orElseThrow(), target.toString());
    return summaryOf(execute(values));
  }

  private Map<String, String> runAndWrite(Optional<Path> target, Messages language) {
    target.ifPresent(LayerWriter::review);
    Optional<Path> reportFile = options.value("--report").map(Path::of);
    boolean reportInside =
        target.isPresent()
            && reportFile.isPresent()
            && reportFile
                .get()
                .toAbsolutePath()
                .normalize()
                .startsWith(target.get().toAbsolutePath().normalize());
    if (reportInside) {
      throw new Refusal(
          Problem.BAD_OPTION, "--report must lie beside OUT, not in its place or inside it.");
    }
    try (SafeOutput layersOut = open(target);
        SafeOutput reportOut = open(reportFile)) {
      JobInput input = new JobInput(options, console);
      Map<String, Object> values = input.gather();
      List<SafeOutput> outputs = Stream.of(layersOut, reportOut).filter(Objects::nonNull).toList();
      outputs.forEach(output -> output.protect(input.source.files()));
      Map<String, Layer> layers = execute(values);
      if (layersOut != null) {
        LayerWriter.write(layers, layersOut, console);
      }
      if (reportOut != null) {
        console.phase("Writing the report", 0.98);
        reportOut.write(draft -> Files.writeString(draft, new Report(layers, language).html()));
      }
      outputs.forEach(SafeOutput::commit);
      return summaryOf(layers);
    }
  }

  private @Nullable SafeOutput open(Optional<Path> path) {
    return path.map(p -> new SafeOutput(p, options.flag("--overwrite"))).orElse(null);
  }

  /** The summary gets the warnings from reading the files too. */
  private Map<String, Layer> execute(Map<String, Object> values) {
    Map<String, Layer> layers = new LinkedHashMap<>();
    command
        .factory()
        .create(command.name())
        .execute(values, console.listener())
        .forEach(
            (name, features) ->
                layers.put(name, LayerFeatures.toLayer(name, (SimpleFeatureCollection) features)));
    Layer summary = requireNonNull(layers.get("summary"));
    int[] rows =
        IntStream.range(0, summary.size())
            .filter(row -> !summary.column("key").string(row).startsWith("warning_"))
            .toArray();
    List<String> warnings = console.warnings();
    layers.put(
        "summary",
        Layer.table(
            "summary",
            rows.length + warnings.size(),
            Stream.of("key", "value")
                .map(
                    field ->
                        Column.text(
                            field,
                            row ->
                                row < rows.length
                                    ? (String) summary.column(field).get(rows[row])
                                    : field.equals("key")
                                        ? "warning_" + (row - rows.length + 1)
                                        : warnings.get(row - rows.length)))
                .toList()));
    return layers;
  }

  private static Map<String, String> summaryOf(Map<String, Layer> layers) {
    return requireNonNull(layers.get("summary")).asSummary();
  }
}
