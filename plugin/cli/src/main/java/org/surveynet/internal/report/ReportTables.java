package org.surveynet.internal.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.surveynet.internal.cells.Cells;
import org.surveynet.internal.cells.Fields;
import org.surveynet.internal.declare.Arguments;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.options.Inputs;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.AngleUnit;
import org.surveynet.internal.text.Decimals;

/**
 * The report's tables. A long one shows only its worst rows, so that the file stays quick to open.
 */
final class ReportTables {
  private static final int MOST_ROWS = 500;
  private static final int MOST_SHEET_ROWS = 5000;

  private record Shown(String heading, IntFunction<String> text) {}

  private final Map<String, Layer> layers;
  private final Map<String, String> summary;
  private final Messages messages;
  private final Html html;
  private final Arguments arguments;
  private final AngleUnit unit;
  private Layer layer = Layer.table("", 0, List.of());

  ReportTables(
      Map<String, Layer> layers, Map<String, String> summary, Messages messages, Html html) {
    this.layers = layers;
    this.summary = summary;
    this.messages = messages;
    this.html = html;
    arguments = Inputs.asInSummary(summary, Map.of());
    unit = Inputs.angleUnit(arguments);
  }

  void addAll() {
    table(
        "additions",
        () ->
            List.of(
                text("rank"),
                text("from_id"),
                text("to_id"),
                number("length", 1),
                number("gain", 1),
                number("margin", 1)),
        r -> 0);
    table(
        "closures",
        () ->
            List.of(
                word("kind"),
                text("route"),
                closure("misclosure"),
                closure("tolerance"),
                ratio("rel_n"),
                word("verdict"),
                text("suspect")),
        r -> -value("margin", r));
    table(
        "weak_angles",
        () -> List.of(text("backsight"), text("station"), text("target"), angle("angle")),
        r -> Math.abs(value("angle", r) - 75));
    sheet();
    table(
        "points",
        this::points,
        r -> layer.column("sd_pos").get(r) == null ? value("sd_h", r) : value("sd_pos", r));
    table(
        "sides",
        () ->
            List.of(
                text("from_id"),
                text("to_id"),
                number("length", 4),
                angle("azimuth"),
                number("sd_len", 1),
                seconds("sd_az"),
                ratio("rel_n"),
                ratio("rig_rel_n"),
                number("rel_a", 1),
                number("sd_dh", 1),
                word("verdict"),
                number("margin", 1)),
        r -> -value("rel_n", r));
    table("dropped", () -> List.of(text("from_id"), text("to_id"), number("length", 1)), r -> 0);
    table(
        "observations",
        this::observations,
        r -> layer.column("w").get(r) == null ? -value("redundancy", r) : Math.abs(value("w", r)));
  }

  private List<Shown> points() {
    int decimals = layer.crs().inDegrees() ? 9 : 4;
    return List.of(
        text("id"),
        word("role"),
        number("east", decimals),
        number("north", decimals),
        number("height", 4),
        number("sd_e", 1),
        number("sd_n", 1),
        number("sd_h", 1),
        number("sd_pos", 1),
        number("rig_sd_pos", 1),
        number("ell_a", 1),
        number("ell_b", 1),
        new Shown(
            "ell_az",
            r ->
                fixed(
                    value("ell_az", r) / (unit == AngleUnit.GON ? 0.9 : 1),
                    0,
                    unit == AngleUnit.GON ? "gon" : "°")),
        word("verdict"),
        word("flag"));
  }

  private List<Shown> observations() {
    Fields table = Fields.ofObservations(layer, arguments);
    Cells kinds = table.cells("kind");
    Cells values = table.cells("value");
    Column flag = layer.column("flag");
    IntPredicate angular =
        r ->
            kinds.text(r) != null
                && Set.of("direction", "angle", "azimuth", "zenith").contains(kinds.kind(r));
    Function<String, Shown> input =
        field -> {
          Cells cells = table.cells(field);
          return new Shown(field, r -> Objects.requireNonNullElse(cells.text(r), ""));
        };
    Function<String, Shown> small =
        field ->
            new Shown(
                field,
                r ->
                    angular.test(r)
                        ? inSeconds(value(field, r))
                        : fixed(value(field, r), 1, " mm"));
    return List.of(
        new Shown("kind", r -> kinds.text(r) == null ? "" : messages.word(kinds.kind(r))),
        input.apply("station"),
        input.apply("backsight"),
        input.apply("target"),
        new Shown(
            "value",
            r ->
                values.text(r) == null || flag.string(r).equals("disabled")
                    ? Objects.requireNonNullElse(values.text(r), "")
                    : angular.test(r)
                        ? unit.format(values.angle(r, unit), 2)
                        : fixed(values.number(r), 4, "")),
        small.apply(layer.has("sd_used") ? "sd_used" : "sd"),
        small.apply("sd_mean"),
        small.apply("residual"),
        number("redundancy", 2),
        number("w", 2),
        small.apply("mdb"),
        word("flag"));
  }

  private double value(String field, int row) {
    return layer.column(field).number(row);
  }

  private static String fixed(double value, int decimals, String sign) {
    return Double.isNaN(value) ? "" : Decimals.fixed(value, decimals) + sign;
  }

  private String inSeconds(double arcseconds) {
    return Double.isNaN(arcseconds) ? "" : unit.formatSmall(arcseconds * Angles.ARCSECOND);
  }

  private Shown text(String field) {
    return new Shown(field, layer.column(field)::string);
  }

  private Shown word(String field) {
    return new Shown(field, r -> messages.word(layer.column(field).string(r)));
  }

  private Shown number(String field, int decimals) {
    return new Shown(field, r -> fixed(value(field, r), decimals, ""));
  }

  private Shown seconds(String field) {
    return new Shown(field, r -> inSeconds(value(field, r)));
  }

  private Shown ratio(String field) {
    return new Shown(
        field, r -> Double.isNaN(value(field, r)) ? "" : Decimals.ratio(value(field, r)));
  }

  private Shown angle(String field) {
    return new Shown(
        field,
        r -> Double.isNaN(value(field, r)) ? "" : unit.format(Math.toRadians(value(field, r)), 1));
  }

  private Shown closure(String field) {
    Column units = layer.column("unit");
    return new Shown(
        field,
        r ->
            units.string(r).equals("arcsec")
                ? inSeconds(value(field, r))
                : fixed(value(field, r), 1, " " + units.string(r)));
  }

  /** Columns without any value are left out. */
  private void table(String name, Supplier<List<Shown>> columns, IntToDoubleFunction badness) {
    Layer found = layers.get(name);
    if (found == null || found.size() == 0) {
      return;
    }
    layer = found;
    int[] rows =
        layer.size() <= MOST_ROWS
            ? IntStream.range(0, layer.size()).toArray()
            : worst(layer.size(), MOST_ROWS, badness);
    List<Shown> filled =
        columns.get().stream()
            .filter(c -> Arrays.stream(rows).anyMatch(r -> !c.text().apply(r).isEmpty()))
            .toList();
    html.element("h2", messages.say("h." + name));
    if (rows.length < layer.size()) {
      html.element(
          "p class=\"note\"",
          messages.say("cut", String.valueOf(rows.length), Decimals.grouped(layer.size())));
    }
    if (name.equals("points") && summary.containsKey("variance")) {
      html.element(
          "p class=\"note\"",
          messages.say("precisions", messages.word(summary.getOrDefault("variance", ""))));
    }
    html.table(
        filled.stream().map(c -> messages.say("c." + c.heading())).toList(),
        Arrays.stream(rows)
            .mapToObj(r -> filled.stream().map(c -> c.text().apply(r)).toList())
            .toList(),
        k ->
            layer.column("verdict").string(rows[k]).equals("fail")
                || layer
                    .column("flag")
                    .string(rows[k])
                    .matches("suspect|rejected|undetermined|fail"));
  }

  /** The rows with the largest figure, largest first; NaN comes last. */
  static int[] worst(int size, int most, IntToDoubleFunction badness) {
    double[] figure =
        IntStream.range(0, size)
            .mapToDouble(badness)
            .map(b -> Double.isNaN(b) ? Double.NEGATIVE_INFINITY : b)
            .toArray();
    double least =
        Arrays.stream(figure).sorted().skip(Math.max(0, size - most)).findFirst().orElse(0);
    return IntStream.concat(
            IntStream.range(0, size).filter(r -> figure[r] > least),
            IntStream.range(0, size).filter(r -> figure[r] == least))
        .limit(most)
        .boxed()
        .sorted(Comparator.comparingDouble(r -> -figure[r]))
        .mapToInt(r -> r)
        .toArray();
  }

  private void sheet() {
    Layer sheet = layers.get("sheet");
    if (sheet == null) {
      return;
    }
    html.element("h2", messages.say("h.sheet"));
    int[] starts =
        IntStream.rangeClosed(0, sheet.size())
            .filter(r -> r == sheet.size() || sheet.column("line").number(r) == 0)
            .toArray();
    for (int s = 0; s + 1 < starts.length; s++) {
      int head = starts[s];
      int end = Math.min(starts[s + 1], head + 1 + MOST_SHEET_ROWS);
      List<Column> columns =
          sheet.columns().stream()
              .skip(2)
              .filter(c -> IntStream.range(head + 1, end).anyMatch(r -> !c.string(r).matches("-?")))
              .toList();
      html.element("h3", messages.word(sheet.column("section").string(head)));
      if (end < starts[s + 1]) {
        html.element(
            "p class=\"note\"", messages.say("cut_sheet", String.valueOf(MOST_SHEET_ROWS)));
      }
      html.table(
          columns.stream().map(c -> messages.word(c.string(head))).toList(),
          IntStream.range(head + 1, end)
              .mapToObj(r -> columns.stream().map(c -> c.string(r)).toList())
              .toList(),
          r -> false);
    }
  }
}
