package org.surveynet.internal.network;

import org.surveynet.internal.geodesy.Angles;

/**
 * One measured or planned quantity.
 *
 * @param backsight the point from which an angle runs clockwise to the target; otherwise -1
 * @param target the station itself for a known coordinate
 * @param set the direction set, numbered through the network from 0; otherwise -1
 * @param value NaN while it is only planned
 * @param sd the standard deviation without centring errors
 * @param levelled the metres levelled for a height difference; NaN if not given
 */
public record Observation(
    Kind kind,
    int station,
    int backsight,
    int target,
    int set,
    double value,
    double sd,
    Mounting mounting,
    double levelled) {

  public Observation(
      Kind kind,
      int station,
      int backsight,
      int target,
      int set,
      double value,
      double sd,
      Mounting mounting) {
    this(kind, station, backsight, target, set, value, sd, mounting, Double.NaN);
  }

  /** An observation between two points, of any kind but a direction or an angle. */
  public static Observation of(Kind kind, int station, int target, double value, double sd) {
    return new Observation(kind, station, -1, target, -1, value, sd, Mounting.EXACT);
  }

  public static Observation direction(int station, int target, int set, double value, double sd) {
    return new Observation(Kinds.DIRECTION, station, -1, target, set, value, sd, Mounting.EXACT);
  }

  public static Observation angle(int station, int backsight, int target, double value, double sd) {
    return new Observation(Kinds.ANGLE, station, backsight, target, -1, value, sd, Mounting.EXACT);
  }

  public Observation withValue(double newValue) {
    return new Observation(kind, station, backsight, target, set, newValue, sd, mounting, levelled);
  }

  public Observation inSet(int newSet) {
    return new Observation(kind, station, backsight, target, newSet, value, sd, mounting, levelled);
  }

  public Observation withSd(double newSd) {
    return new Observation(kind, station, backsight, target, set, value, newSd, mounting, levelled);
  }

  public Observation withMounting(Mounting newMounting) {
    return new Observation(kind, station, backsight, target, set, value, sd, newMounting, levelled);
  }

  public Observation withLevelled(double metres) {
    return new Observation(kind, station, backsight, target, set, value, sd, mounting, metres);
  }

  /** The same observation in another kind that has the same {@link Kind#basic basic kind}. */
  public Observation as(Kind other) {
    return is(other)
        ? this
        : new Observation(
            other,
            station,
            backsight,
            target,
            set,
            other.fromBasic(kind.toBasic(value)),
            sd,
            mounting,
            levelled);
  }

  public boolean is(Kind other) {
    return kind.equals(other);
  }

  /** The points that it joins, each once. */
  public int[] points() {
    return backsight >= 0
        ? new int[] {station, target, backsight}
        : station == target ? new int[] {station} : new int[] {station, target};
  }

  /** Its points as it is drawn and named: an angle runs backsight, station, target. */
  public int[] route() {
    return backsight >= 0 ? new int[] {backsight, station, target} : points();
  }

  /** The value that these coordinates give. The gradient is overwritten with its derivatives. */
  public double compute(State state, Gradient gradient) {
    gradient.clear();
    return kind.compute(this, state, gradient);
  }

  /** Computed minus observed, with angles wrapped; zero while it is only planned. */
  public double residual(double computed) {
    return Double.isNaN(value)
        ? 0
        : kind.angular() ? Angles.wrap(computed - value) : computed - value;
  }

  /** The standard deviation with the centring errors at these sight lengths. */
  public double wholeSd(State state) {
    return mounting.hasErrors() ? Math.sqrt(sd * sd + kind.centringVariance(this, state)) : sd;
  }
}
