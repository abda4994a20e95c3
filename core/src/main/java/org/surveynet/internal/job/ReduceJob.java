package org.surveynet.internal.job;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.surveynet.internal.fieldbook.Fault;
import org.surveynet.internal.fieldbook.FieldBook;
import org.surveynet.internal.fieldbook.ReducedObservation;
import org.surveynet.internal.fieldbook.Reduction;
import org.surveynet.internal.fieldbook.Sighting;
import org.surveynet.internal.fieldbook.TapedBaseline;
import org.surveynet.internal.quality.Finding;
import org.surveynet.internal.quality.Verdict;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;

/** Reduces a field book to observations, and tests what has a limit. */
public final class ReduceJob {
  /**
   * A field book and how to reduce it.
   *
   * @param useScatter whether the readings' scatter gives the standard deviations, where it can
   */
  public record Request(FieldBook book, Reduction.Settings settings, boolean useScatter) {}

  /**
   * What a field book comes to.
   *
   * @param observations one for each quantity of the reduction
   */
  public record Result(
      List<ReducedObservation> observations, Reduction reduction, Verdict verdict) {}

  private ReduceJob() {}

  public static Result run(Request request, Progress progress) {
    Reduction reduction = new Reduction(request.book(), request.settings(), progress);
    List<ReducedObservation> observations =
        reduction.quantities().stream()
            .map(Reduction.Quantity::mean)
            .map(o -> request.useScatter() ? o.withSdFromScatter() : o)
            .toList();
    Verdict verdict = judge(reduction, progress).and(BookVerdict.review(reduction, progress));
    warnOfDoubtful(reduction, progress);
    return new Result(observations, reduction, verdict);
  }

  private static Verdict judge(Reduction reduction, Progress progress) {
    List<Finding> findings = new ArrayList<>(ofReadings(reduction));
    List<Message> notCovered = new ArrayList<>();
    for (Reduction.Quantity quantity : reduction.quantities()) {
      ReducedObservation observation = quantity.mean();
      TapedBaseline baseline = observation.baseline();
      if (baseline == null) {
        continue;
      }
      Sighting ends = observation.first().sighting();
      Argument from = Argument.point(ends.station());
      Argument to = Argument.point(ends.target());
      if (baseline.isChecked()) {
        Finding finding = test(baseline, from, to);
        findings.add(finding);
        if (baseline.fails()) {
          progress.warn(finding.reason());
        }
      } else {
        Message unchecked = Message.of("reduce.taped_once", from, to);
        notCovered.add(unchecked);
        progress.warn(unchecked);
      }
    }
    if (findings.isEmpty()) {
      return Verdict.of(Finding.notAssessed("reduce.nothing_to_test"));
    }
    long untested = reduction.quantities().stream().filter(q -> !isTested(q, reduction)).count();
    if (untested > 0) {
      notCovered.add(Message.of("reduce.without_limit", untested));
    }
    return new Verdict(List.copyOf(findings), List.copyOf(notCovered));
  }

  private static List<Finding> ofReadings(Reduction reduction) {
    List<Message> failures =
        reduction.faults().stream().filter(f -> f.flag().fails()).map(Fault::what).toList();
    long readings =
        IntStream.range(0, reduction.book().readings().size()).filter(reduction::isTested).count();
    List<Finding> findings = new ArrayList<>(BookVerdict.of(failures).findings());
    if (failures.isEmpty() && readings > 0) {
      findings.add(Finding.pass("book.readings_pass", readings));
    }
    if (failures.isEmpty() && reduction.outAndBack().tests() > 0) {
      findings.add(Finding.pass("book.out_back_pass", reduction.outAndBack().tests()));
    }
    return findings;
  }

  private static boolean isTested(Reduction.Quantity quantity, Reduction reduction) {
    return quantity.mean().baseline() != null
        || reduction.outAndBack().isTested(quantity)
        || quantity.readings().stream().anyMatch(reduction::isTested);
  }

  private static Finding test(TapedBaseline baseline, Argument from, Argument to) {
    Argument spread = Argument.smallLength(baseline.spread());
    Argument limit = Argument.smallLength(baseline.limit());
    Argument least = Argument.ratio(TapedBaseline.LEAST_RATIO);
    return baseline.fails()
        ? Finding.fail(
            "reduce.baseline_fails",
            from,
            to,
            spread,
            limit,
            Argument.ratio(baseline.ratio()),
            least)
        : Finding.pass("reduce.baseline_passes", from, to, spread, limit, least);
  }

  private static void warnOfDoubtful(Reduction reduction, Progress progress) {
    FieldBook book = reduction.book();
    List<Message> places =
        IntStream.range(0, book.readings().size())
            .filter(i -> reduction.residual(i).doubtful())
            .mapToObj(i -> book.readings().get(i).line().place())
            .toList();
    if (!places.isEmpty()) {
      progress.warn(Message.of("reduce.doubtful", Argument.list(places)));
    }
  }
}
