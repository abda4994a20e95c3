package org.surveynet.internal.fieldbook;

import org.surveynet.internal.geodesy.Angles;

/** An angle that is added up on the circle several times before it is read. */
public final class Repetition {
  /** The standard deviations of one aim and of one reading of the circle; NaN if not known. */
  public record Errors(double aiming, double reading) {}

  private Repetition() {}

  /** The angle from the circle's total movement; the rough single angle settles the whole turns. */
  public static double angle(double total, int count, double rough) {
    return rough + Angles.wrap(total - count * rough) / count;
  }

  /** Its error after so many repetitions on both faces, from the errors of aiming and reading. */
  public static double sd(double aiming, double reading, int count) {
    return Math.sqrt((aiming * aiming + reading * reading / (2 * count)) / count);
  }
}
