package org.surveynet.internal.collector;

import org.surveynet.internal.records.SourceLine;

/** Coordinates in metres with the line that gave them. NaN is not given. */
record Position(double east, double north, double height, SourceLine line) {
  static Position of(String east, String north, String height, Units units, SourceLine line) {
    if (east.isEmpty() != north.isEmpty()) {
      throw line.error("collector.half_position");
    }
    return new Position(
        units.length(east, line), units.length(north, line), units.length(height, line), line);
  }

  boolean isPlaced() {
    return !Double.isNaN(east);
  }

  boolean isEmpty() {
    return !isPlaced() && Double.isNaN(height);
  }

  /** In the plane. */
  double distance(Position other) {
    return Math.hypot(other.east - east, other.north - north);
  }

  double azimuthTo(Position other) {
    return Math.atan2(other.east - east, other.north - north);
  }

  Position swapped() {
    return new Position(north, east, height, line);
  }

  /** Without a height. */
  Position polar(double azimuth, double length, SourceLine shot) {
    return new Position(
        east + length * Math.sin(azimuth), north + length * Math.cos(azimuth), Double.NaN, shot);
  }
}
