package org.surveynet.internal.diagnose;

import java.util.Optional;
import java.util.function.Supplier;
import org.surveynet.internal.geodesy.Earth;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.text.Message;

/**
 * Another way to understand the same input, which is read only if it is tried.
 *
 * @param advice what to tell the user if it proves right
 * @param network empty if the input cannot be read that way
 */
public record OtherReading(Doubt doubt, Message advice, Supplier<Optional<Network>> network) {
  /** What may have been misunderstood. */
  public enum Doubt {
    /** A unit of lengths, or one of angles that the user chose. */
    UNIT,
    /** A unit of angles that nobody stated. */
    ASSUMED_ANGLE_UNIT,
    MIRROR
  }

  /** East and north the other way round. */
  public static OtherReading mirror(Network given, Message pointsSource) {
    return new OtherReading(
        Doubt.MIRROR,
        Message.of("misread.mirror", pointsSource),
        () ->
            Optional.of(given)
                .filter(
                    n -> n.kinds().stream().anyMatch(kind -> kind.angular() && !kind.usesHeight()))
                .map(
                    n ->
                        n.withEarth(Earth.FLAT)
                            .withPoints(
                                n.points().stream()
                                    .map(p -> p.at(p.north(), p.east(), p.height()))
                                    .toList())));
  }
}
