package org.surveynet.internal.cli;

import java.util.Locale;
import org.surveynet.internal.report.Headlines;
import org.surveynet.internal.text.Wording;

/** Where the words of a run go: to a terminal, or to the program that sent the job. */
interface Channel {
  /** What is said beside the result. A note casts no doubt on it. */
  enum Remark {
    NOTE,
    WARNING,
    ERROR;

    String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** How messages are worded for this channel's user, who has called that process. */
  Wording wording(String process);

  void progress(double done, String phase);

  void remark(Remark kind, String text);

  void headlines(Headlines headlines);

  /** Text that was asked for, such as help. */
  void print(String text);
}
