package org.surveynet.internal.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.surveynet.internal.crs.Crs;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.table.Origin;
import org.surveynet.internal.text.Message;

/** Records as layers, whose columns are views of them. A rare field is there only if it is used. */
final class RecordLayers<R> {
  private static final String AXES = "xyz";

  private final List<R> records;
  private final List<Column> columns = new ArrayList<>();

  private RecordLayers(List<R> records) {
    this.records = records;
  }

  static Layer points(String file, List<PointRecord> points, JobUnits units) {
    Crs crs = units.crs();
    double unit = crs.gridUnit();
    RecordLayers<PointRecord> layer = new RecordLayers<>(points);
    layer.always(layer.text("id", p -> p.id));
    layer.always(layer.text("role", p -> p.role.label()));
    layer.always(layer.real("east", p -> p.coordinate(Point.EAST) / unit));
    layer.always(layer.real("north", p -> p.coordinate(Point.NORTH) / unit));
    layer.ifUsed(layer.real("height", p -> units.length(p.coordinate(Point.HEIGHT))));
    layer.ifUsed(layer.text("h_role", p -> p.heightRole == null ? "" : p.heightRole.label()));
    layer.ifUsed(layer.real("sd_e", p -> p.sd(Point.EAST)));
    layer.ifUsed(layer.real("sd_n", p -> p.sd(Point.NORTH)));
    layer.ifUsed(layer.real("sd_h", p -> p.sd(Point.HEIGHT)));
    layer.ifUsed(layer.text("given_as", p -> p.givenAs));
    layer.ifUsed(layer.text("remark", PointRecord::remark));
    return Layer.of(
            file,
            points.size(),
            layer.columns,
            Layer.Shape.POINT,
            row -> position(points.get(row), unit),
            crs)
        .with(layer.origin(file, p -> p.line));
  }

  private static @Nullable Geometry position(PointRecord point, double unit) {
    return point.has(Point.EAST) && point.has(Point.NORTH)
        ? Layer.GEOMETRY.createPoint(
            new Coordinate(
                point.coordinate(Point.EAST) / unit, point.coordinate(Point.NORTH) / unit))
        : null;
  }

  static Layer observations(String file, List<ObservationRecord> observations, JobUnits units) {
    RecordLayers<ObservationRecord> layer = new RecordLayers<>(observations);
    layer.always(layer.text("kind", o -> o.kind.name()));
    layer.always(layer.text("station", o -> o.station));
    layer.always(layer.text("backsight", o -> o.backsight));
    layer.always(layer.text("target", o -> o.target));
    layer.always(layer.text("value", units::spelling));
    layer.always(layer.text("sd", o -> o.sd == null ? "" : o.sd.spelling()));
    layer.ifUsed(layer.text("setup", o -> o.setup == 0 ? "" : String.valueOf(o.setup)));
    layer.ifUsed(layer.text("round", o -> o.round == 0 ? "" : String.valueOf(o.round)));
    layer.ifUsed(layer.text("face", o -> o.face == 0 ? "" : String.valueOf(o.face)));
    layer.ifUsed(layer.real("hi", o -> units.length(o.instrumentHeight)));
    layer.ifUsed(layer.real("ht", o -> units.length(o.targetHeight)));
    layer.ifUsed(layer.real("length_km", o -> o.kilometres));
    observations.stream()
        .flatMap(o -> o.figures().keySet().stream())
        .distinct()
        .toList()
        .forEach(
            field ->
                layer.ifUsed(layer.real(field, o -> o.figures().getOrDefault(field, Double.NaN))));
    addVectors(layer, units);
    layer.always(new Column("enabled", Column.Type.BOOLEAN, row -> observations.get(row).enabled));
    layer.ifUsed(layer.text("label", o -> o.label));
    layer.ifUsed(layer.text("remark", o -> o.remark));
    return layer.table(file, o -> o.line);
  }

  private static void addVectors(RecordLayers<ObservationRecord> layer, JobUnits units) {
    int[] axes = {0, 1, 2};
    for (int a : axes) {
      layer.ifUsed(
          layer.real(
              "d" + AXES.charAt(a),
              o -> o.vector == null ? Double.NaN : units.length(o.vector.component(a))));
    }
    for (int a : axes) {
      for (int b : Arrays.copyOfRange(axes, a, 3)) {
        layer.ifUsed(
            layer.real(
                "c" + AXES.charAt(a) + AXES.charAt(b),
                o -> o.vector == null ? Double.NaN : o.vector.covariance(a, b)));
      }
    }
  }

  static Layer correlations(String file, List<SurveyRecords.Correlated> correlations) {
    RecordLayers<SurveyRecords.Correlated> layer = new RecordLayers<>(correlations);
    layer.always(layer.text("first", SurveyRecords.Correlated::first));
    layer.always(layer.text("second", SurveyRecords.Correlated::second));
    layer.always(layer.real("corr", SurveyRecords.Correlated::coefficient));
    return layer.table(file, SurveyRecords.Correlated::line);
  }

  /** An empty text is NULL. */
  private Column text(String name, Function<R, String> field) {
    return Column.text(
        name,
        row -> {
          String text = field.apply(records.get(row));
          return text.isEmpty() ? null : text;
        });
  }

  private Column real(String name, ToDoubleFunction<R> field) {
    return Column.real(name, row -> field.applyAsDouble(records.get(row)));
  }

  private void always(Column column) {
    columns.add(column);
  }

  private void ifUsed(Column column) {
    if (!IntStream.range(0, records.size()).allMatch(column::isNull)) {
      columns.add(column);
    }
  }

  private Layer table(String file, Function<R, SourceLine> line) {
    return Layer.table(file, records.size(), columns).with(origin(file, line));
  }

  private Origin origin(String file, Function<R, SourceLine> line) {
    return new Origin(
        Message.verbatim(file),
        Origin.Numbering.LINE,
        row -> line.apply(records.get(row)).number(),
        row -> Message.verbatim(line.apply(records.get(row)).file()));
  }
}
