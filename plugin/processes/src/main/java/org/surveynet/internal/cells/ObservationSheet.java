package org.surveynet.internal.cells;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.declare.Arguments;
import org.surveynet.internal.sparse.IntList;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Refusal;

/** Turns a table with one column per kind of observation into one with a row per observation. */
public final class ObservationSheet {
  private ObservationSheet() {}

  /** An empty station repeats the one above. Tables that have a kind are returned as they are. */
  public static Layer readings(Layer layer, Arguments arguments, Progress progress) {
    Fields table = Fields.ofObservations(layer, arguments);
    Map<String, Column> byKind = new LinkedHashMap<>();
    for (Column column : layer.columns()) {
      String kind =
          Vocabulary.KIND_WORDS.get(
              Vocabulary.plain(column.name().replaceFirst("[(（\\[]\\s*(m|米)\\s*[)）\\]]", "")));
      if (kind != null && byKind.put(kind, column) != null) {
        return layer;
      }
    }
    if (table.cells("kind").exist() || table.cells("value").exist() || byKind.isEmpty()) {
      return layer;
    }
    if (byKind.size() > 1 && table.cells("sd").exist()) {
      throw Refusal.of(Problem.AMBIGUOUS, "fields.one_sd_for_kinds", layer.source());
    }
    Cells station = table.required("station");
    IntList rows = new IntList();
    IntList stationRows = new IntList();
    List<String> kinds = new ArrayList<>();
    for (int row = 0, last = 0; row < layer.size(); row++) {
      last = station.text(row) == null ? last : row;
      for (Map.Entry<String, Column> kind : byKind.entrySet()) {
        if (!Cells.trim(kind.getValue().string(row)).isEmpty()) {
          rows.add(row);
          stationRows.add(last);
          kinds.add(kind.getKey());
        }
      }
    }
    List<Column> columns =
        new ArrayList<>(
            List.of(
                Column.text("kind", kinds::get),
                Column.text(
                    "value", r -> requireNonNull(byKind.get(kinds.get(r))).string(rows.get(r)))));
    layer.columns().stream()
        .filter(c -> !byKind.containsValue(c))
        .forEach(
            c ->
                columns.add(
                    c.from(c.name().equals(station.heading()) ? stationRows::get : rows::get)));
    return layer.select(rows.toArray()).withColumns(columns);
  }
}
