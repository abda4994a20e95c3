package org.surveynet.internal.network;

/**
 * The derivatives of one observation by the parameters of a {@link State}. Reusable scratch space.
 */
public final class Gradient {
  private final int[] parameter = new int[12];
  private final double[] derivative = new double[12];
  private int size;

  void clear() {
    size = 0;
  }

  /** Adds to the derivative by a parameter. */
  public void add(int index, double value) {
    for (int i = 0; i < size; i++) {
      if (parameter[i] == index) {
        derivative[i] += value;
        return;
      }
    }
    parameter[size] = index;
    derivative[size++] = value;
  }

  /** Adds the derivative by a coordinate difference, target minus station. */
  public void addDifference(int station, int target, int axis, double value) {
    add(Parameters.coordinate(target, axis), value);
    add(Parameters.coordinate(station, axis), -value);
  }

  void multiply(double factor) {
    for (int i = 0; i < size; i++) {
      derivative[i] *= factor;
    }
  }

  public int size() {
    return size;
  }

  public int parameter(int i) {
    return parameter[i];
  }

  public double derivative(int i) {
    return derivative[i];
  }
}
