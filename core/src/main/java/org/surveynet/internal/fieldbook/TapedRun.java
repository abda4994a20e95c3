package org.surveynet.internal.fieldbook;

import java.util.List;
import org.surveynet.internal.geodesy.Earth;

/** One run of a taped baseline: its measured length and three corrections, in metres. */
public record TapedRun(
    double measured, double temperature, double slope, double seaLevel, int bays) {

  /**
   * One tape length, or the remainder.
   *
   * @param length the nominal length plus the front reading minus the rear one
   * @param temperature NaN for no correction
   */
  public record Bay(double length, double temperature, double rise) {}

  /** The tape has its nominal length at the standard temperature. */
  public static TapedRun of(
      List<Bay> bays, double expansion, double standardTemperature, double meanHeight) {
    double measured = bays.stream().mapToDouble(Bay::length).sum();
    return new TapedRun(
        measured,
        bays.stream()
            .filter(b -> !Double.isNaN(b.temperature()))
            .mapToDouble(b -> expansion * (b.temperature() - standardTemperature) * b.length())
            .sum(),
        bays.stream()
            .mapToDouble(b -> Math.sqrt(b.length() * b.length() - b.rise() * b.rise()) - b.length())
            .sum(),
        -meanHeight * measured / Earth.RADIUS,
        bays.size());
  }

  public double length() {
    return measured + temperature + slope + seaLevel;
  }

  /** How far the runs out and back may differ: 10 mm times the root of the number of bays. */
  public double limit() {
    return 0.010 * Math.sqrt(bays);
  }
}
