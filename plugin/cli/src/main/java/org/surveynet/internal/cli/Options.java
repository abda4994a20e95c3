package org.surveynet.internal.cli;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.declare.Param;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Catalogue;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Refusal;

/** A command's options: those of its process, and the ones about files and printing. */
final class Options {
  static final Param<String> LANGUAGE = Param.choice("language", "en", "zh").or("en");

  final Command command;
  private final Usage usage;
  private final Map<String, String> values = new HashMap<>();
  private final List<String> inputs = new ArrayList<>();

  Options(Command command) {
    this.command = command;
    usage = Usage.of(command);
  }

  static String flagOf(String key) {
    return "--" + key.replace('_', '-');
  }

  /** Takes "--name value", "--name=value" and each INPUT. After "--" no word is an option. */
  void parse(List<String> args) {
    Deque<String> words = new ArrayDeque<>(args);
    boolean optionsEnded = false;
    while (!words.isEmpty()) {
      String word = words.remove();
      if (!optionsEnded && word.equals("--")) {
        optionsEnded = true;
      } else if (!optionsEnded && word.length() > 1 && word.startsWith("-")) {
        take(word, words);
      } else {
        inputs.add(word);
      }
    }
  }

  private Optional<Usage.Option> optionIn(String word) {
    return usage.find(word.split("=", 2)[0]);
  }

  private void take(String word, Deque<String> following) {
    Usage.Option option = optionIn(word).orElseThrow(() -> wrong(unknown(word)));
    String attached = word.contains("=") ? word.substring(word.indexOf('=') + 1) : null;
    boolean flag = option.label().isEmpty();
    if (flag && attached != null && !attached.matches("(?i)true|false|")) {
      throw wrong(
          Message.of(
              "call.bad_value", option.name(), Message.of("expected.true_or_false"), attached));
    }
    if (!flag
        && attached == null
        && (following.isEmpty()
            || following.element().equals("--")
            || optionIn(following.element()).isPresent())) {
      throw wrong(Message.of("command.no_value", option.name()));
    }
    String value =
        flag
            ? String.valueOf(attached == null || Boolean.parseBoolean(attached))
            : attached != null ? attached : following.remove();
    if (values.put(option.name(), value) != null) {
      throw wrong(Message.of("command.given_twice", option.name()));
    }
  }

  private Refusal wrong(Message what) {
    return new Refusal(
        Problem.BAD_OPTION,
        Message.sentences(what, Message.of("command.see_help", command.word())));
  }

  private Message unknown(String word) {
    List<String> near =
        usage.options().stream()
            .flatMap(option -> option.names().stream())
            .filter(name -> name.regionMatches(true, 0, word.replace('_', '-'), 0, 6))
            .toList();
    return near.isEmpty()
        ? Message.of("command.unknown_option", word)
        : Message.of(
            "command.unknown_option_near",
            word,
            new Argument.Listing(near, "join.or", near.size()));
  }

  List<String> inputs() {
    return inputs;
  }

  /** The value of the option of this key, as text, if it was given. */
  Optional<String> value(String key) {
    return Optional.ofNullable(values.get(flagOf(key)));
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
