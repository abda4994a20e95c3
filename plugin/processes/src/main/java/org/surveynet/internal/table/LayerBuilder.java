package org.surveynet.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.surveynet.internal.crs.Crs;
import org.surveynet.internal.text.Message;

/**
 * Collects rows into a layer of primitive columns. Begin a row, then set its cells by column
 * number; those that are not set are NULL.
 */
public final class LayerBuilder {
  private final Message source;
  private final List<String> names;
  private final List<Column.Type> types;
  private final StoredValues[] columns;
  private final List<@Nullable Geometry> geometries = new ArrayList<>();
  private long[] numbers = new long[0];
  private int row = -1;

  public LayerBuilder(Message source, List<String> names, List<Column.Type> types) {
    SizeLimit.FIELDS.check(source, names.size());
    this.source = source;
    this.names = names;
    this.types = types;
    ValuePool pool = new ValuePool();
    columns = new StoredValues[names.size()];
    Arrays.setAll(columns, c -> new StoredValues(pool));
  }

  /** Begins the row that the user knows by this number. */
  public void beginRow(long number, @Nullable Geometry geometry) {
    SizeLimit.ROWS.check(source, size() + 1L);
    if (++row == numbers.length) {
      numbers = Arrays.copyOf(numbers, StoredValues.roomFor(row));
    }
    numbers[row] = number;
    geometries.add(geometry);
  }

  public void setReal(int column, double value) {
    columns[column].setReal(row, value);
  }

  public void setWhole(int column, long value) {
    columns[column].setWhole(row, value);
  }

  public void setTruth(int column, boolean value) {
    columns[column].setTruth(row, value);
  }

  /** An empty text is NULL. */
  public void setText(int column, String text) {
    if (!text.isEmpty()) {
      columns[column].setPooled(row, text);
    }
  }

  /** Null, or a value of one of the classes in {@link Column.Type}. */
  public void set(int column, @Nullable Object value) {
    if (value instanceof String text) {
      setText(column, text);
    } else if (value instanceof Double real) {
      setReal(column, real);
    } else if (value instanceof Long whole) {
      setWhole(column, whole);
    } else if (value instanceof Boolean truth) {
      setTruth(column, truth);
    } else if (value != null) {
      columns[column].setPooled(row, value);
    }
  }

  public int size() {
    return row + 1;
  }

  public Layer build(Crs crs) {
    long[] known = numbers;
    return new Layer(
        new Origin(source, Origin.Numbering.ROW, r -> known[r]),
        size(),
        IntStream.range(0, columns.length)
            .mapToObj(c -> new Column(names.get(c), types.get(c), columns[c]))
            .toList(),
        GeometryType.of(geometries),
        geometries::get,
        crs);
  }
}
