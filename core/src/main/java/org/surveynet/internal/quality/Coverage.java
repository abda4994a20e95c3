package org.surveynet.internal.quality;

import java.util.List;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.solve.Solution;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;

/** What no test or limit on a solution can vouch for. */
public final class Coverage {
  private Coverage() {}

  /** The points that nothing checks, and those that were left out. */
  public static Verdict of(Solution solution) {
    Network network = solution.network();
    List<String> unchecked = solution.uncheckedPoints().mapToObj(network::id).toList();
    List<String> leftOut =
        solution.leftOut().stream().map(p -> network.id(p.point())).distinct().toList();
    Verdict verdict =
        unchecked.isEmpty()
            ? Verdict.OPEN
            : Verdict.OPEN.except(Message.of("uncovered.points", Argument.points(unchecked)));
    return leftOut.isEmpty()
        ? verdict
        : verdict.except(Message.of("uncovered.left_out", Argument.points(leftOut)));
  }
}
