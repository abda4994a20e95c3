package org.surveynet.internal.cells;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.sparse.IntList;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.table.Values;
import org.surveynet.internal.text.Refusal;

/** Turns a table with one column for each kind of reading into one with a row for each reading. */
final class WideTable {
  /** The field that holds the standard deviations of each kind. */
  static final Map<String, String> DEVIATIONS =
      Map.of(
          "direction",
          "sd_dir",
          "angle",
          "sd_angle",
          "azimuth",
          "sd_az",
          "zenith",
          "sd_zenith",
          "vertical",
          "sd_zenith",
          "slope",
          "sd_slope",
          "distance",
          "sd_dist",
          "dh",
          "sd_dh");

  private final Fields table;
  private final List<Measure> measures;
  private final int[] rowOf;
  private final int[] measureOf;
  private final List<Object> values = new ArrayList<>();

  /**
   * A row's readings follow each other, face by face, and keep its number.
   *
   * @param table without the columns of the measures
   */
  WideTable(Fields table, List<Measure> measures) {
    this.table = table;
    this.measures = measures.stream().sorted(Comparator.comparing(m -> m.face() == 2)).toList();
    List<Values> cells = this.measures.stream().map(m -> m.checkedValues(table)).toList();
    Cells enabled = table.cells("enabled");
    IntList rows = new IntList();
    IntList kinds = new IntList();
    for (int row = 0; row < table.layer().size(); row++) {
      for (int m = 0; m < cells.size(); m++) {
        if (this.measures.get(m).isFilled(row)) {
          rows.add(row);
          kinds.add(m);
          values.add(
              Objects.requireNonNullElse(
                  enabled.truth(row, true)
                      ? cells.get(m).get(row)
                      : ofDisabled(cells.get(m), m, row),
                  ""));
        }
      }
    }
    rowOf = rows.toArray();
    measureOf = kinds.toArray();
  }

  /** A disabled row may hold anything, and then keeps it. */
  private @Nullable Object ofDisabled(Values cells, int measure, int row) {
    try {
      return cells.get(row);
    } catch (Refusal e) {
      return measures.get(measure).column().get(row);
    }
  }

  private Measure measure(int reading) {
    return measures.get(measureOf[reading]);
  }

  /** With legsBefore, all but the angles run from a row's backsight to its station. */
  Layer readings(boolean legsBefore) {
    Map<Column, Column> columns = new LinkedHashMap<>();
    table.layer().columns().forEach(c -> columns.put(c, c.from(r -> rowOf[r])));
    turnEnds(columns, legsBefore);
    List<Column> all = new ArrayList<>();
    all.add(Column.text("kind", r -> measure(r).quantity().kind));
    all.add(new Column("value", Column.Type.TEXT, values::get));
    if (measures.stream().anyMatch(m -> m.face() != 0)) {
      Cells faces = table.cells("face");
      table.column("face").ifPresent(columns::remove);
      all.add(
          Column.text(
              faces.heading(),
              r ->
                  measure(r).face() == 0
                      ? faces.text(rowOf[r])
                      : String.valueOf(measure(r).face())));
    }
    List<Cells> own =
        measures.stream()
            .map(m -> table.cells(requireNonNull(DEVIATIONS.get(m.quantity().kind))))
            .toList();
    if (own.stream().anyMatch(Cells::exist) && table.column("sd").isEmpty()) {
      columns
          .keySet()
          .removeIf(
              c ->
                  own.stream()
                      .anyMatch(cells -> cells.exist() && cells.heading().equals(c.name())));
      all.add(Column.text("sd", r -> own.get(measureOf[r]).text(rowOf[r])));
    }
    all.addAll(columns.values());
    return table.layer().select(rowOf).withColumns(all);
  }

  /**
   * An angle on the right of the route is the clockwise one from the foresight to the backsight.
   */
  private void turnEnds(Map<Column, Column> columns, boolean legsBefore) {
    List<Column> ends =
        Stream.of("backsight", "station", "target").flatMap(f -> table.column(f).stream()).toList();
    if (ends.size() < 3
        || !(legsBefore || measures.stream().anyMatch(m -> m.quantity() == Quantity.RIGHT_ANGLE))) {
      return;
    }
    for (int e = 0; e < ends.size(); e++) {
      int end = e;
      columns.put(
          ends.get(end),
          new Column(
              ends.get(end).name(),
              Column.Type.TEXT,
              r -> {
                Quantity quantity = measure(r).quantity();
                int source =
                    quantity == Quantity.RIGHT_ANGLE
                        ? 2 - end
                        : legsBefore && !quantity.needsBacksight() ? end - 1 : end;
                return source < 0 ? null : ends.get(source).get(rowOf[r]);
              }));
    }
  }
}
