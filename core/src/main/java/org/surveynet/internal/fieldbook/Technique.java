package org.surveynet.internal.fieldbook;

/** How a reading was taken, where its value is not yet that of the quantity. */
public sealed interface Technique {
  /** The value is that of the quantity. */
  Technique DIRECT = new Direct();

  /** See {@link #DIRECT}. */
  record Direct() implements Technique {}

  /**
   * The value is the circle's movement after an angle was added up on it several times.
   *
   * @param rough the single angle, which settles the whole turns; or NaN
   */
  record Repeated(int count, double rough) implements Technique {}

  /**
   * The value is the nominal length of one bay of a taped baseline.
   *
   * @param front the scale reading at the front end, which adds to the length
   * @param rear the scale reading at the rear end
   * @param temperature NaN for no correction
   */
  record Taped(double front, double rear, double temperature, double rise) implements Technique {}
}
