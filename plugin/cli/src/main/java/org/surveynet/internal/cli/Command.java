package org.surveynet.internal.cli;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.declare.Declaration;
import org.surveynet.internal.declare.Param;
import org.surveynet.internal.operation.Operations;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Refusal;
import org.surveynet.internal.transfer.Transfers;

/** A declared process, as a command. */
record Command(Declaration declaration) {
  private static final List<String> ORDER =
      List.of("estimate", "design", "simulate", "import", "reduce", "check", "adjust", "export");

  /** In the order of a surveyor's work; others last. */
  static List<Command> all() {
    return Stream.concat(Operations.ALL.stream(), Transfers.ALL.stream())
        .map(Command::new)
        .sorted(
            Comparator.comparingInt(c -> Math.floorMod(ORDER.indexOf(c.word()), ORDER.size() + 1)))
        .toList();
  }

  static Command named(String word) {
    return all().stream()
        .filter(c -> c.word().equals(word))
        .findFirst()
        .orElseThrow(
            () ->
                word.isEmpty()
                    ? Refusal.of(Problem.BAD_OPTION, "command.none", overview())
                    : Refusal.of(Problem.BAD_OPTION, "command.unknown", word, overview()));
  }

  static Message overview() {
    List<Message> lines =
        all().stream()
            .map(
                c ->
                    Message.of(
                        "help.command",
                        c.word() + " ".repeat(Math.max(0, 9 - c.word().length())),
                        c.declaration.title()))
            .toList();
    return Message.of("help.overview", new Argument.Listing(lines, "join.lines", lines.size()));
  }

  String word() {
    return declaration.name();
  }

  List<Param<?>> parameters() {
    return declaration.params();
  }

  /** The key of the parameter that names a file to read or to write, if the process has one. */
  Optional<String> fileKey(String widget) {
    return parameters().stream().filter(p -> p.widget().equals(widget)).map(Param::key).findFirst();
  }

  /** Whether the result can be shown as a report. */
  boolean hasReport() {
    return fileKey("file-in").isEmpty() && fileKey("file-out").isEmpty();
  }
}
