package org.surveynet.internal.cli;

import org.surveynet.internal.text.Message;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * A command's help, laid out by picocli. Its classes cannot join the start-up archive, so only help
 * loads them.
 */
final class Help {
  private Help() {}

  static String of(Command command) {
    CommandSpec spec = CommandSpec.create().name("surveynet " + command.word());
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
    for (Usage.Option option : Usage.of(command).options()) {
      spec.addOption(
          OptionSpec.builder(option.names().toArray(String[]::new))
              .type(option.label().isEmpty() ? boolean.class : String.class)
              .paramLabel(option.label())
              .description(say(option.help().get()))
              .build());
    }
    return new CommandLine(spec)
        .setInterpolateVariables(false)
        .setSeparator(" ")
        .getUsageMessage(CommandLine.Help.Ansi.OFF)
        .stripTrailing();
  }

  /** Picocli takes its texts for formats. */
  private static String say(Message message) {
    return Terminal.WORDING.say(message).replace("%", "%%");
  }
}
