package org.surveynet.internal.instrument;

/** Coordinates in an instrument's file, in metres. NaN is not given. */
record Position(double east, double north, double height) {
  static final Position NONE = new Position(Double.NaN, Double.NaN, Double.NaN);

  boolean inPlane() {
    return !Double.isNaN(east + north);
  }

  boolean isEmpty() {
    return !inPlane() && Double.isNaN(height);
  }

  /** In the plane; NaN unless both lie in it. */
  double distance(Position other) {
    return Math.hypot(other.east - east, other.north - north);
  }

  double azimuth(Position other) {
    return Math.atan2(other.east - east, other.north - north);
  }

  Position polar(double azimuth, double distance) {
    return new Position(
        east + distance * Math.sin(azimuth), north + distance * Math.cos(azimuth), Double.NaN);
  }
}
