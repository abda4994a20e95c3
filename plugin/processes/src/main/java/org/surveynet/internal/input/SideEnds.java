package org.surveynet.internal.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.cells.Cells;
import org.surveynet.internal.cells.Fields;
import org.surveynet.internal.network.Side;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;

/** The pairs of points that one row of the sides layer joins: by their names, or along its line. */
final class SideEnds {
  private final Fields table;
  private final PointTable points;
  private final Cells from;
  private final Cells to;
  private final Progress progress;
  private final Snapper snapper;
  private @Nullable UnaryOperator<Coordinate> toPlane;

  SideEnds(Fields table, PointTable points, double tolerance, Progress progress) {
    this.table = table;
    this.points = points;
    this.progress = progress;
    boolean drawn = table.layer().shape() != Layer.Shape.NONE;
    from = drawn ? table.cells("from_id") : table.required("from_id");
    to = drawn ? table.cells("to_id") : table.required("to_id");
    snapper = new Snapper(drawn ? points.points() : List.of(), tolerance);
  }

  List<Side> of(int row) {
    Geometry line = table.layer().geometry().apply(row);
    if (line == null || line.isEmpty()) {
      return List.of(named(row));
    }
    if (line.getDimension() != 1) {
      throw table.error(Problem.BAD_VALUE, row, Message.of("sides.not_a_line"));
    }
    if (from.text(row) == null || to.text(row) == null) {
      return legs(line, row);
    }
    Side named = named(row);
    Coordinate[] vertices = line.getCoordinates();
    List<List<Integer>> met = Arrays.stream(vertices).map(v -> snapper.near(toPlane(v))).toList();
    if (met.stream().anyMatch(near -> near.isEmpty())
        || (vertices.length == 2
            && met.stream()
                .allMatch(near -> near.contains(named.from()) || near.contains(named.to())))) {
      return List.of(named);
    }
    progress.warn(Message.of("at", table.layer().where(row), Message.of("sides.line_is_used")));
    return legs(line, row);
  }

  private Side named(int row) {
    Side side = new Side(points.ids.find(from, row), points.ids.find(to, row));
    if (side.from() == side.to()) {
      throw table.error(
          Problem.BAD_VALUE,
          row,
          Message.of("sides.to_itself", Argument.point(from.requiredText(row))));
    }
    return side;
  }

  private Coordinate toPlane(Coordinate vertex) {
    if (toPlane == null) {
      toPlane = points.frame().from(table.layer().crs(), progress);
    }
    return toPlane.apply(vertex);
  }

  private List<Side> legs(Geometry line, int row) {
    List<Side> legs = new ArrayList<>();
    for (int part = 0; part < line.getNumGeometries(); part++) {
      int[] met =
          Arrays.stream(line.getGeometryN(part).getCoordinates())
              .mapToInt(v -> snapper.snap(toPlane(v), table, row))
              .toArray();
      IntStream.range(1, met.length)
          .filter(i -> met[i - 1] != met[i])
          .forEach(i -> legs.add(new Side(met[i - 1], met[i])));
    }
    if (legs.isEmpty()) {
      throw table.error(Problem.BAD_VALUE, row, Message.of("sides.closed_line"));
    }
    return legs;
  }
}
