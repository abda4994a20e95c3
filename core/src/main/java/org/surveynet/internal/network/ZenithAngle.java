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
    double rise = state.height(o.target()) - state.height(o.station()) + o.mounting().rise();
    double slopeSquared = length * length + rise * rise;
    double bend = state.earth().zenithBend();
    state.addLength(o.station(), o.target(), (rise / slopeSquared + bend) / length, gradient);
    gradient.addDifference(o.station(), o.target(), Point.HEIGHT, -length / slopeSquared);
    return Math.atan2(length, rise) + bend * length;
  }

  @Override
  protected double centringVariance(Observation o, State state) {
    double length = state.length(o.station(), o.target());
    double rise = state.height(o.target()) - state.height(o.station()) + o.mounting().rise();
    return o.mounting().centringVariance() * Math.pow(rise / (length * length + rise * rise), 2);
  }
}
