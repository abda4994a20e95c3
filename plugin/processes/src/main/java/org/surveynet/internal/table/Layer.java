package org.surveynet.internal.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.surveynet.internal.crs.Crs;
import org.surveynet.internal.text.Message;

/** A table, with or without geometry. Coordinates are always east first. */
public record Layer(
    Origin origin,
    int size,
    List<Column> columns,
    GeometryType geometryType,
    IntFunction<@Nullable Geometry> geometry,
    Crs crs) {
  public static final GeometryFactory GEOMETRY = new GeometryFactory();

  /** The kind of geometry. */
  public enum Shape {
    NONE,
    POINT,
    LINE,
    POLYGON,
    MIXED
  }

  public static Layer table(String name, int size, List<Column> columns) {
    return of(name, size, columns, Shape.NONE, row -> null, Crs.NONE);
  }

  public static Layer of(
      String name,
      int size,
      List<Column> columns,
      Shape shape,
      IntFunction<@Nullable Geometry> geometry,
      Crs crs) {
    return new Layer(
        Origin.of(Message.verbatim(name)),
        size,
        List.copyOf(columns),
        GeometryType.plain(shape),
        geometry,
        crs);
  }

  public Shape shape() {
    return geometryType.shape();
  }

  /** The column of exactly this name; all NULL if there is none. */
  public Column column(String name) {
    return columns.stream()
        .filter(c -> c.name().equals(name))
        .findFirst()
        .orElse(Column.text(name, row -> null));
  }

  public boolean has(String name) {
    return columns.stream().anyMatch(c -> c.name().equals(name));
  }

  /** Such as "points.csv" or "job.gpkg, layer points". */
  public Message source() {
    return origin.name();
  }

  /** Such as "points.csv, row 7", "job.gsi, line 12" or "My points, feature 17". */
  public Message where(int row) {
    return origin.where(row);
  }

  /** Such as "row 7", "line 12" or "feature 17", for a text that has named the layer already. */
  public Message row(int row) {
    return origin.row(row);
  }

  /** The number by which the user knows each row; its position where that is beyond an int. */
  public IntUnaryOperator rowNumber() {
    return row -> {
      long number = origin.number().applyAsLong(row);
      return number == (int) number ? (int) number : row + 1;
    };
  }

  /** The same layer under the name and the feature ids, one for each row, that its user sees. */
  public Layer namedAs(String name, long[] featureIds) {
    if (featureIds.length != size) {
      throw new IllegalArgumentException(featureIds.length + " ids for " + size + " rows");
    }
    long[] ids = featureIds.clone();
    return with(new Origin(Message.verbatim(name), Origin.Numbering.FEATURE, row -> ids[row]));
  }

  /** The same layer under its user's name, with its present row numbers as the feature ids. */
  public Layer namedAs(String name) {
    return with(new Origin(Message.verbatim(name), Origin.Numbering.FEATURE, origin.number()));
  }

  public Layer with(Origin other) {
    return new Layer(other, size, columns, geometryType, geometry, crs);
  }

  /** The same coordinates, taken to be in another system. */
  public Layer with(Crs other) {
    return new Layer(origin, size, columns, geometryType, geometry, other);
  }

  public Layer withColumns(List<Column> others) {
    return new Layer(origin, size, List.copyOf(others), geometryType, geometry, crs);
  }

  /** The rows of a summary that have a value, by key. */
  public Map<String, String> asSummary() {
    Column keys = column("key");
    Column values = column("value");
    Map<String, String> summary = new LinkedHashMap<>();
    IntStream.range(0, size)
        .filter(row -> !values.isNull(row))
        .forEach(row -> summary.put(keys.string(row), values.string(row)));
    return summary;
  }

  /** The chosen rows, in the given order. */
  public Layer select(int[] rows) {
    return new Layer(
        origin.select(rows),
        rows.length,
        columns.stream().map(c -> c.from(r -> rows[r])).toList(),
        geometryType,
        r -> geometry.apply(rows[r]),
        crs);
  }
}
