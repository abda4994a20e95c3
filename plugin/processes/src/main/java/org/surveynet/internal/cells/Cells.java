package org.surveynet.internal.cells;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.fieldbook.Faces;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.AngleUnit;
import org.surveynet.internal.text.Decimals;
import org.surveynet.internal.text.Refusal;

/** The values of one field, read as people write them. An empty cell gives null or NaN. */
public final class Cells {
  private final Layer layer;
  private final String field;
  private final @Nullable Column column;
  private final Map<String, String> keywords = new HashMap<>();
  private @Nullable Numerals numerals;

  Cells(Layer layer, String field, @Nullable Column column) {
    this.layer = layer;
    this.field = field;
    this.column = column;
  }

  public boolean exist() {
    return column != null;
  }

  /** The heading as the user wrote it. */
  public String heading() {
    return column == null ? field : column.name();
  }

  /** The column as it is, under another name; empty if the field is missing. */
  public Stream<Column> as(String name) {
    return column == null ? Stream.empty() : Stream.of(column.named(name));
  }

  /** Whether the cell is stored as a number, which has no leading zeros to lose. */
  public boolean isNumeric(int row) {
    return column != null && column.get(row) instanceof Number;
  }

  /** Without the blanks and invisible marks around it. */
  public @Nullable String text(int row) {
    String text = column == null ? "" : trim(column.string(row));
    return text.isEmpty() ? null : text;
  }

  /** Takes off blanks and invisible marks at both ends. */
  public static String trim(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isBlank(text.charAt(from))) {
      from++;
    }
    while (to > from && isBlank(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  private static boolean isBlank(char c) {
    return c <= ' '
        || (c >= 0xA0 && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
  }

  public String requiredText(int row) {
    String text = text(row);
    if (text == null) {
      throw error(Problem.BAD_VALUE, row, "is empty. Fill it in, or remove the row.");
    }
    return text;
  }

  public double number(int row) {
    if (column == null) {
      return Double.NaN;
    }
    if (column.get(row) instanceof Number number && Double.isFinite(number.doubleValue())) {
      return number.doubleValue();
    }
    String text = text(row);
    if (text == null) {
      return Double.NaN;
    }
    if (numerals == null) {
      numerals = new Numerals(layer, column);
    }
    double value = numerals.parse(text);
    if (!(Math.abs(value) < 1e12)) {
      throw error(
          Problem.BAD_VALUE,
          row,
          "is '"
              + text
              + "', "
              + (Numerals.isAmbiguous(text)
                  ? "where the mark may be decimal or stand between thousands. Write it with a"
                      + " decimal point and no other mark."
                  : "which is not a usable number. Correct it."));
    }
    return value;
  }

  /** A number above zero. */
  public double positive(int row) {
    double value = number(row);
    if (value <= 0) {
      throw error(Problem.BAD_VALUE, row, "is " + text(row) + ", but must be above zero.");
    }
    return value;
  }

  /** Radians. */
  public double angle(int row, AngleUnit unit) {
    String text = angleText(row);
    double angle = text == null ? Double.NaN : unit.parse(text);
    if (text != null && !(Math.abs(angle) <= 100 * Angles.TURN)) {
      throw error(
          Problem.BAD_VALUE,
          row,
          "is '"
              + text
              + "', which is not an angle"
              + (AngleUnit.isBare(text)
                  ? " in the unit " + unit.label() + ". Check --angle-unit."
                  : ". Write it like 45-12-34.5, with minutes and seconds below 60."));
    }
    return angle;
  }

  /** A stored number is cut to the digits that a person typed, for packed angles' sake. */
  public @Nullable String angleText(int row) {
    if (column != null && column.get(row) instanceof Double number && Double.isFinite(number)) {
      return BigDecimal.valueOf(number).round(new MathContext(15)).toPlainString();
    }
    String text = text(row);
    if (text == null || AngleUnit.isBare(text)) {
      return text;
    }
    String tidy = Numerals.narrow(text).replace(',', '.');
    return Numerals.EXPONENT.matcher(tidy).matches()
        ? Decimals.plain(Double.parseDouble(tidy))
        : tidy;
  }

  /** A standard deviation in radians or metres: arcseconds or millimetres unless it has a unit. */
  public double deviation(int row, boolean angular, double length) {
    String text = text(row);
    if (text == null) {
      return Double.NaN;
    }
    double sd = angular ? Deviation.angle(text) : Deviation.length(text).at(length);
    if (!(sd > 0)) {
      throw error(
          Problem.BAD_VALUE,
          row,
          "is '"
              + text
              + "', but a standard deviation must be above zero, in "
              + (angular ? "arcseconds or like 5cc" : "millimetres or like 2mm+2ppm")
              + ".");
    }
    return sd;
  }

  /** The meaning of a keyword in a vocabulary; null for an empty cell. */
  public @Nullable String keyword(int row, Map<String, String> vocabulary) {
    String text = text(row);
    return text == null
        ? null
        : keywords.computeIfAbsent(
            text, t -> vocabulary.getOrDefault(Vocabulary.plain(t), Vocabulary.plain(t)));
  }

  /** The kind of observation or reading that the cell names, in our own word if we know it. */
  public String kind(int row) {
    requiredText(row);
    return requireNonNull(keyword(row, Vocabulary.KIND_WORDS));
  }

  public boolean truth(int row, boolean ifEmpty) {
    String word = keyword(row, Vocabulary.TRUTH_WORDS);
    if (word != null && !word.equals("true") && !word.equals("false")) {
      throw error(Problem.BAD_VALUE, row, "is '" + text(row) + "'. Write true or false.");
    }
    return word == null ? ifEmpty : word.equals("true");
  }

  /** 1 or 2; 0 for an empty cell. */
  public int face(int row) {
    return switch (Objects.requireNonNullElse(text(row), "").toLowerCase(Locale.ROOT)) {
      case "" -> Faces.UNKNOWN;
      case "1", "i", "l", "left", "fl", "f1", "左", "盘左" -> 1;
      case "2", "ii", "r", "right", "fr", "f2", "右", "盘右" -> 2;
      default -> throw error(Problem.BAD_VALUE, row, "is '" + text(row) + "'. Write 1 or 2.");
    };
  }

  /** The message follows the field's name. */
  public Refusal error(Problem problem, int row, String message) {
    return new Refusal(problem, layer.where(row) + ": " + heading() + " " + message);
  }
}
