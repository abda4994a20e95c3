package org.surveynet.internal.cli;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.geotools.api.data.Parameter;
import org.surveynet.internal.declare.Param;
import org.surveynet.internal.text.Decimals;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** A command's options: those of its process, and the ones about files and printing. */
final class Options {
  final Command command;
  private final CommandSpec spec = CommandSpec.create();
  private final CommandLine line;

  Options(Command command) {
    this.command = command;
    spec.name("surveynet " + command.word());
    spec.usageMessage()
        .description(command.description().replace("%", "%%"), "")
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .width(100)
        .longOptionsMaxWidth(32);
    spec.addPositional(
        PositionalParamSpec.builder()
            .index("0")
            .arity("0..1")
            .required(false)
            .type(String.class)
            .paramLabel("INPUT")
            .description(
                "A GeoPackage, folder, zip or workbook with layers of the names below, or another"
                    + " program's file.")
            .build());
    add(
        "OUT",
        command.fileKey("file-out").isPresent()
            ? "The file to write; its extension chooses the format."
            : "A .gpkg file, or a folder for shapefiles.",
        "-o",
        "--output");
    add("", "Replace OUT if it exists.", "--overwrite");
    add("", "Print the summary as JSON.", "--json");
    if (command.hasReport()) {
      add("FILE", "Write a report as HTML.", "--report");
      add("en|zh", "The language of the report.", "--language");
      add("", "Exit with 3 unless the verdict is a pass.", "--require-pass");
    }
    command.parameters().stream()
        .filter(p -> !Command.widget(p).startsWith("file-") && spec.findOption(flagOf(p)) == null)
        .sorted(Comparator.comparing(p -> "advanced".equals(p.getLevel())))
        .forEach(this::add);
    if (spec.findOption("--encoding") == null) {
      add(
          "NAME",
          "Of text that is not Unicode, such as GBK or windows-1250. By default it is guessed.",
          "--encoding");
    }
    add("", "Show this help.", "-h", "--help");
    line =
        new CommandLine(spec)
            .setExpandAtFiles(false)
            .setPosixClusteredShortOptionsAllowed(false)
            .setInterpolateVariables(false);
  }

  static String flagOf(Parameter<?> parameter) {
    return "--" + parameter.key.replace('_', '-');
  }

  private void add(Parameter<?> p) {
    String label =
        p.type == Boolean.class
            ? ""
            : Command.isLayer(p)
                ? "LAYER"
                : p.metadata.containsKey(Param.FIELD_OF)
                    ? "FIELD"
                    : p.type == String.class ? "TEXT" : "N";
    String choices =
        p.metadata.get(Parameter.OPTIONS) instanceof List<?> options
            ? " One of "
                + options.stream().map(String::valueOf).collect(Collectors.joining(", "))
                + "."
            : "";
    add(
        label,
        p.title
            + ". "
            + p.description
            + choices
            + (p.sample == null || p.type == Boolean.class
                ? ""
                : " Default "
                    + (p.sample instanceof Double number ? Decimals.plain(number) : p.sample)
                    + "."),
        flagOf(p));
  }

  private void add(String label, String help, String... names) {
    spec.addOption(
        OptionSpec.builder(names)
            .type(label.isEmpty() ? boolean.class : String.class)
            .paramLabel(label)
            .description(help.replace("%", "%%"))
            .build());
  }

  void parse(List<String> args) {
    line.parseArgs(args.toArray(String[]::new));
  }

  String help() {
    return line.setSeparator(" ").getUsageMessage(CommandLine.Help.Ansi.OFF);
  }

  static String explain(CommandLine.ParameterException e) {
    List<String> near =
        e instanceof CommandLine.UnmatchedArgumentException unmatched && unmatched.isUnknownOption()
            ? e.getCommandLine().getCommandSpec().optionsMap().keySet().stream()
                .filter(
                    o ->
                        o.regionMatches(
                            true, 0, unmatched.getUnmatched().get(0).replace('_', '-'), 0, 6))
                .toList()
            : List.of();
    return e.getMessage()
        + "."
        + (near.isEmpty() ? "" : " Did you mean " + String.join(" or ", near) + "?")
        + " See "
        + e.getCommandLine().getCommandName()
        + " --help.";
  }

  Optional<String> input() {
    return Optional.ofNullable(spec.positionalParameters().get(0).getValue());
  }

  /** The value of an option that was given, as text. */
  Optional<String> value(String name) {
    return line.getParseResult().hasMatchedOption(name)
        ? Optional.of(String.valueOf(spec.findOption(name).<Object>getValue()))
        : Optional.empty();
  }

  boolean flag(String name) {
    return value(name).map(Boolean::parseBoolean).orElse(false);
  }
}
