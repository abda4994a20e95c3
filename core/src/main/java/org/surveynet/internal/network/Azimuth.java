package org.surveynet.internal.network;

/** A direction clockwise from grid north, or from true north where the network's earth says so. */
final class Azimuth extends Kind {
  Azimuth() {
    super("azimuth", Sensor.AZIMUTH, Reach.PLANE);
  }

  @Override
  protected double compute(Observation o, State state, Gradient gradient) {
    double sight = state.sight(o.station(), o.target(), 1, gradient);
    return state.earth().trueAzimuths()
        ? sight + state.site(o.station()).convergence()
        : state.azimuth(o.station(), o.target());
  }
}
