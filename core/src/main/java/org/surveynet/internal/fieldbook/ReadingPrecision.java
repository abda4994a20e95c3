package org.surveynet.internal.fieldbook;

import org.surveynet.internal.network.Sensor;
import org.surveynet.internal.weights.Deviation;
import org.surveynet.internal.weights.Instrument;

/**
 * How well the readings of a book should agree. It serves their tests, and weighs no observation.
 */
record ReadingPrecision(Instrument instrument) {
  /** An angular precision that nobody stated may be this many times worse than the usual one. */
  private static final double UNSTATED = 2.5;

  /** The error of aiming at a target, in metres, which shows on short sights. */
  private static final double AIM = 0.0002;

  /** Of a length, or of an angle in one round; NaN for a levelled section of unknown size. */
  double ofRound(Reading reading) {
    if (reading.hasOwnSd()) {
      return reading.weight().sd();
    }
    Sensor sensor = reading.kind().sensor();
    Deviation usual = instrument.precision(sensor);
    double unstated = instrument.assumes(sensor) ? UNSTATED : 1;
    if (sensor == Sensor.LEVELLING) {
      double bySetups = instrument.perSetup() * Math.sqrt(reading.section().setups());
      return bySetups > 0
          ? bySetups
          : unstated * usual.constant() * Math.sqrt(reading.section().kilometres());
    }
    return sensor.angular()
        ? unstated * usual.constant()
        : usual.at(Math.abs(reading.basicValue()), instrument.sum());
  }

  /** Of one reading on one face, over a sight whose length may be NaN. */
  double ofReading(Reading reading, double sight) {
    return reading.kind().angular()
        ? Math.hypot(Math.sqrt(2) * ofRound(reading), sight > 0 ? AIM / sight : 0)
        : ofRound(reading);
  }
}
