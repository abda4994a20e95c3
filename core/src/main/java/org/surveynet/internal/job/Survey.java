package org.surveynet.internal.job;

import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.diagnose.GroundOrGrid;
import org.surveynet.internal.diagnose.Misreading;
import org.surveynet.internal.diagnose.OtherReading;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.quality.Verdict;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;

/**
 * A network as it was read, with what the reading leaves open.
 *
 * @param ofReading what reading has shown or taken on trust, for the verdict
 * @param faults what reading has found wrong
 * @param otherReadings how else the input might be meant
 * @param distances null where the network lies on no grid
 */
public record Survey(
    Network network,
    Verdict ofReading,
    List<Failure> faults,
    List<OtherReading> otherReadings,
    @Nullable GroundOrGrid distances) {
  /**
   * Readings that disagree.
   *
   * @param observations their means; the failure no longer counts once one of them is rejected
   */
  public record Failure(List<Integer> observations, Message what) {}

  /** A network about which nothing is in doubt. */
  public static Survey of(Network network) {
    return new Survey(network, Verdict.OPEN, List.of(), List.of(), null);
  }

  /** What reading has shown of the observations that are still in use. */
  Verdict verdictOn(IntPredicate inUse) {
    return ofReading.and(
        BookVerdict.of(
            faults.stream()
                .filter(f -> f.observations().stream().allMatch(inUse::test))
                .map(Failure::what)
                .toList()));
  }

  Misreading misreading(Progress progress) {
    return new Misreading(network, otherReadings, progress);
  }
}
