package org.surveynet.internal.job;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.surveynet.internal.fieldbook.FieldBook;
import org.surveynet.internal.fieldbook.ReducedObservation;
import org.surveynet.internal.fieldbook.Reduction;
import org.surveynet.internal.fieldbook.Repetition;
import org.surveynet.internal.fieldbook.Residual;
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
  public record Request(
      FieldBook book,
      Repetition.Errors repetition,
      TapedBaseline.Conditions tape,
      boolean useScatter) {}

  /**
   * What a field book comes to.
   *
   * @param residuals one for each reading of the book
   */
  public record Result(
      List<ReducedObservation> observations, List<Residual> residuals, Verdict verdict) {}

  private ReduceJob() {}

  public static Result run(Request request, Progress progress) {
    Reduction reduction =
        Reduction.of(request.book(), request.repetition(), request.tape(), progress);
    List<ReducedObservation> observations =
        reduction.observations().stream()
            .map(o -> request.useScatter() ? o.withSdFromScatter() : o)
            .toList();
    Verdict verdict = judge(observations, progress);
    warnOfDoubtful(request.book(), reduction.residuals(), progress);
    return new Result(observations, reduction.residuals(), verdict);
  }

  /** Only a baseline that was taped more than once has a limit. */
  private static Verdict judge(List<ReducedObservation> observations, Progress progress) {
    List<Finding> findings = new ArrayList<>();
    List<Message> notCovered = new ArrayList<>();
    for (ReducedObservation observation : observations) {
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
    long untaped = observations.stream().filter(o -> o.baseline() == null).count();
    if (untaped > 0) {
      notCovered.add(Message.of("reduce.without_limit", untaped));
    }
    return new Verdict(List.copyOf(findings), List.copyOf(notCovered));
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

  private static void warnOfDoubtful(FieldBook book, List<Residual> residuals, Progress progress) {
    List<Message> places =
        IntStream.range(0, residuals.size())
            .filter(i -> residuals.get(i).doubtful())
            .mapToObj(i -> book.readings().get(i).line().place())
            .toList();
    if (!places.isEmpty()) {
      progress.warn(Message.of("reduce.doubtful", Argument.list(places)));
    }
  }
}
