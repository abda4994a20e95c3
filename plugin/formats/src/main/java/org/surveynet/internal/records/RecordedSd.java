package org.surveynet.internal.records;

import org.surveynet.internal.text.Decimals;

/** A standard deviation in the unit that the file uses, spelt as the layer's field sd holds it. */
public final class RecordedSd {
  /** The layer shows the unit unless it is the usual one. */
  public enum Unit {
    MILLIMETRE(""),
    ARCSECOND(""),
    CC("cc"),
    MILLIGON("mgon");

    private final String sign;

    Unit(String sign) {
      this.sign = sign;
    }
  }

  private final String spelling;

  private RecordedSd(String spelling) {
    this.spelling = spelling;
  }

  public static RecordedSd of(double amount, Unit unit) {
    return new RecordedSd(Decimals.plain(amount) + unit.sign);
  }

  /** For one that was converted, and so has more digits than were recorded. */
  public static RecordedSd ofMetres(double metres) {
    return new RecordedSd(Decimals.fixed(1000 * metres, 6));
  }

  /** A constant part, and one that grows with the distance. */
  public static RecordedSd ofDistance(double millimetres, double ppm) {
    return new RecordedSd(Decimals.plain(millimetres) + "mm+" + Decimals.plain(ppm) + "ppm");
  }

  String spelling() {
    return spelling;
  }
}
