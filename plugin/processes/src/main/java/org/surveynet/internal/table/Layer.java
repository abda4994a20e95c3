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
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;

/**
 * A table, with or without geometry. Coordinates are always east first.
 *
 * @param source where it came from, for messages
 * @param rowNumber the number by which the user knows each row
 */
public record Layer(
    String source,
    int size,
    List<Column> columns,
    Shape shape,
    IntFunction<@Nullable Geometry> geometry,
    Crs crs,
    IntUnaryOperator rowNumber) {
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
    return new Layer(name, size, List.copyOf(columns), shape, geometry, crs, row -> row + 1);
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

  /** Such as "points.csv, row 7". */
  public Message where(int row) {
    return Message.of("place.row", source, Argument.number(rowNumber.applyAsInt(row)));
  }

  public Layer withColumns(List<Column> others) {
    return new Layer(source, size, List.copyOf(others), shape, geometry, crs, rowNumber);
  }

  /** The rows of a summary that have a value, by key. */
  public Map<String, String> asSummary() {
    Column keys = column("key");
    Column values = column("value");
    Map<String, String> summary = new LinkedHashMap<>();
    IntStream.range(0, size)
        .filter(row -> values.get(row) != null)
        .forEach(row -> summary.put(keys.string(row), values.string(row)));
    return summary;
  }

  /** The chosen rows, in the given order. */
  public Layer select(int[] rows) {
    return new Layer(
        source,
        rows.length,
        columns.stream().map(c -> c.from(r -> rows[r])).toList(),
        shape,
        r -> geometry.apply(rows[r]),
        crs,
        r -> rowNumber.applyAsInt(rows[r]));
  }
}
