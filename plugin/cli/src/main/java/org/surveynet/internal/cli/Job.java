package org.surveynet.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.declare.Arguments;
import org.surveynet.internal.declare.Result;
import org.surveynet.internal.declare.Summary;
import org.surveynet.internal.file.SafeOutput;
import org.surveynet.internal.formats.LayerWriter;
import org.surveynet.internal.report.Headlines;
import org.surveynet.internal.report.Report;
import org.surveynet.internal.text.Catalogue;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Refusal;

/** One run of a command: read, run the process, write everything or nothing, print the summary. */
final class Job {
  private final Request request;
  private final Options options;
  private final Console console;
  private final Command command;
  private final JobInput input;

  Job(Request request, Options options, Console console) {
    this.request = request;
    this.options = options;
    this.console = console;
    command = options.command;
    input = new JobInput(request, options, console);
  }

  int run() {
    Catalogue language = options.language();
    Optional<Path> target = options.value("output").map(Path::of);
    requireInputAndOutput(target.isPresent());
    Result result =
        command.fileKey("file-out").isPresent()
            ? runWritingItself(target.orElseThrow(this::incomplete))
            : runAndWrite(target, language);
    Summary summary = result.summary(console.wording());
    if (options.flag("json")) {
      console.channel().print(JsonSummary.of(summary));
    } else {
      console.channel().headlines(Headlines.of(summary, console.wording()));
    }
    return options.flag("require_pass") && !summary.text("verdict").equals("pass")
        ? Main.FAILED_VERDICT
        : Main.DONE;
  }

  /** The formulas need no layers. In a dialog, the process says which layer it lacks. */
  private void requireInputAndOutput(boolean hasOutput) {
    boolean hasInput =
        !options.inputs().isEmpty()
            || command.parameters().stream()
                .anyMatch(p -> p.isLayer() && options.value(p.key()).isPresent());
    boolean needsInput =
        !request.fromDialog() && !options.value("method").orElse("").equalsIgnoreCase("formula");
    if (hasInput ? !hasOutput : needsInput) {
      throw incomplete();
    }
  }

  private Refusal incomplete() {
    return Refusal.of(Problem.BAD_OPTION, "command.no_input_or_output", command.word());
  }

  private Result runWritingItself(Path target) {
    Map<String, Object> values = input.gather();
    try (SafeOutput guard = new SafeOutput(target, options.flag("overwrite"))) {
      guard.protect(input.source.files());
    }
    values.put(command.fileKey("file-out").orElseThrow(), target.toString());
    return execute(values);
  }

  private Result runAndWrite(Optional<Path> target, Catalogue language) {
    target.ifPresent(LayerWriter::review);
    Optional<Path> reportFile = options.value("report").map(Path::of);
    boolean reportInside =
        target.isPresent()
            && reportFile.isPresent()
            && reportFile
                .get()
                .toAbsolutePath()
                .normalize()
                .startsWith(target.get().toAbsolutePath().normalize());
    if (reportInside) {
      throw Refusal.of(Problem.BAD_OPTION, "command.report_inside_output");
    }
    CompletableFuture<Void> loading =
        CompletableFuture.runAsync(() -> target.ifPresent(LayerWriter::prepare));
    try (SafeOutput layersOut = open(target);
        SafeOutput reportOut = open(reportFile)) {
      Map<String, Object> values = input.gather();
      List<SafeOutput> outputs = Stream.of(layersOut, reportOut).filter(Objects::nonNull).toList();
      outputs.forEach(output -> output.protect(input.source.files()));
      Result result = execute(values);
      if (layersOut != null) {
        LayerWriter.write(result.layers(console.wording()), layersOut, console);
      }
      if (reportOut != null) {
        console.phase(Message.of("phase.write_report"), 0.98);
        reportOut.write(
            draft ->
                Files.writeString(draft, Report.html(result, console.wording().with(language))));
      }
      outputs.forEach(SafeOutput::commit);
      return result;
    } finally {
      loading.join();
    }
  }

  private @Nullable SafeOutput open(Optional<Path> path) {
    return path.map(p -> new SafeOutput(p, options.flag("overwrite"))).orElse(null);
  }

  /** The summary gets the warnings from reading the files too. */
  private Result execute(Map<String, Object> values) {
    Arguments arguments = new Arguments(command.parameters(), values);
    console.showAnglesIn(arguments.angleUnit());
    Result result = command.declaration().run(arguments, console.wording(), console);
    return result.withRemarks(console.warnings(), console.notes());
  }
}
