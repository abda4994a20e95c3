package org.surveynet.internal.network;

/** A circle reading: the azimuth minus the unknown orientation of its set. */
final class Direction extends Kind {
  Direction() {
    super("direction", Sensor.DIRECTION, Reach.PLANE);
  }

  @Override
  protected double compute(Observation o, State state, Gradient gradient) {
    double azimuth = state.sight(o.station(), o.target(), 1, gradient);
    gradient.add(state.parameters().orientation(o.set()), -1);
    return azimuth - state.get(state.parameters().orientation(o.set()));
  }
}
