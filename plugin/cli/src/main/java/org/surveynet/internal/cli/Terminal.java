package org.surveynet.internal.cli;

import java.io.PrintStream;
import org.surveynet.internal.report.Headlines;
import org.surveynet.internal.text.AngleUnit;
import org.surveynet.internal.text.Catalogue;
import org.surveynet.internal.text.Decimals;
import org.surveynet.internal.text.Wording;

/**
 * Lines of text: results on standard output; remarks and, once a run has taken a while, its
 * progress on standard error. An option is named {@code --like-this}.
 */
final class Terminal implements Channel {
  static final Wording WORDING = new Wording(Catalogue.ENGLISH, Options::flagOf, AngleUnit.DEG);

  private static final long PATIENCE = 2_000_000_000L;

  private final PrintStream out;
  private final PrintStream err;
  private final boolean forProgram;
  private final long started = System.nanoTime();

  /** A program of exchange version 1 gets every step at once, and each remark on one line. */
  Terminal(PrintStream out, PrintStream err, boolean forProgram) {
    this.out = out;
    this.err = err;
    this.forProgram = forProgram;
  }

  @Override
  public Wording wording(String process) {
    return WORDING;
  }

  @Override
  public void progress(double done, String phase) {
    long elapsed = System.nanoTime() - started;
    if (forProgram) {
      aside("progress: " + Math.round(100 * done) + " " + phase);
    } else if (elapsed > PATIENCE) {
      aside("[" + Decimals.fixed((double) elapsed / 1e9, 1) + " s] " + phase);
    }
  }

  @Override
  public void remark(Remark kind, String text) {
    aside(kind.label() + ": " + text);
  }

  @Override
  public void headlines(Headlines headlines) {
    for (Headlines.Line line : headlines.lines()) {
      print((line.role().isItem() ? "  " : "") + line.text());
    }
  }

  @Override
  public void print(String text) {
    out.println(printable(text));
  }

  private void aside(String line) {
    err.println(printable(forProgram ? line.replace('\n', ' ') : line));
  }

  /** Control characters from a user's file must not drive the terminal. */
  private static String printable(String text) {
    return text.chars().anyMatch(c -> c < ' ' && c != '\n')
        ? text.replace("\r\n", "\n").replaceAll("[\\p{Cntrl}&&[^\\n]]", "?")
        : text;
  }
}
