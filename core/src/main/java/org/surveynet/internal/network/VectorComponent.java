package org.surveynet.internal.network;

import org.surveynet.internal.geodesy.GridDistortion;

/** One component of the vector from antenna to antenna, in the network's own axes or geocentric. */
final class VectorComponent extends Kind {
  private final int axis;

  VectorComponent(int axis) {
    super("vector", Sensor.GNSS, Reach.SPACE);
    this.axis = axis;
  }

  @Override
  protected double compute(Observation o, State state, Gradient gradient) {
    return end(state, o.target(), o.mounting().targetHeight(), 1, gradient)
        + end(state, o.station(), o.mounting().instrumentHeight(), -1, gradient);
  }

  private double end(State state, int point, double antenna, int sign, Gradient gradient) {
    if (!state.earth().geocentricVectors()) {
      for (int a = 0; a < 3; a++) {
        gradient.add(Parameters.coordinate(point, a), a == axis ? sign : 0);
      }
      return sign
          * (state.get(Parameters.coordinate(point, axis)) + (axis == Point.HEIGHT ? antenna : 0));
    }
    GridDistortion site = state.site(point);
    double height = state.height(point) + state.earth().geoidHeight() + antenna;
    for (int a = 0; a < 3; a++) {
      gradient.add(Parameters.coordinate(point, a), sign * site.derivative(axis, a, height));
    }
    return sign
        * state.earth().surface().geocentric(state.east(point), state.north(point), height)[axis];
  }

  @Override
  public int axis() {
    return axis;
  }

  @Override
  protected double centringVariance(Observation o, State state) {
    return centringCovariance(o, o, state);
  }

  /** The centring acts in the horizon, and the antenna heights along the plumb line. */
  @Override
  protected double centringCovariance(Observation o, Observation other, State state) {
    int second = other.kind().axis();
    double upwards = up(o, axis, state) * up(o, second, state);
    return o.mounting().centringVariance() * ((axis == second ? 1 : 0) - upwards)
        + o.mounting().heightVariance() * upwards;
  }

  private static double up(Observation o, int axis, State state) {
    return state.earth().geocentricVectors()
        ? state.site(o.station()).up(axis)
        : axis == Point.HEIGHT ? 1 : 0;
  }
}
