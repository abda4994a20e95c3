package org.surveynet.internal.instrument;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.surveynet.internal.records.RecordedValue;
import org.surveynet.internal.records.SourceLine;
import org.surveynet.internal.text.AngleUnit;

/**
 * One line of M5: an address, a typed text of 27 characters, and three blocks of type, value and
 * unit (Trimble M3 User Guide, appendix B.8).
 */
final class M5Record {
  static final String FRAME = "For[ _]M5 ?\\| ?Adr";

  private static final Pattern LINE =
      Pattern.compile(
          FRAME + "[ \\d]*\\|([^|]{2}[^|]?) ?([^|]*)\\|([^|]*\\|[^|]*\\|[^|]*)\\|([^|]*)");
  private static final Pattern BLOCK = Pattern.compile("(\\S{1,2})\\s+([-+]?[\\d.]+)\\s*(\\D*)");
  private static final Map<String, Double> METRES =
      Map.of("m", 1.0, "mm", 1e-3, "ft", 0.3048, "in", 0.0254, "inch", 0.0254);

  private record Value(String digits, String unit) {}

  final SourceLine line;

  /** PI1 for a point, TI for a text; KD1 and TO in a level. */
  final String type;

  /** With its blanks, since its parts are told by their columns. */
  final String text;

  /** Whether the instrument has marked the line as faulty. */
  final boolean faulty;

  private final Map<String, Value> values = new LinkedHashMap<>();
  private final List<String> damaged = new ArrayList<>();

  M5Record(String whole, SourceLine line) {
    this.line = line;
    Matcher parts = LINE.matcher(whole);
    if (!parts.matches()) {
      throw line.error("m5.bad_line");
    }
    type = parts.group(1).strip();
    text = parts.group(2);
    faulty = parts.group(4).strip().equals("e");
    for (String block : parts.group(3).split("\\|", -1)) {
      Matcher m = BLOCK.matcher(block.strip());
      if (m.matches()) {
        values.putIfAbsent(m.group(1), new Value(m.group(2), m.group(3).toLowerCase(Locale.ROOT)));
      } else if (!block.isBlank() && !block.strip().matches("(0[1-4]|K[AB]) .*|\\S{1,2}")) {
        damaged.add(block.strip());
      }
    }
  }

  static boolean isComment(String line) {
    return line.isEmpty() || line.startsWith("!") || line.equals("END");
  }

  boolean isText() {
    return type.startsWith("T");
  }

  boolean isDiscarded() {
    return text.contains("#####");
  }

  boolean inFeet() {
    return values.values().stream().anyMatch(value -> value.unit().equals("ft"));
  }

  /** The types of its values. */
  Set<String> types() {
    return values.keySet();
  }

  /** Whether it has a value of any of these types. */
  boolean has(String... types) {
    return Arrays.stream(types).anyMatch(values::containsKey);
  }

  /** The text in these columns, counted from 0. */
  String columns(int from, int width) {
    int start = Math.min(Math.max(from, 0), text.length());
    return text.substring(start, Math.min(start + width, text.length())).strip();
  }

  void requireWhole() {
    if (!damaged.isEmpty()) {
      throw line.error("m5.bad_block", damaged.get(0));
    }
    if (faulty) {
      throw line.error("m5.faulty");
    }
  }

  private Optional<Value> value(String... types) {
    return Arrays.stream(types).map(values::get).filter(Objects::nonNull).findFirst();
  }

  /** NaN if it is missing. */
  double number(String type) {
    return value(type).map(value -> line.decimal(value.digits())).orElse(Double.NaN);
  }

  /** Metres, of the first of these types that it has; else NaN. */
  double length(String... types) {
    return value(types).map(v -> line.decimal(v.digits()) * metres(v)).orElse(Double.NaN);
  }

  /** The metres of the last digit of a length that it has. */
  double step(String... types) {
    Value value = value(types).orElseThrow();
    int point = value.digits().indexOf('.');
    return metres(value) * (point < 0 ? 1 : Math.pow(10, point + 1.0 - value.digits().length()));
  }

  private double metres(Value value) {
    Double factor = METRES.get(value.unit());
    if (factor == null) {
      throw line.error("m5.bad_unit", value.unit());
    }
    return factor;
  }

  RecordedValue angle(String... types) {
    return value(types).map(this::angle).orElse(RecordedValue.NONE);
  }

  private RecordedValue angle(Value value) {
    return switch (value.unit()) {
      case "gon", "grd", "grad" -> line.angle(value.digits(), AngleUnit.GON);
      case "deg" -> line.angle(value.digits() + "°", AngleUnit.DEG);
      case "dms" -> line.angle(value.digits(), AngleUnit.DMS);
      case "mil" ->
          RecordedValue.angle(
              line.angle(value.digits() + "mil", AngleUnit.DEG).amount(), AngleUnit.DMS);
      case "%" -> RecordedValue.angle(Math.atan(line.decimal(value.digits()) / 100), AngleUnit.DMS);
      default -> throw line.error("m5.bad_unit", value.unit());
    };
  }
}
