package org.surveynet.internal.classical;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.State;
import org.surveynet.internal.solve.Adjustment;
import org.surveynet.internal.solve.Settings;
import org.surveynet.internal.solve.Solution;
import org.surveynet.internal.text.Progress;

/** The last step of an adjustment by conditions: coordinates from the corrected observations. */
final class CoordinateTransfer {
  private CoordinateTransfer() {}

  /** Every route must give the same coordinates; that they do proves the conditions complete. */
  static State coordinates(Network network, double[] corrections, IntPredicate used) {
    Network corrected =
        network.withObservations(
            IntStream.range(0, corrections.length)
                .filter(used)
                .mapToObj(
                    i ->
                        network
                            .observation(i)
                            .withValue(network.observation(i).value() + corrections[i]))
                .toList());
    Solution carried = Adjustment.run(corrected, Settings.SKIPPING, Progress.NONE);
    MethodNotApplicable.unless(
        carried.leftOut().isEmpty() && carried.squares() < 1e-3, "unsuited.conditions_left");
    return carried.state();
  }
}
