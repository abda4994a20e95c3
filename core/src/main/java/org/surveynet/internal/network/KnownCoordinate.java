package org.surveynet.internal.network;

/** A coordinate that is known with a standard deviation. */
final class KnownCoordinate extends Kind {
  private final int axis;

  KnownCoordinate(String name, int axis) {
    super(name, Sensor.NONE, axis == Point.HEIGHT ? Reach.HEIGHT : Reach.PLANE);
    this.axis = axis;
  }

  @Override
  public boolean needsSightLength() {
    return false;
  }

  @Override
  protected double compute(Observation o, State state, Gradient gradient) {
    gradient.add(Parameters.coordinate(o.station(), axis), 1);
    return state.get(Parameters.coordinate(o.station(), axis));
  }

  @Override
  public int axis() {
    return axis;
  }
}
