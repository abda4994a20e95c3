package org.surveynet.internal.network;

/** The straight distance from instrument to target. */
final class SlopeDistance extends Kind {
  SlopeDistance() {
    super("slope", Sensor.DISTANCE, Reach.SPACE);
  }

  @Override
  protected double compute(Observation o, State state, Gradient gradient) {
    double length = state.groundLength(o.station(), o.target());
    double rise = state.height(o.target()) - state.height(o.station()) + o.mounting().rise();
    double slope = Math.sqrt(length * length + rise * rise);
    state.addLength(o.station(), o.target(), 1 / slope, gradient);
    gradient.addDifference(o.station(), o.target(), Point.HEIGHT, rise / slope);
    return slope;
  }
}
