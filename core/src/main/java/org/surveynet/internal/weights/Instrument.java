package org.surveynet.internal.weights;

import java.util.Map;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.network.Mounting;
import org.surveynet.internal.network.Sensor;

/**
 * What the user has said of the instrument.
 *
 * @param stated in one round and without centring; for levelling, over one kilometre
 * @param perSetup of one levelling set-up; NaN if not given
 */
public record Instrument(
    Map<Sensor, Deviation> stated,
    double perSetup,
    int rounds,
    Mounting centring,
    Deviation.Sum sum) {
  private static final double ROOT2 = Math.sqrt(2);

  /** The stated precision, one that follows from another, or the usual one. */
  public Deviation precision(Sensor sensor) {
    Deviation own = stated.get(sensor);
    return own != null
        ? own
        : switch (sensor) {
          case DIRECTION ->
              Deviation.of(
                  stated.containsKey(Sensor.ANGLE)
                      ? precision(Sensor.ANGLE).constant() / ROOT2
                      : 2 * Angles.ARCSECOND);
          case ANGLE -> Deviation.of(precision(Sensor.DIRECTION).constant() * ROOT2);
          case AZIMUTH -> precision(Sensor.ANGLE);
          case ZENITH -> precision(Sensor.DIRECTION);
          case DISTANCE -> new Deviation(0.002, 2e-6);
          case LEVELLING -> Deviation.of(0.001);
          case GNSS -> new Deviation(0.005, 1e-6);
          case NONE -> Deviation.of(Double.NaN);
        };
  }

  /** Whether nothing that the user said gives this precision. */
  public boolean assumes(Sensor sensor) {
    return !stated.containsKey(sensor)
        && !(sensor.angular()
            && (stated.containsKey(Sensor.DIRECTION) || stated.containsKey(Sensor.ANGLE)));
  }
}
