package org.surveynet.internal.export;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.crs.Crs;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Decimals;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Refusal;
import org.surveynet.internal.text.Words;

/**
 * The points of a result that have something to export, in the wanted coordinate system.
 *
 * @param places east and north of each row; NaN for a point with only a height
 */
public record Coordinates(Layer layer, Coordinate[] places, Crs crs, int decimals) {
  static final List<String> PRECISIONS =
      List.of("sd_e", "sd_n", "sd_h", "sd_pos", "ell_a", "ell_b", "ell_az");

  /**
   * Undetermined points are left out with a warning, and so are those without a position if one is
   * needed.
   */
  public static Coordinates of(
      Layer points,
      Optional<Crs> wanted,
      Optional<Integer> decimals,
      boolean needsPosition,
      Progress progress) {
    if (!Stream.of("id", "east", "north", "height").allMatch(points::has)) {
      throw new Refusal(
          Problem.MISSING_FIELD,
          points.source()
              + " is not the points layer of a result: it lacks id, east, north or height. Run"
              + " adjust first.");
    }
    if (wanted.isPresent() && points.crs().isLocal()) {
      throw new Refusal(
          Problem.BAD_CRS,
          points.source()
              + " has no CRS, so it cannot be converted to "
              + wanted.get().name()
              + ". Adjust again with --crs, or export to another format.");
    }
    Column east = points.column("east");
    IntPredicate usable =
        row ->
            east.get(row) != null || (!needsPosition && points.column("height").get(row) != null);
    List<String> leftOut =
        IntStream.range(0, points.size())
            .filter(usable.negate())
            .mapToObj(points.column("id")::string)
            .toList();
    if (leftOut.size() == points.size()) {
      throw new Refusal(
          Problem.BAD_VALUE,
          points.source() + " has no point with a position. Export heights as CSV.");
    }
    if (!leftOut.isEmpty()) {
      progress.warn("Not exported, having no determined position: " + Words.list(leftOut) + ".");
    }
    Layer kept = points.select(IntStream.range(0, points.size()).filter(usable).toArray());
    Crs crs = wanted.orElse(points.crs());
    UnaryOperator<Coordinate> convert = points.crs().converterTo(crs, progress);
    Column e = kept.column("east");
    Column n = kept.column("north");
    Coordinate[] places =
        IntStream.range(0, kept.size())
            .mapToObj(row -> new Coordinate(e.number(row), n.number(row)))
            .map(c -> Double.isNaN(c.x) ? c : convert.apply(c))
            .toArray(Coordinate[]::new);
    return new Coordinates(kept, places, crs, decimals.orElse(4));
  }

  int size() {
    return places.length;
  }

  /** Degrees get five more decimals, for the same fineness on the ground. */
  String ordinate(int row, int axis) {
    return text(
        axis == Point.HEIGHT ? layer.column("height").number(row) : places[row].getOrdinate(axis),
        decimals + (axis != Point.HEIGHT && crs.inDegrees() ? 5 : 0));
  }

  String precision(int row, String field) {
    return text(layer.column(field).number(row), 2);
  }

  private static String text(double value, int decimals) {
    return Double.isNaN(value) ? "" : Decimals.fixed(value, decimals);
  }

  String id(int row) {
    return layer.column("id").string(row);
  }

  String role(int row) {
    return layer.column("role").string(row);
  }

  /** The id, if the format can hold it as it is. */
  String id(int row, Predicate<String> holds, String limit) {
    if (!holds.test(id(row))) {
      throw new Refusal(
          Problem.BAD_VALUE,
          layer.where(row)
              + ": the id '"
              + id(row)
              + "' does not fit "
              + limit
              + ". Rename the point, or export as CSV.");
    }
    return id(row);
  }

  void requireGrid(String format) {
    if (crs.inDegrees()) {
      throw new Refusal(
          Problem.BAD_CRS,
          format + " needs projected coordinates, not degrees. Give a projected --crs.");
    }
  }
}
