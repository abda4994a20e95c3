package org.surveynet.internal.foreign;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.crs.Crs;
import org.surveynet.internal.file.Dataset;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.table.LayerBuilder;
import org.surveynet.internal.table.Origin;
import org.surveynet.internal.text.AngleUnit;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Refusal;

/**
 * Collects what a reader finds, as rows of our own layers. Lengths are metres, and angles and their
 * deviations are text that shows its unit, so the layers need no option to be read again.
 */
final class Tables {
  private static final List<String> POINT_FIELDS =
      List.of("id", "role", "east", "north", "height", "h_role", "sd_e", "sd_n", "sd_h", "remark");
  private static final List<String> OBSERVATION_FIELDS =
      List.of(
          "kind",
          "station",
          "backsight",
          "target",
          "value",
          "sd",
          "setup",
          "hi",
          "ht",
          "length_km",
          "dx",
          "dy",
          "dz",
          "cxx",
          "cxy",
          "cxz",
          "cyy",
          "cyz",
          "czz",
          "enabled",
          "label",
          "remark");
  private static final Set<String> ALWAYS =
      Set.of(
          "id",
          "role",
          "east",
          "north",
          "kind",
          "station",
          "backsight",
          "target",
          "value",
          "sd",
          "enabled");
  private static final Set<String> TEXTS =
      Set.of(
          "id",
          "role",
          "h_role",
          "remark",
          "kind",
          "station",
          "backsight",
          "target",
          "value",
          "sd",
          "setup",
          "label",
          "first",
          "second");

  /** One row, with the line of the file that it came from. */
  record Row(int line, Map<String, Object> cells) {
    Row put(String field, @Nullable Object value) {
      if (value != null
          && !(value instanceof Double number && number.isNaN())
          && !"".equals(value)) {
        cells.put(field, value);
      }
      return this;
    }

    double number(String field) {
      return cells.get(field) instanceof Double number ? number : Double.NaN;
    }

    String text(String field) {
      return String.valueOf(cells.getOrDefault(field, ""));
    }
  }

  final String name;
  final Progress progress;
  final Map<String, Row> points = new LinkedHashMap<>();
  final List<Row> observations = new ArrayList<>();
  final Map<String, String> settings = new HashMap<>();
  private final List<Row> correlations = new ArrayList<>();

  Tables(String name, Progress progress) {
    this.name = name;
    this.progress = progress;
  }

  /** The point of this name, new if it has not been met. */
  Row point(String id, int line) {
    return points.computeIfAbsent(
        id, k -> new Row(line, new HashMap<>()).put("id", id).put("role", "new"));
  }

  /** A row whose points are not looked up. */
  Row row(String kind, String station, String target, int line) {
    observations.add(
        new Row(line, new HashMap<>())
            .put("kind", kind)
            .put("station", station)
            .put("target", target)
            .put("enabled", true));
    return observations.get(observations.size() - 1);
  }

  /** A row whose points are made if they are new. */
  Row observation(String kind, String station, String target, int line) {
    point(station, line);
    point(target, line);
    return row(kind, station, target, line);
  }

  void correlate(String first, String second, double coefficient, int line) {
    correlations.add(
        new Row(line, new HashMap<>())
            .put("first", first)
            .put("second", second)
            .put("corr", coefficient));
  }

  Refusal error(int line, String message) {
    return new Refusal(Problem.BAD_VALUE, name + ", line " + line + ": " + message);
  }

  double number(String text, int line) {
    String tidy = text.strip();
    if (!(AngleUnit.isBare(tidy) || tidy.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)[eE][-+]?\\d{1,3}"))
        || !(Math.abs(Double.parseDouble(tidy)) < 1e15)) {
      throw error(line, "'" + tidy + "' is not a usable number. Correct it.");
    }
    return Double.parseDouble(tidy);
  }

  /** Checks an angle in a unit, and writes it so that it shows that unit. */
  String angle(String text, AngleUnit unit, int line) {
    double radians = unit.parse(text);
    if (!(Math.abs(radians) < 100)) {
      throw error(
          line,
          "'"
              + text
              + "' is not an angle"
              + (unit == AngleUnit.DMS ? " with minutes and seconds below 60" : "")
              + ". Correct it.");
    }
    return !AngleUnit.isBare(text)
        ? text
        : unit == AngleUnit.DMS ? unit.format(radians, 4) : text + unit.label();
  }

  Dataset toDataset() {
    if (points.isEmpty()) {
      throw new Refusal(
          Problem.BAD_FILE,
          name + " holds no points that can be used. Check that it is the right file.");
    }
    Map<String, Supplier<Layer>> layers = new LinkedHashMap<>();
    layers.put("points", () -> layer(points.values(), POINT_FIELDS, true));
    layers.put("observations", () -> layer(observations, OBSERVATION_FIELDS, false));
    if (!correlations.isEmpty()) {
      layers.put(
          "correlations", () -> layer(correlations, List.of("first", "second", "corr"), false));
    }
    return new Dataset(name, layers, settings);
  }

  /** Points are placed by their geometry alone, so that moving one on the map is all it takes. */
  private Layer layer(Collection<Row> rows, List<String> order, boolean drawn) {
    Set<String> used = new HashSet<>(ALWAYS);
    rows.forEach(row -> used.addAll(row.cells().keySet()));
    List<String> fields = order.stream().filter(used::contains).toList();
    LayerBuilder builder =
        new LayerBuilder(
            name,
            fields,
            fields.stream()
                .map(
                    f ->
                        TEXTS.contains(f)
                            ? Column.Type.TEXT
                            : f.equals("enabled") ? Column.Type.BOOLEAN : Column.Type.REAL)
                .toList());
    for (Row row : rows) {
      boolean placed = !Double.isNaN(row.number("east") + row.number("north"));
      builder.add(
          row.line(),
          placed
              ? Layer.GEOMETRY.createPoint(new Coordinate(row.number("east"), row.number("north")))
              : null,
          c -> row.cells().get(fields.get(c)));
    }
    Layer layer = builder.build(Crs.NONE);
    return drawn
        ? new Layer(
            new Origin(layer.source(), Origin.Numbering.LINE, layer.origin().number()),
            layer.size(),
            layer.columns(),
            Layer.Shape.POINT,
            layer.geometry(),
            Crs.NONE)
        : layer.with(new Origin(layer.source(), Origin.Numbering.LINE, layer.origin().number()));
  }
}
