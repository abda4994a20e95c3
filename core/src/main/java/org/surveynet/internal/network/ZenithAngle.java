package org.surveynet.internal.network;

/**
 * The angle from the vertical at the instrument to the target, with curvature and refraction if
 * asked.
 */
final class ZenithAngle extends Kind {
  ZenithAngle() {
    super("zenith", Sensor.ZENITH, Reach.SPACE);
  }

  @Override
  protected double compute(Observation o, State state, Gradient gradient) {
    double length = state.groundLength(o.station(), o.target());
    double rise = state.rise(o);
    double slopeSquared = length * length + rise * rise;
    double bend = state.earth().zenithBend();
    state.addLength(o.station(), o.target(), (rise / slopeSquared + bend) / length, gradient);
    gradient.addDifference(o.station(), o.target(), Point.HEIGHT, -length / slopeSquared);
    return Math.atan2(length, rise) + bend * length;
  }

  /** The errors across the sight: (e²c² + d²v²) / s⁴ for a rise e, plan length d and slope s. */
  @Override
  protected double centringVariance(Observation o, State state) {
    double flat = Math.pow(state.length(o.station(), o.target()), 2);
    double steep = Math.pow(state.rise(o), 2);
    return (steep * o.mounting().centringVariance() + flat * o.mounting().heightVariance())
        / Math.pow(flat + steep, 2);
  }
}
