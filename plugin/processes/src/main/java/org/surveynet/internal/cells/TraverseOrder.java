package org.surveynet.internal.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Refusal;

/**
 * Gives a traverse or levelling sheet the backsights and foresights that follow from the order of
 * its rows.
 */
final class TraverseOrder {
  /**
   * The sheet with its points named in each row.
   *
   * @param legsBefore whether a row's distance belongs to the leg that ends at its station
   */
  record Ordered(Layer layer, boolean legsBefore) {}

  private final Layer layer;
  private final Column names;
  private final List<Measure> measures;

  /** The rows that name a point. */
  private final int[] stops;

  private TraverseOrder(Layer layer, Column names, List<Measure> measures) {
    this.layer = layer;
    this.names = names;
    this.measures = measures;
    stops = IntStream.range(0, layer.size()).filter(row -> Sample.isFilled(names, row)).toArray();
  }

  /** For a sheet without targets: each point sights the next, from the one before. */
  static Ordered withTargets(
      Fields table, Column names, List<Measure> measures, ColumnAccount account) {
    TraverseOrder order = new TraverseOrder(table.layer(), names, measures);
    if (order.stops.length < 2
        || IntStream.range(1, order.stops.length).anyMatch(i -> order.isSame(i - 1, i))) {
      table.required("target");
      return new Ordered(table.layer(), false);
    }
    account.say(Message.of("heading.by_order"));
    return order.complete(table.column("backsight").isEmpty(), account);
  }

  /**
   * For a sheet with targets only: the backsight is the station from which this one was sighted.
   */
  static Layer withBacksights(Fields table, ColumnAccount account) {
    Layer layer = table.layer();
    Cells stations = table.required("station");
    Cells targets = table.required("target");
    int[] from = new int[layer.size()];
    for (int row = 0; row < from.length; row++) {
      int before = (row + from.length - 1) % from.length;
      from[row] =
          stations.text(row) != null && Objects.equals(stations.text(row), targets.text(before))
              ? before
              : -1;
    }
    if (Arrays.stream(from).allMatch(row -> row < 0)) {
      return layer;
    }
    account.say(Message.of("heading.backsights_by_order"));
    return layer.withColumns(
        Stream.concat(
                layer.columns().stream(),
                stations.as("backsight").map(c -> c.from(row -> from[row])))
            .toList());
  }

  private boolean isSame(int stop, int other) {
    return Cells.trim(names.string(stops[stop])).equals(Cells.trim(names.string(stops[other])));
  }

  private boolean hasAngle(int row) {
    return measures.stream().anyMatch(m -> m.quantity().needsBacksight() && m.isFilled(row));
  }

  /** An azimuth says nothing here, since the legs beyond both ends have one. */
  private boolean hasLeg(int row) {
    return measures.stream()
        .anyMatch(m -> m.quantity().family != Quantity.Family.HORIZONTAL && m.isFilled(row));
  }

  private Ordered complete(boolean withBacksights, ColumnAccount account) {
    int last = stops.length - 1;
    boolean legsBefore = legsBefore(account);
    boolean closed = last > 1 && isSame(0, last);
    boolean ring =
        !closed
            && last > 1
            && hasLeg(stops[0]) == hasLeg(stops[last])
            && IntStream.range(stops[last], layer.size()).anyMatch(this::hasLeg);
    int[] stopOf = new int[layer.size()];
    for (int row = 0, stop = -1; row < stopOf.length; row++) {
      stop += stop < last && stops[stop + 1] == row ? 1 : 0;
      stopOf[row] = stop;
    }
    IntUnaryOperator before =
        stop ->
            stop > 0
                ? stops[stop - 1]
                : stop < 0 ? -1 : closed ? stops[last - 1] : ring ? stops[last] : -1;
    IntUnaryOperator after =
        stop -> stop < last ? stops[stop + 1] : closed ? stops[1] : ring ? stops[0] : -1;
    for (int row = 0; row < stopOf.length; row++) {
      int stop = stopOf[row];
      boolean lacksBefore =
          before.applyAsInt(stop) < 0
              && ((hasAngle(row) && withBacksights) || (hasLeg(row) && legsBefore));
      boolean lacksAfter =
          after.applyAsInt(stop) < 0 && (hasAngle(row) || (hasLeg(row) && !legsBefore));
      boolean astray =
          (hasAngle(row) && (stop < 0 || stops[stop] != row)) || (stop < 0 && hasLeg(row));
      if (lacksBefore || lacksAfter || astray) {
        throw Refusal.of(
            Problem.BAD_VALUE,
            "at",
            layer.where(row),
            Message.of(astray ? "heading.no_station" : "heading.no_neighbour"));
      }
    }
    if (ring) {
      account.warn(
          Message.of(
              "heading.ring",
              layer.source(),
              Argument.point(names.string(stops[last])),
              Argument.point(names.string(stops[0]))));
    }
    List<Column> columns = new ArrayList<>(layer.columns());
    int at = columns.indexOf(names);
    columns.set(at, names.from(row -> stopOf[row] < 0 ? -1 : stops[stopOf[row]]));
    columns.add(at + 1, names.named("target").from(row -> after.applyAsInt(stopOf[row])));
    if (withBacksights) {
      columns.add(at + 1, names.named("backsight").from(row -> before.applyAsInt(stopOf[row])));
    }
    return new Ordered(layer.withColumns(columns), legsBefore);
  }

  /**
   * The row that has no leg tells: at the start of the sheet, or else of its angles, or at the end.
   */
  private boolean legsBefore(ColumnAccount account) {
    if (Arrays.stream(stops).noneMatch(this::hasLeg)) {
      return false;
    }
    for (int[] rows : List.of(stops, Arrays.stream(stops).filter(this::hasAngle).toArray())) {
      if (rows.length > 0 && hasLeg(rows[0]) != hasLeg(rows[rows.length - 1])) {
        return !hasLeg(rows[0]);
      }
    }
    account.warn(Message.of("heading.legs_after", layer.source()));
    return false;
  }
}
