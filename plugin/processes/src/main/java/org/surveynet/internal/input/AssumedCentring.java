package org.surveynet.internal.input;

import java.util.Optional;
import org.surveynet.internal.declare.Arguments;
import org.surveynet.internal.fieldbook.ReducedObservation;
import org.surveynet.internal.fieldbook.Reduction;
import org.surveynet.internal.network.Mounting;
import org.surveynet.internal.network.Sensor;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;

/**
 * The centring errors of a book of several rounds of whose instrument nothing was said. Without
 * them the assumed precision, divided by the root of the rounds, would claim what no tripod keeps.
 */
public final class AssumedCentring {
  private static final Mounting USUAL = new Mounting(0, 0, 0.0005, 0.0005, 0.001);

  private AssumedCentring() {}

  /** Says what it assumes; or, where the user gave the precision, that centring is missing. */
  public static Optional<Mounting> of(Reduction reduction, Arguments arguments, Progress progress) {
    double rounds =
        reduction.quantities().stream()
            .filter(q -> reduction.inRounds(q.readings().get(0)) && q.readings().size() > 1)
            .map(Reduction.Quantity::mean)
            .filter(mean -> Double.isNaN(mean.sd()) && mean.rounds() >= 2)
            .mapToDouble(ReducedObservation::rounds)
            .max()
            .orElse(0);
    if (rounds == 0 || InstrumentOptions.givesCentring(arguments)) {
      return Optional.empty();
    }
    if (!InstrumentOptions.read(arguments).assumes(Sensor.DIRECTION)) {
      progress.warn(Message.of("book.no_centring", Argument.number(rounds)));
      return Optional.empty();
    }
    progress.warn(
        Message.of(
            "book.centring_assumed",
            Argument.smallLength(USUAL.instrumentCentring()),
            Argument.smallLength(USUAL.heightCentring())));
    return Optional.of(USUAL);
  }
}
