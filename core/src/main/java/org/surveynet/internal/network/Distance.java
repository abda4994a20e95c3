package org.surveynet.internal.network;

/** A horizontal distance: on the grid, or on the ground at the mean height of its ends. */
final class Distance extends Kind {
  Distance() {
    super("distance", Sensor.DISTANCE, Reach.PLANE);
  }

  @Override
  protected double compute(Observation o, State state, Gradient gradient) {
    double length = state.groundLength(o.station(), o.target());
    state.addLength(o.station(), o.target(), 1 / length, gradient);
    return length;
  }
}
