package org.surveynet.internal.quality;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.surveynet.internal.network.Kind;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.solve.Solution;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;

/** The test of single observations. A group is tested as one, and named by its worst value. */
public final class Suspects {
  private Suspects() {}

  /** Those in use that fail the test, the most likely blunder first. */
  public static List<Integer> ranked(Solution solution, Significance significance) {
    double limit = significance.limitOfW(solution.dof(), solution.sigma0());
    return worstFirst(solution, g -> !solution.rejected(g) && solution.score(g) > limit);
  }

  public static List<Integer> rejected(Solution solution) {
    return worstFirst(solution, solution::rejected);
  }

  private static List<Integer> worstFirst(Solution solution, IntPredicate wanted) {
    return solution
        .network()
        .covariance()
        .groups()
        .filter(wanted)
        .boxed()
        .sorted(Comparator.comparingDouble(g -> -solution.score(g)))
        .map(solution::leader)
        .toList();
  }

  /** An observation with its row, the blunder that would explain it and its w. */
  public static Message describe(Solution solution, int observation) {
    Network network = solution.network();
    return Message.of(
        "suspect.sized",
        network.describe(observation),
        Argument.all(
            network
                .covariance()
                .group(observation)
                .mapToObj(i -> signed(solution.bias(i), network.observation(i).kind()))
                .toList()),
        Argument.number(solution.w(observation), 1));
  }

  private static Message signed(double bias, Kind kind) {
    return Message.of(
        bias > 0 ? "suspect.plus" : "verbatim",
        kind.angular() ? Argument.smallAngle(bias) : Argument.smallLength(bias));
  }
}
