package org.surveynet.internal.quality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Parameters;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.solve.Adjustment;
import org.surveynet.internal.solve.Settings;
import org.surveynet.internal.solve.Solution;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;

/**
 * After rejection, asks whether a wrong fixed point explains the residuals as well as the rejected
 * observations do. Rejection alone would then cut the point off and hide it.
 */
final class RivalControl {
  /** Each candidate costs an adjustment or two. */
  private static final int MOST_CANDIDATES = 12;

  private final Solution tested;
  private final Network network;
  private final List<Integer> rejected;
  private final Progress progress;

  private RivalControl(Solution tested, Progress progress) {
    this.tested = tested;
    this.progress = progress;
    network = tested.network();
    rejected = Suspects.rejected(tested);
  }

  /** Fails if the choice moves the result, or if one point explains several rejections. */
  static Verdict of(Solution tested, Progress progress) {
    return new RivalControl(tested, progress).verdict();
  }

  private Verdict verdict() {
    if (rejected.isEmpty() || tested.defect() > 0) {
      return Verdict.OPEN;
    }
    List<String> rivals = new ArrayList<>();
    Set<Integer> explained = new LinkedHashSet<>();
    boolean matters = false;
    for (int p : candidates()) {
      for (List<Integer> restored :
          Stream.of(rejectedAt(p), rejected).filter(list -> !list.isEmpty()).distinct().toList()) {
        Optional<Solution> rival = without(p, restored);
        if (rival.isPresent()) {
          rivals.add(network.id(p));
          explained.addAll(restored);
          matters |= restored.size() > 1 || moves(rival.get());
          break;
        }
      }
    }
    if (rivals.isEmpty()) {
      return Verdict.OPEN;
    }
    Message reason =
        Message.of(
            "finding.rival_control",
            Argument.list(explained.stream().map(network::describe).toList()),
            Argument.points(rivals));
    progress.warn(reason);
    return matters
        ? Verdict.of(new Finding(Finding.Grade.FAIL, reason))
        : Verdict.OPEN.except(reason);
  }

  /** Every fixed point if they are few, or else those at the most rejected observations. */
  private List<Integer> candidates() {
    List<Integer> fixed =
        IntStream.range(0, network.points().size())
            .filter(
                p ->
                    network.point(p).role() == Role.FIXED
                        || network.point(p).heightRole() == Role.FIXED)
            .boxed()
            .toList();
    return fixed.size() <= MOST_CANDIDATES
        ? fixed
        : fixed.stream()
            .filter(p -> !rejectedAt(p).isEmpty())
            .sorted(Comparator.comparingInt(p -> -rejectedAt(p).size()))
            .limit(MOST_CANDIDATES)
            .toList();
  }

  private List<Integer> rejectedAt(int point) {
    return rejected.stream()
        .filter(i -> Arrays.stream(network.observation(i).points()).anyMatch(p -> p == point))
        .toList();
  }

  /** The solution with the point set free and the observations restored, if it fits as well. */
  private Optional<Solution> without(int point, List<Integer> restored) {
    BitSet members = new BitSet();
    restored.forEach(i -> network.covariance().group(i).forEach(members::set));
    List<Point> points =
        IntStream.range(0, network.points().size())
            .mapToObj(
                p ->
                    p == point
                        ? ControlTest.release(tested, p)
                        : network
                            .point(p)
                            .at(
                                tested.state().east(p),
                                tested.state().north(p),
                                tested.state().height(p)))
            .toList();
    double scale = tested.sigma0() > 1 ? tested.sigma0() * tested.sigma0() : 1;
    return Adjustment.attempt(
            network.withPoints(points),
            Settings.SKIPPING,
            tested.weights().withTrust(members, 1),
            progress.silent())
        .result()
        .filter(
            s ->
                s.leftOut().stream().filter(out -> out.point() != point).count()
                    <= tested.leftOut().size())
        .filter(
            s ->
                s.squares()
                    < tested.squares()
                        + scale
                            * (DataSnooping.NEAR_TIE + 2 * Math.max(0, s.dof() - tested.dof())));
  }

  /** Whether a new point lies more than three standard deviations from where it is now. */
  private boolean moves(Solution rival) {
    return IntStream.range(0, network.parameters().coordinates())
        .anyMatch(
            i -> {
              int p = Parameters.point(i);
              int axis = Parameters.axis(i);
              return tested.solved(p, axis)
                  && Math.abs(rival.state().get(i) - tested.state().get(i))
                      > 3 * Math.sqrt(tested.covariance(p, axis, p, axis));
            });
  }
}
