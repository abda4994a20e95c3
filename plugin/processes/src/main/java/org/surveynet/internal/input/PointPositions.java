package org.surveynet.internal.input;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.cells.Cells;
import org.surveynet.internal.cells.Fields;
import org.surveynet.internal.crs.Crs;
import org.surveynet.internal.declare.Arguments;
import org.surveynet.internal.options.Inputs;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;

/** Where the points lie in the layer's coordinates: by their geometry, or by two columns. */
final class PointPositions {
  /** Null where a point has no position. Z is the geometry's, or NaN. */
  final @Nullable Coordinate[] of;

  final Crs crs;

  /** Whether positions come from columns x and y, which could be either way round. */
  final boolean byXy;

  /** Whether the columns have Chinese company, where x is north by custom. */
  final boolean chinese;

  private final Fields table;

  PointPositions(Fields table, Arguments arguments, Progress progress) {
    this.table = table;
    Layer layer = table.layer();
    boolean drawn = layer.shape() != Layer.Shape.NONE && !table.isMapped("east");
    boolean named = table.cells("east").exist() && table.cells("north").exist();
    boolean degrees = !named && !drawn && table.cells("lon").exist();
    byXy = !named && !drawn && !degrees && table.cells("x").exist();
    boolean xNorth = arguments.find(Inputs.AXES).orElse("").equals("x-north");
    Cells east = table.cells(degrees ? "lon" : !byXy ? "east" : xNorth ? "y" : "x");
    Cells north =
        east.exist() && !drawn
            ? table.required(degrees ? "lat" : !byXy ? "north" : xNorth ? "x" : "y")
            : table.cells("north");
    of = new Coordinate[layer.size()];
    List<Message> disagreeing = new ArrayList<>();
    for (int row = 0; row < of.length; row++) {
      Coordinate typed = named || !drawn ? typed(east, north, row) : null;
      Coordinate geometry = drawn ? geometry(row) : null;
      of[row] = geometry != null ? geometry : typed;
      if (typed != null
          && geometry != null
          && typed.distance(geometry) > (Math.abs(typed.x) + Math.abs(typed.y) < 270 ? 1e-8 : 1e-4)
          && !roundsTo(geometry, typed)) {
        disagreeing.add(layer.where(row));
      }
    }
    if (!disagreeing.isEmpty()) {
      progress.warn(
          Message.of(
              "points.fields_differ", disagreeing.size(), disagreeing.get(0), east.heading()));
    }
    crs =
        arguments
            .find(Inputs.CRS_CODE)
            .map(Crs::decode)
            .orElse(degrees && layer.crs().isNone() ? Crs.WGS84 : layer.crs());
    chinese =
        layer.columns().stream()
            .anyMatch(c -> c.name().codePoints().anyMatch(Character::isIdeographic));
  }

  private static boolean roundsTo(Coordinate exact, Coordinate typed) {
    return Math.rint(exact.x * 1000) / 1000 == typed.x
        && Math.rint(exact.y * 1000) / 1000 == typed.y;
  }

  private @Nullable Coordinate typed(Cells east, Cells north, int row) {
    double e = east.number(row);
    double n = north.number(row);
    if (Double.isNaN(e) != Double.isNaN(n)) {
      throw table.error(
          Problem.BAD_VALUE,
          row,
          Message.of("points.half_position", east.heading(), north.heading()));
    }
    return Double.isNaN(e) ? null : new Coordinate(e, n);
  }

  private @Nullable Coordinate geometry(int row) {
    Geometry geometry = table.layer().geometry().apply(row);
    if (geometry == null || geometry.isEmpty() || Double.isNaN(geometry.getCoordinate().x)) {
      return null;
    }
    Coordinate c = geometry.getCoordinate();
    if (geometry.getDimension() != 0
        || geometry.getNumPoints() != 1
        || !(Math.abs(c.x) + Math.abs(c.y) < 1e12)) {
      throw table.error(Problem.BAD_VALUE, row, Message.of("points.bad_geometry"));
    }
    return c;
  }

  /** A point near the middle; null if none has a position. */
  @Nullable Coordinate middle() {
    Envelope box = extent();
    return Arrays.stream(of)
        .filter(Objects::nonNull)
        .min(Comparator.comparingDouble(c -> requireNonNull(c).distance(box.centre())))
        .orElse(null);
  }

  private Envelope extent() {
    Envelope box = new Envelope();
    Arrays.stream(of).filter(Objects::nonNull).forEach(box::expandToInclude);
    return box;
  }

  Message source() {
    return table.layer().source();
  }
}
