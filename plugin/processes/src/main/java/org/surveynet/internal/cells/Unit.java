package org.surveynet.internal.cells;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** A unit as a heading names it. */
enum Unit {
  NONE(Double.NaN, ""),
  METRE(1, "m metre metres meter meters 米"),
  CENTIMETRE(0.01, "cm 厘米"),
  MILLIMETRE(0.001, "mm 毫米"),
  KILOMETRE(1000, "km 公里 千米"),
  FOOT(0.3048, "ft feet foot ift 英尺"),
  US_FOOT(1200.0 / 3937, "usft"),
  DEGREE(Double.NaN, "° deg degree degrees dd 度"),
  PACKED(Double.NaN, "dms"),
  GON(Double.NaN, "gon gons g grads"),
  /** Gon in English and degrees in German. */
  GRAD(Double.NaN, "grad"),
  MIL(Double.NaN, "mil mils"),
  RADIAN(Double.NaN, "rad"),
  MINUTE(Double.NaN, "' min minute minutes minuten 分"),
  SECOND(Double.NaN, "\" sec secs second seconds arcsec sek sekunden 秒"),
  CC(Double.NaN, "cc"),
  MILLIGON(Double.NaN, "mgon");

  private static final Map<String, Unit> BY_WORD = new HashMap<>();

  static {
    for (Unit unit : values()) {
      Arrays.stream(unit.words.split(" ", -1)).forEach(word -> BY_WORD.put(word, unit));
    }
  }

  private final double metres;
  private final String words;

  Unit(double metres, String words) {
    this.metres = metres;
    this.words = words;
  }

  static Unit named(String word) {
    return BY_WORD.getOrDefault(word, NONE);
  }

  String symbol() {
    return words.split(" ", -1)[0];
  }

  boolean isLength() {
    return !Double.isNaN(metres);
  }

  boolean isFoot() {
    return this == FOOT || this == US_FOOT;
  }

  /** Whether whole angles are written in it, and not only their errors. */
  boolean isAngle() {
    return compareTo(DEGREE) >= 0 && compareTo(RADIAN) <= 0;
  }

  /** The factor to a unit of so many metres. A plain foot is whichever foot the job has. */
  double per(double unit) {
    boolean sameFoot = this == FOOT && Math.abs(unit - metres) < 1e-5;
    return !isLength() || sameFoot || Math.abs(unit / metres - 1) < 1e-12 ? 1 : metres / unit;
  }
}
