package org.surveynet.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.dataset.Dataset;
import org.surveynet.internal.declare.Param;
import org.surveynet.internal.declare.Run;
import org.surveynet.internal.file.Source;
import org.surveynet.internal.formats.InputFormats;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Refusal;

/** Gathers the input of a process from the options and the files that they name. */
final class JobInput {
  private static final Pattern IN_FILE =
      Pattern.compile("(?i)(.+\\.(?:gpkg|xlsx|zip))(?:\\|layername=|:)(.+)");

  final Source source;
  private final Request request;
  private final Options options;
  private final Console console;
  private final Map<String, Object> values = new LinkedHashMap<>();
  private Dataset dataset = Dataset.EMPTY;

  JobInput(Request request, Options options, Console console) {
    this.request = request;
    this.options = options;
    this.console = console;
    source =
        new Source(options.value("encoding").orElse(""), options.value("crs").orElse(""), console);
  }

  Map<String, Object> gather() {
    Command command = options.command;
    command.parameters().stream()
        .filter(p -> !p.isLayer())
        .forEach(p -> options.value(p.key()).ifPresent(v -> values.put(p.key(), v)));
    List<Path> files = options.inputs().stream().map(Path::of).toList();
    Optional<String> fileKey = command.fileKey("file-in");
    if (fileKey.isPresent()) {
      if (options.inputs().isEmpty()) {
        throw Refusal.of(Problem.BAD_OPTION, "command.no_input_file");
      }
      values.put(fileKey.get(), String.join("\n", options.inputs()));
      source.files().addAll(files);
      return values;
    }
    console.phase(Message.of("phase.read_files"), 0);
    options.value("length_unit").ifPresent(source::setLengthUnit);
    Optional<Layer> control =
        options.value("control").filter(this::isFile).map(name -> named(name, "control"));
    control.ifPresent(layer -> source.assumeCrs(layer.crs().wkt()));
    dataset = files.isEmpty() ? Dataset.EMPTY : InputFormats.open(files, source);
    Map<String, String> summary = earlierSummary();
    command.parameters().stream()
        .filter(Param::isLayer)
        .forEach(
            p ->
                options
                    .value(p.key())
                    .map(
                        name ->
                            p.key().equals("control") && control.isPresent()
                                ? control.get()
                                : named(name, p.key()))
                    .or(() -> p.key().equals("control") ? Optional.empty() : dataset.find(p.key()))
                    .or(() -> theOnlyTable(p))
                    .ifPresent(layer -> values.put(p.key(), request.asKnown(p.key(), layer))));
    if (values.get("control") instanceof Layer known && !values.containsKey("points")) {
      values.put("points", known.select(new int[0]).withColumns(List.of()));
    }
    refuseOtherUnit(summary);
    inherit(summary);
    return values;
  }

  /**
   * A single table given as INPUT is the field book of reduce, or of a job with known points,
   * whatever its name.
   */
  private Optional<Layer> theOnlyTable(Param<?> parameter) {
    boolean wanted =
        parameter.key().equals("readings")
            ? dataset.find("observations").isEmpty()
            : parameter.key().equals("observations") && options.value("control").isPresent();
    if (!wanted
        || dataset.layerNames().isEmpty()
        || (parameter.key().equals("readings") && options.value("observations").isPresent())) {
      return Optional.empty();
    }
    if (dataset.layerNames().size() == 1) {
      return Optional.of(dataset.only(parameter.key()));
    }
    throw Refusal.of(
        Problem.AMBIGUOUS,
        "command.which_table",
        options.inputs().get(0),
        Argument.list(dataset.layerNames()),
        Argument.option(parameter.key()));
  }

  /** A file, FILE|layername=NAME as QGIS writes it, FILE:NAME, or a layer of INPUT. */
  private Layer named(String name, String key) {
    Matcher parts = IN_FILE.matcher(name);
    if (parts.matches()) {
      return InputFormats.open(Path.of(parts.group(1)), source).named(parts.group(2));
    }
    if (!isFile(name)) {
      return dataset.named(name);
    }
    Dataset file = InputFormats.open(Path.of(name), source);
    return file.only(key.equals("control") && file.find(key).isEmpty() ? "points" : key);
  }

  private boolean isFile(String name) {
    return IN_FILE.matcher(name).matches()
        || Files.exists(Path.of(name))
        || options.inputs().isEmpty()
        || name.matches("(?i).*\\.(csv|tsv|txt|shp|dbf|gpkg|xlsx|zip|gsi)");
  }

  /**
   * The lengths that import and reduce have stored are in a known unit, which no option changes.
   */
  private void refuseOtherUnit(Map<String, String> summary) {
    String stored = summary.get(Run.OPTION + "length_unit");
    String asked = options.value("length_unit").orElse(stored);
    String process = summary.getOrDefault("process", "");
    if (stored != null
        && !stored.equalsIgnoreCase(asked)
        && process.matches("import|reduce")
        && options.value("observations").isEmpty()) {
      throw Refusal.of(
          Problem.BAD_OPTION,
          "command.other_unit",
          options.inputs().get(0),
          stored,
          String.valueOf(asked),
          process);
    }
  }

  private Map<String, String> earlierSummary() {
    Map<String, String> summary = dataset.find("summary").map(Layer::asSummary).orElse(Map.of());
    String version = summary.getOrDefault("format_version", "1");
    if (!version.matches("\\d{1,9}") || Integer.parseInt(version) > Run.FORMAT_VERSION) {
      throw Refusal.of(Problem.BAD_FILE, "command.newer_format", options.inputs().get(0), version);
    }
    return summary;
  }

  /**
   * A file's own settings, and how an earlier run read these data, hold unless an option says
   * otherwise.
   */
  private void inherit(Map<String, String> summary) {
    boolean sameData = options.value("observations").isEmpty();
    boolean angularGiven = values.containsKey("sd_direction") || values.containsKey("sd_angle");
    List<Message> taken = new ArrayList<>();
    for (Param<?> p : options.command.parameters()) {
      boolean carries =
          sameData
              && p.metadata().containsKey(Param.DESCRIBES_DATA)
              && !(angularGiven && p.key().matches("sd_direction|sd_angle"));
      String earlier = carries ? summary.get(Run.OPTION + p.key()) : null;
      if (earlier != null && values.putIfAbsent(p.key(), earlier) == null) {
        taken.add(Message.of("command.setting", Argument.option(p.key()), earlier));
      }
      String own = dataset.settings().get(p.key());
      if (own != null && (p.choices().isEmpty() || p.choices().contains(own))) {
        values.putIfAbsent(p.key(), own);
      }
    }
    if (!taken.isEmpty()) {
      console.note(
          Message.of(
              "command.taken_over", new Argument.Listing(taken, "join.settings", taken.size())));
    }
  }
}
