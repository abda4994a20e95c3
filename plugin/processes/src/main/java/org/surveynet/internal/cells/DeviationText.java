package org.surveynet.internal.cells;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.text.AngleUnit;
import org.surveynet.internal.weights.Deviation;

/** Standard deviations as people write them. */
public final class DeviationText {
  private static final String NUMBER = "((?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d{1,2})?)";
  private static final Pattern LENGTH =
      Pattern.compile("(?:" + NUMBER + "(mm|cm|m|ft)?)?(?:(?:^|\\+)" + NUMBER + "ppm)?");
  private static final Pattern ANGLE =
      Pattern.compile(NUMBER + "(|\"|″|”|''|s|sec|秒|cc|mgon|gon|'|′)");
  private static final Deviation UNREADABLE = new Deviation(Double.NaN, 0);

  private DeviationText() {}

  private static String tidy(String text) {
    return Numerals.narrow(text)
        .toLowerCase(Locale.ROOT)
        .replace(',', '.')
        .replace(" ", "")
        .replace("±", "");
  }

  /** Millimetres, or with units such as "2mm+2ppm"; NaN if unreadable. */
  public static Deviation length(String text) {
    if (AngleUnit.isBare(text)) {
      return new Deviation(Double.parseDouble(text) / 1000, 0);
    }
    Matcher m = LENGTH.matcher(tidy(text));
    if (!m.matches()) {
      return UNREADABLE;
    }
    double unit =
        switch (Objects.requireNonNullElse(m.group(2), "mm")) {
          case "cm" -> 0.01;
          case "m" -> 1;
          case "ft" -> 0.3048;
          default -> 0.001;
        };
    return new Deviation(
        m.group(1) == null ? 0 : Double.parseDouble(m.group(1)) * unit,
        m.group(3) == null ? 0 : Double.parseDouble(m.group(3)) / 1e6);
  }

  /** Radians from arcseconds, or from a number with its unit such as "5cc"; NaN if unreadable. */
  public static double angle(String text) {
    if (AngleUnit.isBare(text)) {
      return Double.parseDouble(text) * Angles.ARCSECOND;
    }
    Matcher m = ANGLE.matcher(tidy(text));
    return !m.matches()
        ? Double.NaN
        : Double.parseDouble(m.group(1))
            * Angles.ARCSECOND
            * switch (m.group(2)) {
              case "cc" -> 0.324;
              case "mgon" -> 3.24;
              case "gon" -> 3240;
              case "'", "′" -> 60;
              default -> 1;
            };
  }
}
