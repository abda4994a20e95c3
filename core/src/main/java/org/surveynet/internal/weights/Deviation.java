package org.surveynet.internal.weights;

/** A standard deviation: a constant in metres or radians, and a share of the length. */
public record Deviation(double constant, double share) {
  /** How the two parts add. */
  public enum Sum {
    LINEAR,
    /** As the root of the sum of their squares. */
    RSS
  }

  public static Deviation of(double constant) {
    return new Deviation(constant, 0);
  }

  public double at(double length, Sum sum) {
    return share == 0
        ? constant
        : sum == Sum.RSS ? Math.hypot(constant, share * length) : constant + share * length;
  }

  public boolean isPositive() {
    return constant >= 0 && share >= 0 && constant + share > 0;
  }
}
