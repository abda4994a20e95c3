package org.surveynet.internal.fieldbook;

import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.network.Kind;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Refusal;

/**
 * How one reading fits the others of its quantity, in the sense of its kind.
 *
 * @param value the mean minus the reading, or minus its round; NaN for a bay of a tape
 * @param faceDifference face 1 minus face 2; NaN unless both were read
 * @param doubtful by Chauvenet's criterion; the reading stays in the mean
 */
public record Residual(double value, double faceDifference, boolean doubtful) {
  static final Residual NONE = new Residual(Double.NaN, Double.NaN, false);

  /** Readings of one angle that lie further than this from their mean are not of the same angle. */
  static final double APART = Math.toRadians(0.5);

  /** From figures of the reading's basic kind, which may count the other way. */
  static Residual fromBasic(
      Reading reading, double value, double faceDifference, boolean doubtful) {
    Kind kind = reading.kind();
    if (kind.angular() && Math.abs(value) > APART) {
      throw apart(reading, value);
    }
    double sense = Math.signum(Angles.wrap(kind.fromBasic(1) - kind.fromBasic(0)));
    return new Residual(sense * value, sense * faceDifference, doubtful);
  }

  static Refusal apart(Reading reading, double angle) {
    return reading.refusal("reduce.far_from_mean", Argument.angle(Math.abs(angle)));
  }
}
