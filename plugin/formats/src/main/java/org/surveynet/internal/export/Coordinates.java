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
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Decimals;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Refusal;

/**
 * The points of a result that have something to export, in the wanted system and with the wanted
 * digits.
 */
final class Coordinates {
  static final List<String> PRECISIONS =
      List.of("sd_e", "sd_n", "sd_h", "sd_pos", "ell_a", "ell_b", "ell_az");

  private static final int USUAL_DECIMALS = 4;

  private final Layer layer;
  private final Coordinate[] places;
  private final Crs crs;
  private final Optional<Integer> decimals;
  private final CoordinateDecimals inPlane;
  private final CoordinateDecimals inHeight;

  private Coordinates(Layer layer, Coordinate[] places, Crs crs, Optional<Integer> decimals) {
    this.layer = layer;
    this.places = places;
    this.crs = crs;
    this.decimals = decimals;
    inPlane = CoordinateDecimals.of(layer, "sd_pos");
    inHeight = CoordinateDecimals.of(layer, "sd_h");
  }

  /** The points that have a position, by default in the given system. Others get a warning. */
  static Coordinates placed(ExportRequest request, Optional<Crs> usual) {
    return of(request, request.wantedCrs().or(() -> usual), List.of("east"));
  }

  /** The points that have a position or a height. Others get a warning. */
  static Coordinates determined(ExportRequest request) {
    return of(request, request.wantedCrs(), List.of("east", "height"));
  }

  private static Coordinates of(ExportRequest request, Optional<Crs> wanted, List<String> anyOf) {
    Layer points = request.points();
    if (!Stream.of("id", "east", "north", "height").allMatch(points::has)) {
      throw Refusal.of(Problem.MISSING_FIELD, "export.not_a_result", points.source());
    }
    if (wanted.isPresent() && points.crs().isLocal()) {
      throw Refusal.of(Problem.BAD_CRS, "export.no_crs", points.source(), wanted.get().name());
    }
    Layer kept = withAny(points, anyOf.stream().map(points::column).toList(), request.progress());
    Crs crs = wanted.orElse(points.crs());
    UnaryOperator<Coordinate> convert = points.crs().converterTo(crs, request.progress());
    Column east = kept.column("east");
    Column north = kept.column("north");
    Coordinate[] places =
        IntStream.range(0, kept.size())
            .mapToObj(row -> new Coordinate(east.number(row), north.number(row)))
            .map(c -> Double.isNaN(c.x) ? c : convert.apply(c))
            .toArray(Coordinate[]::new);
    return new Coordinates(kept, places, crs, request.decimals());
  }

  private static Layer withAny(Layer points, List<Column> fields, Progress progress) {
    IntPredicate empty = row -> fields.stream().allMatch(field -> field.isNull(row));
    List<String> leftOut =
        IntStream.range(0, points.size())
            .filter(empty)
            .mapToObj(points.column("id")::string)
            .toList();
    if (leftOut.size() == points.size()) {
      throw Refusal.of(Problem.BAD_VALUE, "export.no_positions", points.source());
    }
    if (!leftOut.isEmpty()) {
      progress.warn(Message.of("export.points_left_out", Argument.points(leftOut)));
    }
    return points.select(IntStream.range(0, points.size()).filter(empty.negate()).toArray());
  }

  Layer layer() {
    return layer;
  }

  Crs crs() {
    return crs;
  }

  int size() {
    return places.length;
  }

  ExportFormat.Written written() {
    return new ExportFormat.Written(size(), Optional.of(crs));
  }

  /** East and north; NaN for a point with only a height. */
  Coordinate place(int row) {
    return places[row];
  }

  /** The decimals that the point's precision asks for; 0 if it is not known. */
  int decimalsNeeded(int row, int axis) {
    return (axis == Point.HEIGHT ? inHeight : inPlane).needed(row);
  }

  /**
   * With the decimals that the user gave, or else that the precision asks for; empty if it is
   * missing.
   */
  String ordinate(int row, int axis) {
    return ordinate(
        row, axis, decimals.orElse(Math.max(USUAL_DECIMALS, decimalsNeeded(row, axis))));
  }

  /** Degrees get five more decimals, for the same fineness on the ground. */
  String ordinate(int row, int axis, int shown) {
    double value =
        axis == Point.HEIGHT ? layer.column("height").number(row) : places[row].getOrdinate(axis);
    return Double.isNaN(value)
        ? ""
        : Decimals.fixed(value, shown + (axis != Point.HEIGHT && crs.inDegrees() ? 5 : 0));
  }

  /** One of the {@link #PRECISIONS}; a deviation has two significant digits at least. */
  String precision(int row, String field) {
    double value = layer.column(field).number(row);
    return Double.isNaN(value)
        ? ""
        : field.equals("ell_az") ? Decimals.fixed(value, 2) : Decimals.significant(value, 2);
  }

  String id(int row) {
    return layer.column("id").string(row);
  }

  String role(int row) {
    return layer.column("role").string(row);
  }

  /** The id, if the format can hold it as it is. The limit names the format and what it allows. */
  String id(int row, Predicate<String> holds, Message limit) {
    if (!holds.test(id(row))) {
      throw Refusal.of(
          Problem.BAD_VALUE,
          "export.id_does_not_fit",
          layer.where(row),
          Argument.point(id(row)),
          limit);
    }
    return id(row);
  }

  void requireGrid(String format) {
    if (crs.inDegrees()) {
      throw Refusal.of(Problem.BAD_CRS, "export.needs_grid", format);
    }
  }
}
