package org.surveynet.internal.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surveynet.internal.declare.Arguments;
import org.surveynet.internal.declare.Summary;
import org.surveynet.internal.input.EarlierRun;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Wording;

/**
 * The report's tables. A long one shows only its worst rows, so that the file stays quick to open.
 */
final class ReportTables {
  private static final int MOST_ROWS = 500;
  private static final int MOST_SHEET_ROWS = 5000;

  private final Map<String, Layer> layers;
  private final Summary summary;
  private final Wording wording;
  private final Html html;

  ReportTables(Map<String, Layer> layers, Summary summary, Wording wording, Html html) {
    this.layers = layers;
    this.summary = summary;
    this.wording = wording;
    this.html = html;
  }

  void addAll() {
    table("additions", TableColumns::additions, (layer, r) -> 0);
    table("closures", TableColumns::closures, (layer, r) -> -layer.column("margin").number(r));
    table(
        "weak_angles",
        TableColumns::weakAngles,
        (layer, r) -> Math.abs(layer.column("angle").number(r) - 75));
    sheet();
    table(
        "points",
        TableColumns::points,
        (layer, r) ->
            layer.column(layer.column("sd_pos").get(r) == null ? "sd_h" : "sd_pos").number(r));
    table("sides", TableColumns::sides, (layer, r) -> -layer.column("rel_n").number(r));
    table("dropped", TableColumns::dropped, (layer, r) -> 0);
    table(
        "stations",
        TableColumns::stations,
        (layer, r) ->
            layer.column("flag").isNull(r) ? layer.column("rounds").number(r) : Double.MAX_VALUE);
    sections();
    table(
        "observations",
        columns -> columns.observations(arguments()),
        (layer, r) ->
            layer.column("w").get(r) == null
                ? -layer.column("redundancy").number(r)
                : Math.abs(layer.column("w").number(r)));
  }

  private Arguments arguments() {
    return EarlierRun.arguments(summary.rows(), Map.of());
  }

  /** How much a row deserves a place in a table that is cut. */
  private interface Badness {
    double of(Layer layer, int row);
  }

  private String say(String key, Object... arguments) {
    return wording.say(Message.of(key, arguments));
  }

  private void table(
      String name, Function<TableColumns, List<TableColumns.Shown>> columns, Badness badness) {
    Layer layer = layers.get(name);
    if (layer != null) {
      table(name, layer.has("mean_no") ? oneRowForEachMean(layer) : layer, columns, badness);
    }
  }

  /** The sections that a digital level's reader has summed up. */
  private void sections() {
    Layer layer = layers.getOrDefault("readings", layers.get("observations"));
    if (layer != null
        && layer.has("n_setups")
        && Stream.of("max_sight", "max_diff").anyMatch(layer::has)) {
      Column setups = layer.column("n_setups");
      table(
          "sections",
          layer.select(
              IntStream.range(0, layer.size()).filter(r -> !setups.string(r).isBlank()).toArray()),
          columns -> columns.sections(arguments()),
          (rows, r) -> Math.abs(rows.column("max_diff").number(r)));
    }
  }

  /** Columns without any value are left out. */
  private void table(
      String name,
      Layer layer,
      Function<TableColumns, List<TableColumns.Shown>> columns,
      Badness badness) {
    if (layer.size() == 0) {
      return;
    }
    int[] rows =
        layer.size() <= MOST_ROWS
            ? IntStream.range(0, layer.size()).toArray()
            : worst(layer.size(), MOST_ROWS, r -> badness.of(layer, r));
    if (name.equals("stations")) {
      Arrays.sort(rows);
    }
    List<TableColumns.Shown> filled =
        columns.apply(new TableColumns(layer, rows, wording)).stream()
            .filter(c -> Arrays.stream(rows).anyMatch(r -> !c.text().apply(r).isEmpty()))
            .toList();
    html.element("h2", say("heading." + name));
    if (rows.length < layer.size()) {
      html.element("p class=\"note\"", say("report.cut", rows.length, layer.size()));
    }
    note(name, layer).ifPresent(note -> html.element("p class=\"note\"", note));
    html.table(
        filled.stream().map(c -> say("column." + c.field())).toList(),
        Arrays.stream(rows)
            .mapToObj(r -> filled.stream().map(c -> c.text().apply(r)).toList())
            .toList(),
        k ->
            layer.column("verdict").string(rows[k]).equals("fail")
                || layer.column("finding").string(rows[k]).equals("bad reading")
                || layer
                    .column("flag")
                    .string(rows[k])
                    .matches("suspect|rejected|undetermined|fail|bad reading|left out"));
  }

  private Optional<String> note(String table, Layer layer) {
    return Optional.ofNullable(
        switch (table) {
          case "points" ->
              summary.has("variance")
                  ? say("report.precisions", Terms.of(summary.text("variance")))
                  : null;
          case "stations" -> say("report.stations", wording.angleUnit().secondsSign());
          case "sections" -> say("report.sections");
          default -> layer.has("mean_no") ? say("report.means") : null;
        });
  }

  /** Of the rows of a mean, the one with the worst flag stands for all. */
  private static Layer oneRowForEachMean(Layer layer) {
    Column number = layer.column("mean_no");
    Column flag = layer.column("flag");
    Map<Double, Integer> shown = new LinkedHashMap<>();
    for (int row = 0; row < layer.size(); row++) {
      shown.merge(
          number.isNull(row) ? -1.0 - row : number.number(row),
          row,
          (first, later) ->
              flag.isNull(first) || flag.string(later).equals("bad reading") ? later : first);
    }
    return layer.select(shown.values().stream().mapToInt(row -> row).toArray());
  }

  /** The rows with the largest figure, largest first; NaN comes last. */
  private static int[] worst(int size, int most, IntToDoubleFunction badness) {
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
    html.element("h2", say("heading.sheet"));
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
      html.element("h3", sheet.column("section").string(head));
      if (end < starts[s + 1]) {
        html.element("p class=\"note\"", say("report.cut_sheet", String.valueOf(MOST_SHEET_ROWS)));
      }
      html.table(
          columns.stream().map(c -> c.string(head)).toList(),
          IntStream.range(head + 1, end)
              .mapToObj(r -> columns.stream().map(c -> c.string(r)).toList())
              .toList(),
          r -> false);
    }
  }
}
