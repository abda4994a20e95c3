package org.surveynet.internal.output;

import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.surveynet.internal.crs.MapFrame;
import org.surveynet.internal.declare.Output;
import org.surveynet.internal.input.PointTable;
import org.surveynet.internal.network.State;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;

/** The points' final places in the layer's coordinates, and geometry made from them. */
public final class Drawing {
  final MapFrame frame;
  final State state;
  private final @Nullable Coordinate[] places;

  /** A point that did not move keeps its given coordinates to the last digit. */
  public Drawing(PointTable points, State state) {
    this.state = state;
    frame = points.frame();
    places = new Coordinate[points.points().size()];
    for (int p = 0; p < places.length; p++) {
      Coordinate given = points.given(p);
      boolean same =
          state.east(p) == points.points().get(p).east()
              && state.north(p) == points.points().get(p).north();
      places[p] =
          same && given != null
              ? new Coordinate(given.x, given.y)
              : state.hasPosition(p) ? frame.toLayer(state.east(p), state.north(p)) : null;
    }
  }

  /** NaN for a point without a position. */
  double ordinate(int point, int axis) {
    Coordinate place = places[point];
    return place == null ? Double.NaN : place.getOrdinate(axis);
  }

  @Nullable Geometry point(int p) {
    return places[p] == null ? null : Layer.GEOMETRY.createPoint(places[p]);
  }

  /** Null unless there are two points or more and all have a position. */
  @Nullable Geometry line(int... points) {
    Coordinate[] vertices = new Coordinate[points.length];
    for (int i = 0; i < points.length; i++) {
      Coordinate place = places[points[i]];
      if (place == null) {
        return null;
      }
      vertices[i] = place;
    }
    return points.length < 2 ? null : Layer.GEOMETRY.createLineString(vertices);
  }

  /**
   * An azimuth in the plane at a point, as degrees from the layer's grid north, below the given
   * turn.
   */
  double degrees(double azimuth, int point, double turn) {
    double degrees =
        Math.toDegrees(azimuth - frame.gridNorth(state.east(point), state.north(point)));
    double wrapped = degrees - turn * Math.floor(degrees / turn);
    return wrapped >= turn ? 0 : wrapped;
  }

  Layer layer(
      Output output,
      int size,
      List<Column> columns,
      Layer.Shape shape,
      IntFunction<@Nullable Geometry> geometry) {
    return Layer.of(output.key(), size, columns, shape, geometry, frame.crs());
  }
}
