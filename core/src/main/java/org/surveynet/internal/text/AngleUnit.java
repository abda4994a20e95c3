package org.surveynet.internal.text;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.surveynet.internal.geodesy.Angles;

/** What a bare number means as an angle, and how angles are shown to its user. */
public enum AngleUnit {
  /** Decimal degrees. */
  DEG,
  /** Packed D.MMSS: 20.2 is 20°20′. */
  DMS,
  /** 400 to the circle. */
  GON;

  private static final String NUMBER = "(\\d+(?:\\.\\d*)?|\\.\\d+)";
  private static final Pattern WITH_UNIT = Pattern.compile(NUMBER + " ?(gon|grad|g|deg|rad|mil)");
  private static final Pattern SEXAGESIMAL =
      Pattern.compile(
          NUMBER
              + "(?: ?[-:°d度] ?| )(?:"
              + NUMBER
              + "(?: ?[-:'m分] ?| |$)(?:"
              + NUMBER
              + " ?(?:\"|''|s|秒)?)?)?");
  private static final Pattern BEARING = Pattern.compile("([ns]) ?(.+?) ?([ew])");

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether the text is a plain decimal number, whose meaning depends on the unit. */
  public static boolean isBare(String text) {
    int digits = 0;
    int points = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        digits++;
      } else if (c == '.') {
        points++;
      } else if (i > 0 || (c != '-' && c != '+')) {
        return false;
      }
    }
    return digits > 0 && points <= 1;
  }

  /**
   * Reads a bare number in this unit, a number with its own unit, degrees with minutes and seconds
   * in any usual spelling, or a quadrant bearing.
   *
   * @return radians, or NaN if the text is no angle
   */
  public double parse(String text) {
    if (isBare(text)) {
      return this == DMS
          ? packed(text)
          : Double.parseDouble(text) * (this == GON ? Math.PI / 200 : Math.PI / 180);
    }
    if (text.endsWith("gon") && isBare(text.substring(0, text.length() - 3))) {
      return GON.parse(text.substring(0, text.length() - 3));
    }
    String tidy = tidy(text);
    Matcher bearing = BEARING.matcher(tidy);
    if (bearing.matches()) {
      double angle = unsigned(bearing.group(2));
      double turned = bearing.group(1).equals("n") ? angle : Math.PI - angle;
      return angle > Math.PI / 2 + 1e-12
          ? Double.NaN
          : Angles.positive(bearing.group(3).equals("e") ? turned : -turned);
    }
    boolean signed = tidy.startsWith("-") || tidy.startsWith("+");
    return (tidy.startsWith("-") ? -1 : 1) * unsigned(signed ? tidy.substring(1).strip() : tidy);
  }

  /** In lower case, with one spelling of each mark and single blanks. */
  private static String tidy(String text) {
    StringBuilder tidy = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = Character.toLowerCase(text.charAt(i));
      int mark = "′’‘´`″”“º˚−\t".indexOf(c);
      char plain = mark < 0 ? c : "'''''\"\"\"°°- ".charAt(mark);
      if (plain != ' ' || (tidy.length() > 0 && tidy.charAt(tidy.length() - 1) != ' ')) {
        tidy.append(plain);
      }
    }
    return tidy.toString().strip();
  }

  private double unsigned(String text) {
    if (isBare(text) && text.charAt(0) != '-' && text.charAt(0) != '+') {
      return parse(text);
    }
    Matcher unit = WITH_UNIT.matcher(text);
    if (unit.matches()) {
      return Double.parseDouble(unit.group(1))
          * switch (unit.group(2)) {
            case "deg" -> Math.PI / 180;
            case "rad" -> 1;
            case "mil" -> Math.PI / 3200;
            default -> Math.PI / 200;
          };
    }
    Matcher parts = SEXAGESIMAL.matcher(text);
    if (!parts.matches() || text.endsWith("-") || text.endsWith(":")) {
      return Double.NaN;
    }
    String minutes = parts.group(2);
    String seconds = parts.group(3);
    if ((minutes != null && parts.group(1).contains("."))
        || (seconds != null && minutes.contains("."))) {
      return Double.NaN;
    }
    return sexagesimal(
        parts.group(1), minutes == null ? "0" : minutes, seconds == null ? "0" : seconds);
  }

  private static double packed(String text) {
    String digits = text.replaceFirst("^[-+]", "");
    int point = digits.indexOf('.');
    String fraction = (point < 0 ? "" : digits.substring(point + 1)) + "00000";
    return (text.startsWith("-") ? -1 : 1)
        * sexagesimal(
            "0" + (point < 0 ? digits : digits.substring(0, point)),
            fraction.substring(0, 2),
            fraction.substring(2, 4) + "." + fraction.substring(4));
  }

  private static double sexagesimal(String degrees, String minutes, String seconds) {
    double m = Double.parseDouble(minutes);
    double s = Double.parseDouble(seconds);
    return m >= 60 || s > 60
        ? Double.NaN
        : (Double.parseDouble(degrees) * 3600 + m * 60 + s) * Angles.ARCSECOND;
  }

  /** An angle for people and for {@link #parse}: gon with their unit, else 1°05'00.00". */
  public String format(double radians, int secondDecimals) {
    if (this == GON) {
      return Decimals.fixed(radians * 200 / Math.PI, secondDecimals + 4) + "gon";
    }
    long perSecond = Math.round(Math.pow(10, secondDecimals));
    long ticks = Math.round(Math.abs(radians) / Angles.ARCSECOND * perSecond);
    long minutes = ticks / (60 * perSecond);
    double seconds = (double) (ticks % (60 * perSecond)) / perSecond;
    return (radians < 0 && ticks > 0 ? "-" : "")
        + minutes / 60
        + "°"
        + (minutes % 60 < 10 ? "0" : "")
        + minutes % 60
        + "'"
        + (seconds < 10 ? "0" : "")
        + Decimals.fixed(seconds, secondDecimals)
        + "\"";
  }

  /** A small angle in this user's seconds: arcseconds, or cc for gon. */
  public double seconds(double radians) {
    return radians / Angles.ARCSECOND / (this == GON ? 0.324 : 1);
  }

  public String secondsSign() {
    return this == GON ? "cc" : "\"";
  }

  /** A small angle with its sign of unit. */
  public String formatSmall(double radians) {
    return Decimals.significant(seconds(radians), 2) + secondsSign();
  }
}
