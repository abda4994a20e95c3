package org.surveynet.internal.cells;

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
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Refusal;
import org.surveynet.internal.weights.Deviation;

/** The values of one field, read as people write them. An empty cell gives null or NaN. */
public final class Cells {
  private final Layer layer;
  private final String field;
  private final @Nullable Column column;
  private final boolean names;
  private final Map<String, String> keywords = new HashMap<>();
  private @Nullable Numerals numerals;

  Cells(Layer layer, String field, @Nullable Column column) {
    this.layer = layer;
    this.field = field;
    this.column = column;
    names = Vocabulary.NAME_FIELDS.contains(field);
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
    return cell(row) instanceof Number;
  }

  /** Without the blanks and invisible marks around it. */
  public @Nullable String text(int row) {
    String text = column == null ? "" : trim(column.string(row));
    return text.isEmpty() ? null : text;
  }

  private @Nullable Object cell(int row) {
    return column == null ? null : column.get(row);
  }

  /**
   * The text of a cell that has been fetched. Only one that holds no text is spelt by its column.
   */
  private @Nullable String text(int row, @Nullable Object cell) {
    if (cell instanceof String raw) {
      String text = trim(raw);
      return text.isEmpty() ? null : text;
    }
    return cell == null ? null : text(row);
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
      throw empty(row);
    }
    if (names ? isDate(text) : DateText.isMarked(text)) {
      throw date(row, text);
    }
    return text;
  }

  private boolean isDate(String name) {
    return DateText.replacesName(name)
        || (column != null
            && (column.type() == Column.Type.DATE || column.type() == Column.Type.DATETIME));
  }

  private Refusal date(int row, String text) {
    return error(
        Problem.BAD_VALUE,
        row,
        Message.of(
            names ? "cell.name_is_date" : "cell.value_is_date", heading(), DateText.shown(text)));
  }

  /** For a cell that must have a value. */
  public Refusal empty(int row) {
    return error(Problem.BAD_VALUE, row, Message.of("cell.empty", heading()));
  }

  public double number(int row) {
    if (column == null) {
      return Double.NaN;
    }
    double stored = column.type() == Column.Type.REAL ? column.number(row) : Double.NaN;
    if (Double.isFinite(stored)) {
      return stored;
    }
    Object cell = column.get(row);
    if (cell instanceof Number number && Double.isFinite(number.doubleValue())) {
      return number.doubleValue();
    }
    String text = text(row, cell);
    if (text == null) {
      return Double.NaN;
    }
    double value = Numerals.isPlain(text) ? Double.parseDouble(text) : numerals(column).parse(text);
    if (!(Math.abs(value) < 1e12)) {
      throw unreadable(row, Numerals.isAmbiguous(text) ? "cell.ambiguous_mark" : "cell.not_number");
    }
    return value;
  }

  /** Made at the first cell that needs it, since it looks at the whole column. */
  private Numerals numerals(Column of) {
    if (numerals == null) {
      numerals = Numerals.of(layer, of);
    }
    return numerals;
  }

  /** The number in another unit, without the noise of the multiplication. */
  double scaled(int row, double factor) {
    return Math.rint(number(row) * factor * 1e8) / 1e8;
  }

  /** A standard deviation with the unit of its heading, unless it has its own. */
  @Nullable String deviationText(int row, Unit unit) {
    String text = text(row);
    return text != null && AngleUnit.isBare(text.replace(',', '.')) ? text + unit.symbol() : text;
  }

  /** A number above zero. */
  public double positive(int row) {
    double value = number(row);
    if (value <= 0) {
      throw unreadable(row, "cell.not_positive");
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
          AngleUnit.isBare(text)
              ? Message.of("cell.not_angle_in_unit", heading(), text, unit.label())
              : Message.of("cell.not_angle", heading(), requiredText(row)));
    }
    return angle;
  }

  /** A stored number is cut to the digits that a person typed, for packed angles' sake. */
  public @Nullable String angleText(int row) {
    Object cell = cell(row);
    if (cell instanceof Double number && Double.isFinite(number)) {
      return BigDecimal.valueOf(number).round(new MathContext(15)).toPlainString();
    }
    String text = text(row, cell);
    if (text == null || AngleUnit.isBare(text)) {
      return text;
    }
    String tidy = DateText.withoutHalfDay(Numerals.narrow(text).replace(',', '.'));
    return Numerals.EXPONENT.matcher(tidy).matches()
        ? Decimals.plain(Double.parseDouble(tidy))
        : tidy;
  }

  /**
   * A standard deviation: arcseconds or millimetres unless it has a unit. Null for an empty cell.
   */
  public @Nullable Deviation deviation(int row, boolean angular) {
    String text = text(row);
    if (text == null) {
      return null;
    }
    Deviation sd = angular ? Deviation.of(DeviationText.angle(text)) : DeviationText.length(text);
    if (!sd.isPositive()) {
      throw error(
          Problem.BAD_VALUE,
          row,
          Message.of(angular ? "cell.not_angle_sd" : "cell.not_length_sd", heading(), text));
    }
    return sd;
  }

  /** The meaning of a keyword in a vocabulary; null for an empty cell. */
  public @Nullable String keyword(int row, Map<String, String> vocabulary) {
    String text = text(row);
    return text == null ? null : meaning(text, vocabulary);
  }

  private String meaning(String text, Map<String, String> vocabulary) {
    return keywords.computeIfAbsent(
        text, t -> vocabulary.getOrDefault(Vocabulary.plain(t), Vocabulary.plain(t)));
  }

  /** The kind of observation or reading that the cell names, in our own word if we know it. */
  public String kind(int row) {
    return meaning(requiredText(row), Vocabulary.KIND_WORDS);
  }

  public boolean truth(int row, boolean ifEmpty) {
    String word = keyword(row, Vocabulary.TRUTH_WORDS);
    if (word != null && !word.equals("true") && !word.equals("false")) {
      throw unreadable(row, "cell.not_truth");
    }
    return word == null ? ifEmpty : word.equals("true");
  }

  /** 1 or 2; 0 for an empty cell. */
  public int face(int row) {
    return switch (Objects.requireNonNullElse(text(row), "").toLowerCase(Locale.ROOT)) {
      case "" -> Faces.UNKNOWN;
      case "1", "1.0", "1,0", "i", "l", "left", "fl", "f1", "左", "盘左", "正镜" -> 1;
      case "2", "2.0", "2,0", "ii", "r", "right", "fr", "f2", "右", "盘右", "倒镜" -> 2;
      default -> throw unreadable(row, "cell.not_face");
    };
  }

  /** The key's text takes the heading and the cell's text. */
  private Refusal unreadable(int row, String key) {
    return error(Problem.BAD_VALUE, row, Message.of(key, heading(), requiredText(row)));
  }

  /**
   * A whole sentence, which names the field by its {@link #heading}, with the row's place in front.
   */
  public Refusal error(Problem problem, int row, Message sentence) {
    return Refusal.of(problem, "at", layer.where(row), sentence);
  }
}
