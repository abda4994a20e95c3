package org.surveynet.internal.network;

/** The height of the target's mark above the station's. */
final class HeightDifference extends Kind {
  HeightDifference() {
    super("dh", Sensor.LEVELLING, Reach.HEIGHT);
  }

  @Override
  protected double compute(Observation o, State state, Gradient gradient) {
    gradient.addDifference(o.station(), o.target(), Point.HEIGHT, 1);
    return state.height(o.target()) - state.height(o.station());
  }
}
