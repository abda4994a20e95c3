package org.surveynet.internal.job;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.surveynet.internal.fieldbook.Fault;
import org.surveynet.internal.fieldbook.Flag;
import org.surveynet.internal.fieldbook.Reduction;
import org.surveynet.internal.quality.Finding;
import org.surveynet.internal.quality.Verdict;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;

/** What the tests of a field book mean for the verdict of any job. */
public final class BookVerdict {
  private BookVerdict() {}

  /**
   * Warns of every fault, and returns what the verdict cannot cover. The failures are not in it,
   * since an adjustment may yet reject their means.
   */
  public static Verdict review(Reduction reduction, Progress progress) {
    Map<Flag, List<Message>> faults =
        reduction.faults().stream()
            .collect(
                Collectors.groupingBy(
                    Fault::flag,
                    TreeMap::new,
                    Collectors.mapping(Fault::what, Collectors.toList())));
    Verdict verdict = Verdict.OPEN;
    for (Map.Entry<Flag, List<Message>> alike : faults.entrySet()) {
      Argument list = listing(alike.getValue());
      switch (alike.getKey()) {
        case BAD_READING -> progress.warn(Message.of("book.bad_in_means", list));
        case LEFT_OUT -> progress.warn(Message.of("book.left_out", list));
        case REJECTED -> verdict = verdict.except(Message.of("uncovered.rejected", list));
        default -> verdict = verdict.except(Message.of("book.doubtful", list));
      }
    }
    return reduction.assumesFaces() ? verdict.except(Message.of("book.faces_assumed")) : verdict;
  }

  /** Fails if there is any. */
  static Verdict of(List<Message> failures) {
    return failures.isEmpty()
        ? Verdict.OPEN
        : Verdict.of(Finding.fail("book.fails", listing(failures)));
  }

  private static Argument listing(List<Message> faults) {
    return new Argument.Listing(faults, "join.faults", 8);
  }
}
