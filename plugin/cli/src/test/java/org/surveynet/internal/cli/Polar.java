package org.surveynet.internal.cli;

import java.util.Random;
import java.util.stream.DoubleStream;

/** What a total station reads from one place to another, in a flat world. Radians and metres. */
record Polar(double azimuth, double zenith, double slope) {
  /** Places are east, north and height. */
  static Polar of(double[] station, double hi, double[] target, double ht) {
    double east = target[0] - station[0];
    double north = target[1] - station[1];
    double up = target[2] + ht - station[2] - hi;
    double level = Math.hypot(east, north);
    return new Polar(Math.atan2(east, north), Math.atan2(level, up), Math.hypot(level, up));
  }

  /** With the zero of the circle at this azimuth. */
  double circle(double zero) {
    return ((azimuth - zero) % (2 * Math.PI) + 2 * Math.PI) % (2 * Math.PI);
  }

  /** A place within 40 m, on whole millimetres. */
  static double[] near(double[] centre, Random random) {
    double azimuth = 2 * Math.PI * random.nextDouble();
    double distance = 10 + 30 * random.nextDouble();
    return DoubleStream.of(
            centre[0] + distance * Math.sin(azimuth),
            centre[1] + distance * Math.cos(azimuth),
            centre[2] + 4 * random.nextDouble() - 2)
        .map(x -> Math.round(1000 * x) / 1000.0)
        .toArray();
  }

  /** DDDMMSS and tenths of a second. */
  static long sexagesimal(double radians) {
    long tenths = Math.round(Math.toDegrees(radians) * 36_000);
    return tenths / 36_000 * 100_000 + tenths / 600 % 60 * 1000 + tenths % 600;
  }
}
