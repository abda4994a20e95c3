package org.surveynet.internal.cli;

import java.io.FileDescriptor;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.InvalidPathException;
import java.util.List;
import org.surveynet.SurveyException;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.declare.Run;
import org.surveynet.internal.text.Decimals;
import org.surveynet.internal.text.Refusal;
import picocli.CommandLine;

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
    boolean forProgram = args.length == 1 && args[0].equals("job");
    Console console = new Console(err, forProgram);
    try {
      return dispatch(forProgram ? Exchange.readJob(in) : List.of(args), out, console);
    } catch (CommandLine.ParameterException e) {
      console.error(Options.explain(e));
      return WRONG_CALL;
    } catch (InvalidPathException e) {
      console.error(
          "'"
              + e.getInput()
              + "' is not a path that this system can use. Rename it, or use a UTF-8 locale.");
      return UNUSABLE;
    } catch (RuntimeException | OutOfMemoryError e) {
      return explain(e, console, err);
    }
  }

  private static int explain(Throwable failure, Console console, PrintStream err) {

    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if ((cause instanceof Refusal own ? own.toPublic(Run.WORDING) : cause)
          instanceof SurveyException refusal) {
        console.error(String.valueOf(refusal.getMessage()));
        return refusal.problem() == Problem.BAD_OPTION ? WRONG_CALL : UNUSABLE;
      }
      if (cause instanceof OutOfMemoryError) {
        console.error(
            "Java ran out of memory at "
                + Decimals.grouped(Runtime.getRuntime().maxMemory() / 1e6)
                + " MB. Give it more with JAVA_OPTS=-Xmx8g, or in QGIS under Settings, Options,"
                + " Processing, Surveynet. Nothing was written.");
        return UNUSABLE;
      }
    }
    if (System.getenv("SURVEYNET_DEBUG") != null) {
      failure.printStackTrace(err);
    }
    console.error(
        "Internal error: "
            + failure
            + ". Please report it with the input; SURVEYNET_DEBUG=1 shows where it happened.");
    return UNUSABLE;
  }

  private static int dispatch(List<String> args, PrintStream out, Console console) {
    String first = args.isEmpty() ? "" : args.get(0);
    if (first.equals("--version") || first.equals("-V")) {
      out.println("Surveynet " + Run.version());
      return DONE;
    }
    if (first.equals("describe") || first.equals("warm-up")) {
      return first.equals("describe") ? Exchange.describe(out) : WarmUp.run();
    }
    if (first.matches("help|--help|-h")) {
      out.print(
          args.size() > 1 ? new Options(Command.named(args.get(1))).help() : Command.overview());
      return DONE;
    }
    Options options = new Options(Command.named(first));
    options.parse(args.subList(1, args.size()));
    if (options.flag("--help")) {
      out.print(options.help());
      return DONE;
    }
    return new Job(options, console).run(out);
  }
}
