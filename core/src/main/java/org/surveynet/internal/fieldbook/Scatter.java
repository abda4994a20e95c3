package org.surveynet.internal.fieldbook;

/**
 * The errors that readings show by their differences; NaN where there are too few.
 *
 * @param sdOfOne of a reading of unit weight, or of a direction in one round
 */
public record Scatter(double sdOfOne, double sdOfMean, double averageError) {
  /** Half of all normal errors are smaller. */
  public double probableError() {
    return 0.6745 * sdOfOne;
  }

  public double limitError() {
    return 2 * sdOfOne;
  }

  Scatter times(double factor) {
    return new Scatter(factor * sdOfOne, factor * sdOfMean, factor * averageError);
  }
}
