package org.surveynet.internal.network;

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
  private final boolean angular;
  private final Reach reach;

  protected Kind(String name, boolean angular, Reach reach) {
    this.name = name;
    this.angular = angular;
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
    return angular;
  }

  public final boolean usesPlane() {
    return reach != Reach.HEIGHT;
  }

  public final boolean usesHeight() {
    return reach != Reach.PLANE;
  }

  /** Whether the model breaks down when two of its points share a plane position. */
  public boolean needsSightLength() {
    return reach == Reach.PLANE || angular;
  }

  /**
   * Returns the value that the state gives and adds its derivatives to the empty gradient: always
   * for the same parameters in the same order, each once, whatever the coordinates.
   */
  protected abstract double compute(Observation observation, State state, Gradient gradient);

  /** The variance that the mounting's centring errors add. */
  protected double centringVariance(Observation observation, State state) {
    double variance = observation.mounting().centringVariance();
    if (!angular) {
      return usesPlane() ? variance : 0;
    }
    double length = state.length(observation.station(), observation.target());
    return variance / (length * length);
  }

  @Override
  public final String toString() {
    return name;
  }
}
