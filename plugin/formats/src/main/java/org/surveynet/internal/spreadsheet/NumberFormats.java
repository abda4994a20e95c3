package org.surveynet.internal.spreadsheet;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.cells.DateText;

/** Gives the cells of a workbook as they were typed, which their number formats tell. */
final class NumberFormats {
  private static final Pattern LITERALS =
      Pattern.compile("General|\"[^\"]*\"|\\[(?![hH])[^\\]]*\\]|\\\\.|AM/PM");
  private static final Pattern PACKED =
      Pattern.compile("[#0]+[-°º度 ]+00[-'′’分 ]+00(\\.0+)?['″”秒]*");
  private static final double SECONDS_A_DAY = 86400;

  /** A day before this one is 400 hours or fewer, and so an angle and no date. */
  private static final int FIRST_DAY = 17;

  private enum Shows {
    NUMBER,
    PADDED,
    /** Or a time. */
    DATE,
    /** 451234 as 45°12′34″. */
    ANGLE
  }

  private final Map<Integer, Shows> byId = new HashMap<>();

  /** Text, a number or null. */
  @Nullable Object value(@Nullable Cell cell) {
    Object value = cell == null ? null : cell.getValue();
    if (cell == null || !(value instanceof BigDecimal number)) {
      return value != null ? value.toString() : cell == null ? null : cell.getRawValue();
    }
    String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
    double stored = number.doubleValue();
    return switch (byId.computeIfAbsent(
        Objects.requireNonNullElse(cell.getDataFormatId(), 0), id -> shows(id, format))) {
      case NUMBER -> stored;
      case PADDED -> padded(number, bare(format).length());
      case DATE -> Math.abs(stored) < FIRST_DAY ? time(stored) : DateText.of(cell.asDate());
      case ANGLE -> unpacked(number);
    };
  }

  private static String bare(String format) {
    return LITERALS.matcher(format).replaceAll("");
  }

  /** The built-in numbers are those of ECMA-376, part 1, 18.8.30, with its East Asian ones. */
  private static Shows shows(int id, String format) {
    String bare = bare(format).toLowerCase(Locale.ROOT);
    if (bare.matches(".*[dmyhs].*")
        || (id >= 14 && id <= 22)
        || (id >= 27 && id <= 36)
        || (id >= 45 && id <= 47)
        || (id >= 50 && id <= 58)) {
      return Shows.DATE;
    }
    if (PACKED.matcher(format.replaceAll("[\"\\\\]", "")).matches()) {
      return Shows.ANGLE;
    }
    return bare.matches("00+") ? Shows.PADDED : Shows.NUMBER;
  }

  private static Object padded(BigDecimal number, int width) {
    String digits = number.stripTrailingZeros().toPlainString();
    return digits.matches("\\d+")
        ? "0".repeat(Math.max(0, width - digits.length())) + digits
        : (Object) number.doubleValue();
  }

  /** Hours run on beyond 24, as degrees do. */
  private static String time(double days) {
    BigDecimal seconds =
        BigDecimal.valueOf(Math.abs(days) * SECONDS_A_DAY).setScale(5, RoundingMode.HALF_UP);
    return sexagesimal(days < 0, seconds, 60, ":");
  }

  private static String unpacked(BigDecimal number) {
    return sexagesimal(
        number.signum() < 0, number.abs().setScale(5, RoundingMode.HALF_UP), 100, "-");
  }

  private static String sexagesimal(boolean negative, BigDecimal seconds, int base, String mark) {
    long minutes = seconds.longValue() / base;
    BigDecimal rest = seconds.subtract(BigDecimal.valueOf(minutes * base));
    return (negative ? "-" : "")
        + minutes / base
        + mark
        + (minutes % base < 10 ? "0" : "")
        + minutes % base
        + mark
        + (rest.intValue() < 10 ? "0" : "")
        + rest.stripTrailingZeros().toPlainString();
  }
}
