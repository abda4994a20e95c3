package org.surveynet.internal.standards;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.figures.Figures;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Side;
import org.surveynet.internal.quality.Precision;

/**
 * What a run offers to be judged.
 *
 * @param precision null for a check without adjustment
 * @param figures null where no rule needs them; of exact values for a plan
 */
public record NetworkAccuracy(
    Network network, List<Side> sides, @Nullable Precision precision, @Nullable Figures figures) {

  /** Only the precisions of points and sides. */
  public static NetworkAccuracy of(Precision precision) {
    Network network = precision.solution().network();
    return new NetworkAccuracy(network, network.sides(), precision, null);
  }
}
