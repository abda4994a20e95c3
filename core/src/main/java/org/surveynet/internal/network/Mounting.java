package org.surveynet.internal.network;

/**
 * How instrument and target stand over their marks.
 *
 * @param instrumentCentring like the target's, the error along each horizontal axis
 * @param heightCentring the error of each of the two heights
 */
public record Mounting(
    double instrumentHeight,
    double targetHeight,
    double instrumentCentring,
    double targetCentring,
    double heightCentring) {
  /** Both exactly on their marks. */
  public static final Mounting EXACT = new Mounting(0, 0, 0, 0, 0);

  public Mounting withHeights(double instrument, double target) {
    return instrument == instrumentHeight && target == targetHeight
        ? this
        : new Mounting(instrument, target, instrumentCentring, targetCentring, heightCentring);
  }

  public Mounting withoutErrors() {
    return EXACT.withHeights(instrumentHeight, targetHeight);
  }

  public boolean hasErrors() {
    return instrumentCentring + targetCentring + heightCentring > 0;
  }

  /** Of the step from instrument to target, along a horizontal axis. */
  double centringVariance() {
    return instrumentCentring * instrumentCentring + targetCentring * targetCentring;
  }

  /** Of that step's height. */
  double heightVariance() {
    return 2 * heightCentring * heightCentring;
  }

  /** What the two heights add to the height difference of the marks. */
  public double rise() {
    return targetHeight - instrumentHeight;
  }
}
