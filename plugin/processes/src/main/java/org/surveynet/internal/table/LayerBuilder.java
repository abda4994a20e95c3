package org.surveynet.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.crs.Crs;
import org.surveynet.internal.sparse.IntList;
import org.surveynet.internal.text.Decimals;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Refusal;

/** Collects rows into a layer that is stored by column, with repeated short texts shared. */
public final class LayerBuilder {
  /** Well above the nine million observations of a million points. */
  public static final int MOST_ROWS = 100_000_000;

  public static final int MOST_COLUMNS = 2000;

  private final String source;
  private final List<String> names;
  private final List<Column.Type> types;
  private final List<List<@Nullable Object>> values = new ArrayList<>();
  private final List<@Nullable Geometry> geometries = new ArrayList<>();
  private final IntList rowNumbers = new IntList();
  private final Map<String, String> shared = new HashMap<>();

  public LayerBuilder(String source, List<String> names, List<Column.Type> types) {
    requireAtMost(source, names.size(), MOST_COLUMNS, "fields");
    this.source = source;
    this.names = names;
    this.types = types;
    names.forEach(name -> values.add(new ArrayList<>()));
  }

  /** All columns are text. */
  public LayerBuilder(String source, List<String> names) {
    this(source, names, Collections.nCopies(names.size(), Column.Type.TEXT));
  }

  public static void requireAtMost(String source, long count, long most, String what) {
    if (count > most) {
      throw new Refusal(
          Problem.TOO_LARGE,
          source
              + " has more than "
              + Decimals.grouped((double) most)
              + " "
              + what
              + ", which is the limit. Check that it is the right file, or split it.");
    }
  }

  /** Adds a row, asking for its value in each column. */
  public void add(int rowNumber, @Nullable Geometry geometry, IntFunction<@Nullable Object> cells) {
    requireAtMost(source, rowNumbers.size() + 1L, MOST_ROWS, "rows");
    for (int c = 0; c < values.size(); c++) {
      Object value = cells.apply(c);
      values.get(c).add(value instanceof String text ? share(text) : value);
    }
    rowNumbers.add(rowNumber);
    geometries.add(geometry);
  }

  /** Adds a row without geometry; columns that the map lacks are NULL. */
  public void add(int rowNumber, Map<String, ?> cells) {
    add(rowNumber, null, c -> cells.get(names.get(c)));
  }

  /** Ids and keywords repeat; measured numbers do not. */
  private @Nullable String share(String text) {
    if (text.isEmpty()) {
      return null;
    }
    if (text.length() > 4 && (text.length() > 24 || text.indexOf('.') >= 0)) {
      return text;
    }
    String earlier = shared.putIfAbsent(text, text);
    return earlier == null ? text : earlier;
  }

  public int size() {
    return rowNumbers.size();
  }

  public Layer build(Crs crs) {
    Set<Integer> dimensions =
        geometries.stream()
            .filter(Objects::nonNull)
            .map(g -> g.getDimension())
            .collect(Collectors.toSet());
    Layer.Shape shape =
        dimensions.isEmpty()
            ? Layer.Shape.NONE
            : dimensions.size() > 1
                ? Layer.Shape.MIXED
                : dimensions.contains(0)
                    ? Layer.Shape.POINT
                    : dimensions.contains(1) ? Layer.Shape.LINE : Layer.Shape.POLYGON;
    List<Column> columns =
        IntStream.range(0, names.size())
            .mapToObj(c -> new Column(names.get(c), types.get(c), values.get(c)::get))
            .toList();
    return new Layer(
        new Origin(Message.verbatim(source), Origin.Numbering.ROW, rowNumbers::get),
        size(),
        columns,
        shape,
        geometries::get,
        crs);
  }
}
