package org.surveynet.internal.quality;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.surveynet.internal.solve.Significance;
import org.surveynet.internal.solve.Solution;

/** The test of single observations. */
public final class Suspects {
  private Suspects() {}

  /** The observations in use that fail the test, the most likely blunder first. */
  public static List<Integer> ranked(Solution solution, Significance significance) {
    double limit = significance.limitOfW(solution.dof(), solution.sigma0());
    return IntStream.range(0, solution.network().observations().size())
        .filter(i -> !solution.rejected(i) && Math.abs(solution.w(i)) > limit)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -Math.abs(solution.w(i))))
        .toList();
  }
}
