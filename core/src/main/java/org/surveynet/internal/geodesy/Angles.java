package org.surveynet.internal.geodesy;

import java.util.Arrays;

/** Arithmetic on the circle, in radians. */
public final class Angles {
  public static final double TURN = 2 * Math.PI;
  public static final double ARCSECOND = Math.PI / 648_000;

  private Angles() {}

  /** The same angle from -π to π. */
  public static double wrap(double angle) {
    return angle - TURN * Math.rint(angle / TURN);
  }

  /** The same angle from 0 up to 2π. */
  public static double positive(double angle) {
    double turned = angle - TURN * Math.floor(angle / TURN);
    return turned >= TURN ? 0 : turned;
  }

  /** The member of a sample that lies in its middle, wherever on the circle the sample is. */
  public static double median(double[] angles) {
    double sin = 0;
    double cos = 0;
    for (double angle : angles) {
      sin += Math.sin(angle);
      cos += Math.cos(angle);
    }
    double mean = Math.atan2(sin, cos);
    double[] offsets = new double[angles.length];
    Arrays.setAll(offsets, i -> wrap(angles[i] - mean));
    Arrays.sort(offsets);
    return mean + offsets[offsets.length / 2];
  }
}
