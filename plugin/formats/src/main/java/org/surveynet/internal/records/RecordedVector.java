package org.surveynet.internal.records;

import java.util.Arrays;

/** The components of a vector in metres, with their covariances in square millimetres. */
public final class RecordedVector {
  private final double[] components;
  private final double[] covariances = new double[9];

  public RecordedVector(double x, double y, double z) {
    components = new double[] {x, y, z};
    Arrays.fill(covariances, Double.NaN);
  }

  double component(int axis) {
    return components[axis];
  }

  /** NaN if it is not given. */
  public double covariance(int axis, int other) {
    return covariances[3 * axis + other];
  }

  public void setCovariance(int axis, int other, double value) {
    covariances[3 * axis + other] = value;
    covariances[3 * other + axis] = value;
  }
}
