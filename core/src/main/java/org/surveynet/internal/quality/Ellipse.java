package org.surveynet.internal.quality;

import org.surveynet.internal.geodesy.Angles;

/** A standard error ellipse: semi-axes in metres, and the major one's azimuth from 0 up to π. */
public record Ellipse(double a, double b, double azimuth) {

  /** From the variances of east and north and their covariance. */
  public static Ellipse of(double ee, double en, double nn) {
    double mean = (ee + nn) / 2;
    double half = Math.sqrt((nn - ee) * (nn - ee) / 4 + en * en);
    return new Ellipse(
        Math.sqrt(Math.max(0, mean + half)),
        Math.sqrt(Math.max(0, mean - half)),
        Angles.positive(Math.atan2(2 * en, nn - ee)) / 2);
  }

  /** The standard deviation along an azimuth. */
  public double along(double direction) {
    double cos = Math.cos(direction - azimuth);
    return Math.sqrt(b * b + (a * a - b * b) * cos * cos);
  }

  /** The standard deviation of position, √(a² + b²). */
  public double position() {
    return Math.sqrt(a * a + b * b);
  }

  /** The radius of the circle that holds 95 %, by Leenhouts' polynomial, good to 0.2 %. */
  public double radius95() {
    double c = a == 0 ? 0 : b / a;
    return a * (1.960790 + c * (0.004071 + c * (0.114276 + c * 0.371625)));
  }

  public Ellipse scaled(double factor) {
    return new Ellipse(a * factor, b * factor, azimuth);
  }
}
