package org.surveynet.internal.network;

/** A horizontal angle, clockwise at the station from backsight to target. */
final class Angle extends Kind {
  Angle() {
    super("angle", Sensor.ANGLE, Reach.PLANE);
  }

  @Override
  protected double compute(Observation o, State state, Gradient gradient) {
    return state.sight(o.station(), o.target(), 1, gradient)
        - state.sight(o.station(), o.backsight(), -1, gradient);
  }

  @Override
  protected double centringVariance(Observation o, State state) {
    double back = state.length(o.station(), o.backsight());
    double fore = state.length(o.station(), o.target());
    double instrument =
        o.mounting().instrumentCentring() * state.length(o.backsight(), o.target()) / (back * fore);
    double target = o.mounting().targetCentring();
    return instrument * instrument + target * target * (1 / (back * back) + 1 / (fore * fore));
  }
}
