package org.surveynet.internal.cli;

import java.io.PrintStream;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.geotools.api.util.InternationalString;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.util.NullProgressListener;
import org.surveynet.internal.declare.Run;
import org.surveynet.internal.text.Decimals;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;

/** Standard error: warnings, errors and, once a run has taken a while, its progress. */
final class Console implements Progress {
  private static final long PATIENCE = 2_000_000_000L;

  private final PrintStream err;
  private final boolean forProgram;
  private final long started = System.nanoTime();
  private final Set<String> warnings = new LinkedHashSet<>();
  private double done;

  /** A program gets every step at once, each on one line that begins with its kind. */
  Console(PrintStream err, boolean forProgram) {
    this.err = err;
    this.forProgram = forProgram;
  }

  @Override
  public void phase(Message step, double fraction) {
    String name = Run.WORDING.say(step);
    done = Math.max(done, fraction);
    long elapsed = System.nanoTime() - started;
    if (forProgram) {
      print("progress: " + Math.round(100 * done) + " " + name);
    } else if (elapsed > PATIENCE) {
      print("[" + Decimals.fixed((double) elapsed / 1e9, 1) + " s] " + name);
    }
  }

  @Override
  public synchronized void warn(Message warning) {
    String message = Run.WORDING.say(warning);
    if (warnings.add(message)) {
      print("warning: " + message);
    }
  }

  /** Something worth knowing that casts no doubt on the result. */
  void note(String message) {
    print("note: " + message);
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  void error(String message) {
    print("error: " + message);
  }

  private void print(String line) {
    err.println(printable(forProgram ? line.replace('\n', ' ') : line));
  }

  /** Control characters from a user's file must not drive the terminal. */
  static String printable(String text) {
    return text.chars().anyMatch(c -> c < ' ' && c != '\n')
        ? text.replaceAll("[\\p{Cntrl}&&[^\\n]]", "?")
        : text;
  }

  /** The same console, for a GeoTools process. */
  ProgressListener listener() {
    return new NullProgressListener() {
      private String task = "";

      @Override
      public void setTask(InternationalString name) {
        task = name.toString();
      }

      @Override
      public void progress(float percent) {
        phase(task, percent / 100.0);
      }

      @Override
      public void warningOccurred(String source, String location, String warning) {
        warn(warning);
      }
    };
  }
}
