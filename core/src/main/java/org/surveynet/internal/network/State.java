package org.surveynet.internal.network;

import org.jspecify.annotations.Nullable;
import org.surveynet.internal.geodesy.Earth;
import org.surveynet.internal.geodesy.GridDistortion;

/** Current values of a network's {@link Parameters}. */
public final class State {
  /** A site's distortion is found again when its point has moved this many metres. */
  private static final double SITE_REACH = 0.05;

  private final Earth earth;
  private final Parameters parameters;
  private final double[] values;
  private final @Nullable GridDistortion[] sites;

  /** The network's given coordinates, with all other parameters zero. */
  public State(Network network) {
    earth = network.earth();
    parameters = network.parameters();
    values = new double[parameters.size()];
    sites = new GridDistortion[earth.surface().onEarth() ? parameters.points() : 0];
    for (int i = 0; i < parameters.coordinates(); i++) {
      values[i] = network.given(i);
    }
  }

  private State(State other) {
    earth = other.earth;
    parameters = other.parameters;
    values = other.values.clone();
    sites = other.sites.clone();
  }

  public State copy() {
    return new State(this);
  }

  public Parameters parameters() {
    return parameters;
  }

  public int size() {
    return values.length;
  }

  public double get(int parameter) {
    return values[parameter];
  }

  public void set(int parameter, double value) {
    values[parameter] = value;
  }

  public void place(int point, double east, double north) {
    values[Parameters.coordinate(point, Point.EAST)] = east;
    values[Parameters.coordinate(point, Point.NORTH)] = north;
  }

  public double east(int point) {
    return values[Parameters.coordinate(point, Point.EAST)];
  }

  public double north(int point) {
    return values[Parameters.coordinate(point, Point.NORTH)];
  }

  public double height(int point) {
    return values[Parameters.coordinate(point, Point.HEIGHT)];
  }

  public boolean hasPosition(int point) {
    return !Double.isNaN(east(point) + north(point));
  }

  /** The distance on the grid. */
  public double length(int from, int to) {
    double de = east(to) - east(from);
    double dn = north(to) - north(from);
    return Math.sqrt(de * de + dn * dn);
  }

  /** The grid azimuth, from -π to π. */
  public double azimuth(int from, int to) {
    return Math.atan2(east(to) - east(from), north(to) - north(from));
  }

  /**
   * The distance as it is measured: on the grid, or on the ground at the mean height of the ends.
   */
  public double groundLength(int from, int to) {
    return length(from, to) * groundFactor(from, to);
  }

  /** Measured metres per grid metre along a side. */
  public double groundFactor(int from, int to) {
    if (!earth.groundDistances()) {
      return 1;
    }
    double factor = earth.heightFactor(height(from), height(to));
    return earth.reducesToGrid()
        ? factor * site(from).lineFactor(site(to), east(to) - east(from), north(to) - north(from))
        : factor;
  }

  /** The height of the target above the instrument. */
  double rise(Observation o) {
    return height(o.target()) - height(o.station()) + o.mounting().rise();
  }

  Earth earth() {
    return earth;
  }

  GridDistortion site(int point) {
    GridDistortion site = sites[point];
    if (site == null
        || !(Math.abs(site.east - east(point)) + Math.abs(site.north - north(point))
            < SITE_REACH)) {
      site = new GridDistortion(earth.surface(), east(point), north(point));
      sites[point] = site;
    }
    return site;
  }

  /** Adds factor × the derivatives of half the squared ground length. */
  void addLength(int from, int to, double factor, Gradient gradient) {
    double ground = groundFactor(from, to);
    gradient.addDifference(
        from, to, Point.EAST, factor * ground * ground * (east(to) - east(from)));
    gradient.addDifference(
        from, to, Point.NORTH, factor * ground * ground * (north(to) - north(from)));
  }

  /** The grid azimuth in which the line of sight leaves; adds sign × its derivatives. */
  double sight(int from, int to, int sign, Gradient gradient) {
    double de = east(to) - east(from);
    double dn = north(to) - north(from);
    double factor = sign / (de * de + dn * dn);
    gradient.addDifference(from, to, Point.EAST, factor * dn);
    gradient.addDifference(from, to, Point.NORTH, -factor * de);
    double chord = Math.atan2(de, dn);
    return earth.reducesToGrid() ? chord - site(from).arcToChord(site(to), de, dn) : chord;
  }
}
