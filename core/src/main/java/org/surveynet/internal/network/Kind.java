package org.surveynet.internal.network;

import java.util.List;
import org.surveynet.internal.text.Message;

/** The model of one kind of observation. The solver knows kinds only through this class. */
public abstract class Kind {
  /** Which coordinates of its points a kind depends on. */
  protected enum Reach {
    PLANE,
    HEIGHT,
    SPACE
  }

  private final String name;
  private final Sensor sensor;
  private final Reach reach;

  protected Kind(String name, Sensor sensor, Reach reach) {
    this.name = name;
    this.sensor = sensor;
    this.reach = reach;
  }

  public final String name() {
    return name;
  }

  /** Its name in a message. */
  public final Message label() {
    return Message.of("kind." + name);
  }

  /** Whether values are radians rather than metres. */
  public final boolean angular() {
    return sensor.angular();
  }

  public final Sensor sensor() {
    return sensor;
  }

  /** Whether it is a known coordinate of one point, and so has no target. */
  public final boolean isCoordinate() {
    return sensor == Sensor.NONE;
  }

  /** Whether it is one component of a vector. */
  public final boolean isVector() {
    return sensor == Sensor.GNSS;
  }

  /** The axis of a coordinate or of a vector's component; otherwise -1. */
  public int axis() {
    return -1;
  }

  /** The kind that says the same in the form that start values, figures and exports know. */
  public Kind basic() {
    return this;
  }

  public double toBasic(double value) {
    return value;
  }

  public double fromBasic(double value) {
    return value;
  }

  /** The unknowns of the whole network that it depends on, by name. They start from zero. */
  public List<String> sharedParameters() {
    return List.of();
  }

  public final boolean usesPlane() {
    return reach != Reach.HEIGHT;
  }

  public final boolean usesHeight() {
    return reach != Reach.PLANE;
  }

  /** Whether the model breaks down when two of its points share a plane position. */
  public boolean needsSightLength() {
    return reach == Reach.PLANE || angular();
  }

  /**
   * Returns the value that the state gives and adds its derivatives to the empty gradient: always
   * for the same parameters in the same order, each once, whatever the coordinates.
   */
  protected abstract double compute(Observation observation, State state, Gradient gradient);

  /** The variance that the mounting's centring errors add. */
  protected double centringVariance(Observation observation, State state) {
    double variance = observation.mounting().centringVariance();
    if (!angular()) {
      return usesPlane() ? variance : 0;
    }
    double length = state.length(observation.station(), observation.target());
    return variance / (length * length);
  }

  /** The covariance that they add between two values of one group. */
  protected double centringCovariance(Observation observation, Observation other, State state) {
    return 0;
  }

  @Override
  public final String toString() {
    return name;
  }
}
