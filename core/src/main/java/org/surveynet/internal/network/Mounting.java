package org.surveynet.internal.network;

/** How instrument and target stand over their marks: heights, and centring errors per axis. */
public record Mounting(
    double instrumentHeight,
    double targetHeight,
    double instrumentCentring,
    double targetCentring) {
  /** Both exactly on their marks. */
  public static final Mounting EXACT = new Mounting(0, 0, 0, 0);

  double centringVariance() {
    return instrumentCentring * instrumentCentring + targetCentring * targetCentring;
  }

  /** What the two heights add to the height difference of the marks. */
  public double rise() {
    return targetHeight - instrumentHeight;
  }
}
