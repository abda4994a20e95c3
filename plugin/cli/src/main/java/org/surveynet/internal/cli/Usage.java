package org.surveynet.internal.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.surveynet.internal.declare.Param;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** A command's declaration, as the options and help of a command line. */
final class Usage {
  private final CommandSpec spec = CommandSpec.create();
  private final Command command;

  private Usage(Command command) {
    this.command = command;
  }

  static CommandSpec of(Command command) {
    Usage usage = new Usage(command);
    usage.addHead();
    usage.addOptions();
    return usage.spec;
  }

  /** Picocli takes its texts for formats. */
  private static String say(Message message) {
    return Terminal.WORDING.say(message).replace("%", "%%");
  }

  private void addHead() {
    spec.name("surveynet " + command.word());
    spec.usageMessage()
        .synopsisHeading(say(Message.of("help.usage")) + " ")
        .description(say(command.declaration().description()), "")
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
            .description(say(Message.of("help.input")))
            .build());
  }

  private void addOptions() {
    boolean writesFile = command.fileKey("file-out").isPresent();
    add(
        "OUT",
        Message.of(writesFile ? "help.output_file" : "help.output_layers"),
        "-o",
        "--output");
    add("", Message.of("help.overwrite"), "--overwrite");
    add("", Message.of("help.json"), "--json");
    if (command.hasReport()) {
      add("FILE", Message.of("help.report"), "--report");
      add("en|zh", Message.of("help.language"), "--language");
      add("", Message.of("help.require_pass"), "--require-pass");
    }
    command.parameters().stream()
        .filter(
            p ->
                !p.widget().startsWith("file-") && spec.findOption(Options.flagOf(p.key())) == null)
        .sorted(Comparator.comparing(Param::isAdvanced))
        .forEach(p -> add(label(p), help(p), Options.flagOf(p.key())));
    if (spec.findOption("--encoding") == null) {
      add("NAME", Message.of("help.encoding"), "--encoding");
    }
    add("", Message.of("help.help"), "-h", "--help");
  }

  /** What stands for the value; nothing for a flag. */
  private static String label(Param<?> param) {
    if (param.isLayer()) {
      return "LAYER";
    }
    if (param.metadata().containsKey(Param.FIELD_OF)) {
      return "FIELD";
    }
    return param.type() == Boolean.class ? "" : param.type() == String.class ? "TEXT" : "N";
  }

  private Message help(Param<?> param) {
    List<Message> sentences = new ArrayList<>();
    sentences.add(
        Message.of("help.option", param.title(command.word()), param.help(command.word())));
    if (!param.choices().isEmpty()) {
      sentences.add(Message.of("help.choices", Argument.all(param.choices())));
    }
    Object fallback = param.fallback();
    if (fallback != null && param.type() != Boolean.class) {
      sentences.add(
          Message.of(
              "help.default",
              fallback instanceof Double number ? Argument.number(number) : fallback.toString()));
    }
    return Message.sentences(sentences);
  }

  private void add(String label, Message help, String... names) {
    spec.addOption(
        OptionSpec.builder(names)
            .type(label.isEmpty() ? boolean.class : String.class)
            .paramLabel(label)
            .description(say(help))
            .build());
  }
}
