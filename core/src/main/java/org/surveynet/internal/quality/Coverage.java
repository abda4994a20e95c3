package org.surveynet.internal.quality;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.surveynet.internal.network.Kind;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.network.Sensor;
import org.surveynet.internal.solve.Solution;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;

/** What no test or limit on a solution can vouch for. */
public final class Coverage {
  private Coverage() {}

  /**
   * The points that nothing checks, those that were left out, and an unchecked scale or
   * orientation.
   */
  public static Verdict of(Solution solution) {
    Network network = solution.network();
    List<String> unchecked = solution.uncheckedPoints().mapToObj(network::id).toList();
    List<String> leftOut =
        solution.leftOut().stream().map(p -> network.id(p.point())).distinct().toList();
    List<Message> gaps = new ArrayList<>();
    if (!unchecked.isEmpty()) {
      gaps.add(Message.of("uncovered.points", Argument.points(unchecked)));
      if (onOnePoint(solution)) {
        soleSource(solution, Sensor.DISTANCE)
            .ifPresent(names -> gaps.add(Message.of("uncovered.scale", names)));
        soleSource(solution, Sensor.AZIMUTH)
            .ifPresent(names -> gaps.add(Message.of("uncovered.orientation", names)));
      }
    }
    if (!leftOut.isEmpty()) {
      gaps.add(Message.of("uncovered.left_out", Argument.points(leftOut)));
    }
    return new Verdict(List.of(), gaps);
  }

  /** Whether at most one known position, and no vector, holds the network. */
  private static boolean onOnePoint(Solution solution) {
    Network network = solution.network();
    return network.kinds().stream().noneMatch(Kind::isVector)
        && network.points().stream()
                .filter(p -> p.role() == Role.FIXED || p.role() == Role.WEIGHTED)
                .count()
            < 2;
  }

  /** The observations of this sensor, if none of them is checked. */
  private static Optional<Argument> soleSource(Solution solution, Sensor sensor) {
    Network network = solution.network();
    List<Integer> used =
        IntStream.range(0, network.observations().size())
            .filter(
                i ->
                    network.observation(i).kind().sensor() == sensor
                        && !solution.skipped(i)
                        && !solution.rejected(i))
            .boxed()
            .toList();
    return used.isEmpty()
            || solution.dof() == 0
            || used.stream().anyMatch(i -> solution.redundancy(i) >= Solution.UNCHECKED)
        ? Optional.empty()
        : Optional.of(Argument.list(used.stream().map(network::describe).toList()));
  }
}
