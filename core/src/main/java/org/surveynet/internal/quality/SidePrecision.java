package org.surveynet.internal.quality;

/** A side with the relative error ellipse of its ends. */
public record SidePrecision(double length, double azimuth, Ellipse relative) {
  public double sdLength() {
    return relative.along(azimuth);
  }

  public double sdAzimuth() {
    return relative.along(azimuth + Math.PI / 2) / length;
  }

  /** The N of 1:N; NaN where the datum holds the length, so that it has no error to speak of. */
  public double ratio() {
    return sdLength() > 1e-10 * length ? length / sdLength() : Double.NaN;
  }
}
