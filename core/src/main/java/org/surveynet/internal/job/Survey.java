package org.surveynet.internal.job;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.diagnose.GroundOrGrid;
import org.surveynet.internal.diagnose.Misreading;
import org.surveynet.internal.diagnose.OtherReading;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.quality.Verdict;
import org.surveynet.internal.text.Progress;

/**
 * A network as it was read, with what the reading leaves open.
 *
 * @param ofReading what reading has shown or taken on trust, for the verdict
 * @param otherReadings how else the input might be meant
 * @param distances null where the network lies on no grid
 */
public record Survey(
    Network network,
    Verdict ofReading,
    List<OtherReading> otherReadings,
    @Nullable GroundOrGrid distances) {
  /** A network about which nothing is in doubt. */
  public static Survey of(Network network) {
    return new Survey(network, Verdict.OPEN, List.of(), null);
  }

  Misreading misreading(Progress progress) {
    return new Misreading(network, otherReadings, progress);
  }
}
