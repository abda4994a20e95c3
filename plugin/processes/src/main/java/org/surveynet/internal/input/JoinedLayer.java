package org.surveynet.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.surveynet.internal.crs.Crs;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.table.Origin;

/**
 * Writes a job's points, joined with the known ones, as one layer that keeps the job's other
 * columns.
 */
record JoinedLayer(Layer layer, List<Column> others, Crs crs) {
  /**
   * With each point's row in the job's layer, or -1, and whether the list holds positions and
   * heights.
   */
  Layer of(
      List<ListedPoint> points,
      int[] rows,
      Map<String, ListedPoint> known,
      boolean plane,
      boolean heights) {
    IntFunction<@Nullable Coordinate> position = row -> points.get(row).position();
    Column givenAs = layer.column(AssumedDatum.FIELD).from(row -> rows[row]);
    Column heightGivenAs =
        layer.has(AssumedDatum.OF_HEIGHT)
            ? layer.column(AssumedDatum.OF_HEIGHT).from(row -> rows[row])
            : givenAs;
    List<Column> columns =
        new ArrayList<>(
            List.of(
                Column.text("id", row -> points.get(row).id()),
                Column.text("role", row -> points.get(row).role().label()),
                Column.real("height", row -> points.get(row).height()),
                Column.text("h_role", row -> points.get(row).heightRole().label())));
    for (int k = 0;
        k < 3
            && points.stream()
                .anyMatch(p -> p.role() == Role.WEIGHTED || p.heightRole() == Role.WEIGHTED);
        k++) {
      int axis = k;
      columns.add(
          Column.real(PointTable.TYPED_SD.get(axis), row -> points.get(row).sd().get(axis)));
    }
    if (layer.has(AssumedDatum.FIELD)) {
      columns.add(
          Column.text(
              AssumedDatum.FIELD,
              row ->
                  plane && known.containsKey(points.get(row).id())
                      ? AssumedDatum.FROM_CONTROL
                      : givenAs.string(row)));
      columns.add(
          Column.text(
              AssumedDatum.OF_HEIGHT,
              row ->
                  heights && known.containsKey(points.get(row).id())
                      ? AssumedDatum.FROM_CONTROL
                      : heightGivenAs.string(row)));
    }
    Set<String> taken =
        Stream.of(
                columns.stream().map(Column::name).toList(), PointTable.GIVEN, PointTable.GIVEN_SD)
            .flatMap(List::stream)
            .collect(Collectors.toSet());
    others.stream()
        .filter(c -> !taken.contains(c.name()))
        .forEach(c -> columns.add(c.from(row -> rows[row])));
    Origin origin = layer.origin();
    return Layer.of(
            "",
            points.size(),
            columns,
            Layer.Shape.POINT,
            row ->
                Optional.ofNullable(position.apply(row))
                    .map(c -> Layer.GEOMETRY.createPoint(new Coordinate(c.x, c.y)))
                    .orElse(null),
            crs)
        .with(
            new Origin(
                origin.name(),
                origin.numbering(),
                row -> rows[row] < 0 ? row + 1 : origin.number().applyAsLong(rows[row]),
                row -> rows[row] < 0 ? origin.name() : origin.file().apply(rows[row])));
  }
}
