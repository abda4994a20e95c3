package org.surveynet.internal.output;

import java.util.List;
import java.util.stream.IntStream;
import org.surveynet.internal.declare.Run;
import org.surveynet.internal.quality.Verdict;
import org.surveynet.internal.text.Message;

/** The one place where a verdict enters the summary. */
public final class VerdictRows {
  private VerdictRows() {}

  public static void addTo(Run run, Verdict verdict) {
    run.note("verdict", verdict.grade().label());
    numbered(run, "reason_", verdict.reasons());
    numbered(run, "not_covered_", verdict.notCovered());
  }

  /** Rows whose keys count from 1. */
  static void numbered(Run run, String prefix, List<Message> rows) {
    IntStream.range(0, rows.size()).forEach(k -> run.tell(prefix + (k + 1), rows.get(k)));
  }
}
