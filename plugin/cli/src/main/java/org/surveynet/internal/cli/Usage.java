package org.surveynet.internal.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.surveynet.internal.declare.Param;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;

/** A command's declaration, as the options and help of a command line. */
final class Usage {
  /** An option; one without a label for its value is a flag. */
  record Option(List<String> names, String label, Supplier<Message> help) {
    String name() {
      return names.get(names.size() - 1);
    }
  }

  private final List<Option> options = new ArrayList<>();
  private final Command command;

  private Usage(Command command) {
    this.command = command;
  }

  static Usage of(Command command) {
    Usage usage = new Usage(command);
    usage.addOptions();
    return usage;
  }

  List<Option> options() {
    return options;
  }

  Optional<Option> find(String name) {
    return options.stream().filter(option -> option.names().contains(name)).findFirst();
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
        .filter(p -> !p.widget().startsWith("file-") && find(Options.flagOf(p.key())).isEmpty())
        .sorted(Comparator.comparing(Param::isAdvanced))
        .forEach(
            p ->
                options.add(new Option(List.of(Options.flagOf(p.key())), label(p), () -> help(p))));
    if (find("--encoding").isEmpty()) {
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
    options.add(new Option(List.of(names), label, () -> help));
  }
}
