package org.surveynet.internal.cells;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surveynet.internal.declare.Arguments;
import org.surveynet.internal.options.Inputs;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Message;

/** The column that holds the length of each levelled section, under another heading than ours. */
final class SectionLength {
  /** Sections without a unit that are mostly shorter than this are taken to be in kilometres. */
  private static final double FEW_KILOMETRES = 10;

  private SectionLength() {}

  /**
   * A distance is a section's length where it cannot be an observation of a plane network, or
   * nothing else weights the height differences.
   */
  static Optional<Measure> among(List<Measure> measures, Fields table) {
    boolean pure =
        measures.stream()
            .map(Measure::quantity)
            .allMatch(
                q ->
                    q.family == Quantity.Family.RISE
                        || q == Quantity.DISTANCE
                        || q == Quantity.LENGTH);
    if (table.column("length_km").isPresent()) {
      return Optional.empty();
    }
    return Stream.concat(
            measures.stream().filter(m -> m.quantity() == Quantity.LENGTH),
            Stream.concat(
                measures.stream()
                    .filter(
                        m ->
                            pure
                                && m.quantity() == Quantity.DISTANCE
                                && !table.isMapped("distance")
                                && (m.unit() == Unit.KILOMETRE
                                    || (m.isJustDistance(table) && lacksWeights(table))
                                    || !hasPositions(table.arguments()))),
                table.layer().columns().stream()
                    .filter(
                        c ->
                            table.heading(c).unit() == Unit.KILOMETRE
                                && Set.of("", "l", "s", "d").contains(table.heading(c).word()))
                    .map(c -> new Measure(c, Quantity.LENGTH, Unit.KILOMETRE, 0))))
        .filter(
            m ->
                m.quantity() != Quantity.LENGTH
                    || m.unit() != Unit.NONE
                    || table.isMapped("length")
                    || !hasPositions(table.arguments()))
        .findFirst();
  }

  private static boolean lacksWeights(Fields table) {
    return Stream.of("sd", "sd_dh", "sd_dist", "n_setups").allMatch(f -> table.column(f).isEmpty());
  }

  private static boolean hasPositions(Arguments arguments) {
    return arguments
        .findLayer(Inputs.POINTS)
        .filter(
            layer -> {
              Fields points = new Fields(layer, arguments, Inputs.POINT_FIELDS);
              List<Column> east =
                  Stream.of("east", "x", "lon").flatMap(f -> points.column(f).stream()).toList();
              return IntStream.range(0, layer.size())
                      .filter(
                          row ->
                              east.stream().anyMatch(c -> Sample.isFilled(c, row))
                                  || Optional.ofNullable(layer.geometry().apply(row))
                                      .filter(g -> !g.isEmpty())
                                      .isPresent())
                      .limit(2)
                      .count()
                  == 2;
            })
        .isPresent();
  }

  /** The table with the field length_km in place of that column. */
  static Layer inKilometres(Measure length, Fields table, ColumnAccount account) {
    Layer layer = table.layer();
    Column column = length.column();
    boolean guessed =
        length.unit() == Unit.NONE && Sample.of(column, layer.size()).median() < FEW_KILOMETRES;
    double factor =
        guessed
            ? 1
            : length.unit() == Unit.NONE
                ? Inputs.lengthUnit(table.arguments()) / 1000
                : length.unit().per(1000);
    if (guessed) {
      account.warn(Message.of("heading.kilometres", layer.source(), column.name()));
    }
    account.read(column, Message.of("quantity.length"), length.unit());
    Cells cells = new Cells(layer, column.name(), column);
    Column kilometres =
        Column.real(
            "length_km", row -> length.isFilled(row) ? cells.scaled(row, factor) : Double.NaN);
    return layer.withColumns(
        layer.columns().stream().map(c -> c.equals(column) ? kilometres : c).toList());
  }
}
