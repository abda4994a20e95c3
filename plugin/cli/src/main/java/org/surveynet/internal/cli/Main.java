package org.surveynet.internal.cli;

import java.io.FileDescriptor;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.InvalidPathException;
import java.util.List;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.declare.Run;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Refusal;

/** The entry point: picks the command, runs it and turns its outcome into an exit status. */
public final class Main {
  static final int DONE = 0;
  static final int UNUSABLE = 1;
  static final int WRONG_CALL = 2;
  static final int FAILED_VERDICT = 3;

  private Main() {}

  public static void main(String[] args) {
    Environment.prepare();
    System.exit(
        run(
            args,
            System.in,
            Environment.stream(FileDescriptor.out),
            Environment.stream(FileDescriptor.err)));
  }

  /** Runs one command; never prints a stack trace unless SURVEYNET_DEBUG is set. */
  public static int run(String[] args, InputStream in, PrintStream out, PrintStream err) {
    boolean isJob = args.length == 1 && args[0].equals("job");
    Console console = new Console(new Terminal(out, err, isJob), "");
    try {
      Request request = isJob ? Request.read(in) : Request.of(List.of(args));
      String first = request.arguments().stream().findFirst().orElse("");
      if (request.fromDialog()) {
        console = new Console(new Records(out), first);
      }
      return dispatch(first, request, console);
    } catch (InvalidPathException e) {
      console.error(Message.of("command.bad_path", e.getInput()));
      return UNUSABLE;
    } catch (RuntimeException | OutOfMemoryError e) {
      return explain(e, console, err);
    }
  }

  private static int explain(Throwable failure, Console console, PrintStream err) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof Refusal refusal) {
        console.error(refusal.reason());
        return refusal.problem() == Problem.BAD_OPTION ? WRONG_CALL : UNUSABLE;
      }
      if (cause instanceof OutOfMemoryError) {
        console.error(
            Message.of(
                "command.out_of_memory", Math.round(Runtime.getRuntime().maxMemory() / 1e6)));
        return UNUSABLE;
      }
    }
    if (System.getenv("SURVEYNET_DEBUG") != null) {
      failure.printStackTrace(err);
    }
    console.error(Message.of("command.internal_error", failure.toString()));
    return UNUSABLE;
  }

  private static int dispatch(String first, Request request, Console console) {
    List<String> args = request.arguments();
    Channel channel = console.channel();
    switch (first) {
      case "--version", "-V" -> channel.print("Surveynet " + Run.version());
      case "describe" -> channel.print(Dialogs.describe());
      case "warm-up" -> {
        return WarmUp.run();
      }
      case "help", "--help", "-h" ->
          channel.print(
              args.size() > 1
                  ? Help.of(Command.named(args.get(1)))
                  : console.wording().say(Command.overview()));
      default -> {
        Options options = new Options(Command.named(first));
        options.parse(args.subList(1, args.size()));
        if (!options.flag("help")) {
          return new Job(request, options, console).run();
        }
        channel.print(Help.of(options.command));
      }
    }
    return DONE;
  }
}
