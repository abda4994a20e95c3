package org.surveynet.internal.cli;

import java.util.Locale;

/** Writes M5 in its fixed columns. */
final class M5Writer {
  static final String NONE = " ".repeat(22);

  private final StringBuilder text = new StringBuilder();
  private int address;

  static String value(String type, double value, String unit) {
    return String.format(Locale.ROOT, "%-2s %14.5f %-4s", type, value, unit);
  }

  static String length(String type, double metres, String unit) {
    return value(type, unit.equals("ft") ? metres / 0.3048 : metres, unit);
  }

  static String angle(String type, double radians, String unit) {
    return value(
        type,
        switch (unit) {
          case "DMS" -> Math.signum(radians) * Polar.sexagesimal(Math.abs(radians)) / 1e5;
          case "gon" -> radians / Math.PI * 200;
          case "mil" -> radians / Math.PI * 3200;
          default -> Math.toDegrees(radians);
        },
        unit);
  }

  M5Writer line(String type, String information, String... values) {
    text.append(
        String.format(Locale.ROOT, "For M5|Adr %5d|%-3s %-27s|", ++address, type, information));
    for (int i = 0; i < 3; i++) {
      text.append(i < values.length ? values[i] : NONE).append('|');
    }
    text.append(" \r\n");
    return this;
  }

  /** Of a total station. */
  M5Writer point(String code, String name, String... values) {
    return line("PI1", String.format(Locale.ROOT, "%10s%-5s%12s", "", code, name), values);
  }

  /** Of a level. */
  M5Writer staff(String name, String code, String... values) {
    return line("KD1", String.format(Locale.ROOT, "%8s%-5s 10:15:201   1", name, code), values);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
