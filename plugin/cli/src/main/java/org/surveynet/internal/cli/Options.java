package org.surveynet.internal.cli;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.declare.Param;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Catalogue;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Refusal;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A command's options: those of its process, and the ones about files and printing. */
final class Options {
  static final Param<String> LANGUAGE = Param.choice("language", "en", "zh").or("en");

  final Command command;
  private final CommandLine line;

  Options(Command command) {
    this.command = command;
    line =
        new CommandLine(Usage.of(command))
            .setExpandAtFiles(false)
            .setPosixClusteredShortOptionsAllowed(false)
            .setInterpolateVariables(false);
  }

  static String flagOf(String key) {
    return "--" + key.replace('_', '-');
  }

  String help() {
    return line.setSeparator(" ").getUsageMessage(CommandLine.Help.Ansi.OFF).stripTrailing();
  }

  void parse(List<String> args) {
    try {
      line.parseArgs(args.toArray(String[]::new));
    } catch (CommandLine.ParameterException e) {
      throw new Refusal(
          Problem.BAD_OPTION,
          Message.sentences(explain(e), Message.of("command.see_help", command.word())));
    }
  }

  private Message explain(CommandLine.ParameterException e) {
    if (e instanceof CommandLine.UnmatchedArgumentException unmatched) {
      String word = unmatched.getUnmatched().get(0);
      return unmatched.isUnknownOption() ? unknown(word) : Message.of("command.second_input", word);
    }
    if (e instanceof CommandLine.MissingParameterException missing) {
      return Message.of("command.no_value", nameOf(missing.getMissing().get(0)));
    }
    if (e instanceof CommandLine.OverwrittenOptionException twice) {
      return Message.of("command.given_twice", nameOf(twice.getOverwritten()));
    }
    return e.getArgSpec() != null && e.getValue() != null
        ? Message.of(
            "call.bad_value",
            nameOf(e.getArgSpec()),
            Message.of("expected.true_or_false"),
            e.getValue())
        : Message.of("command.not_understood", String.valueOf(e.getMessage()));
  }

  private static String nameOf(ArgSpec argument) {
    return argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
  }

  private Message unknown(String word) {
    List<String> near =
        line.getCommandSpec().optionsMap().keySet().stream()
            .filter(name -> name.regionMatches(true, 0, word.replace('_', '-'), 0, 6))
            .toList();
    return near.isEmpty()
        ? Message.of("command.unknown_option", word)
        : Message.of(
            "command.unknown_option_near",
            word,
            new Argument.Listing(near, "join.or", near.size()));
  }

  Optional<String> input() {
    return Optional.ofNullable(line.getCommandSpec().positionalParameters().get(0).getValue());
  }

  /** The value of the option of this key, as text, if it was given. */
  Optional<String> value(String key) {
    return Optional.ofNullable(line.getParseResult().matchedOption(flagOf(key)))
        .map(option -> String.valueOf(option.<Object>getValue()));
  }

  boolean flag(String key) {
    return value(key).map(Boolean::parseBoolean).orElse(false);
  }

  /** The language of the report. */
  Catalogue language() {
    String code = value(LANGUAGE.key()).orElse("en");
    Optional<Catalogue> catalogue = Catalogue.of(code.toLowerCase(Locale.ROOT));
    LANGUAGE.require(
        catalogue.isPresent(), code, Message.of("verbatim", Argument.or(LANGUAGE.choices())));
    return catalogue.orElseThrow();
  }
}
