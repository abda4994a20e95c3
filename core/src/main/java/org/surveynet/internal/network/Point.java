package org.surveynet.internal.network;

/** A survey mark. Coordinates of points to be determined are start values and may be NaN. */
public record Point(
    String id, Role role, Role heightRole, double east, double north, double height) {
  public static final int EAST = 0;
  public static final int NORTH = 1;
  public static final int HEIGHT = 2;

  /** A point without a height. */
  public static Point plane(String id, Role role, double east, double north) {
    return new Point(id, role, Role.NEW, east, north, Double.NaN);
  }

  public boolean hasPosition() {
    return !Double.isNaN(east + north);
  }

  public Role roleOf(int axis) {
    return axis == HEIGHT ? heightRole : role;
  }

  public double coordinate(int axis) {
    return axis == EAST ? east : axis == NORTH ? north : height;
  }

  public Point at(double newEast, double newNorth, double newHeight) {
    return new Point(id, role, heightRole, newEast, newNorth, newHeight);
  }
}
