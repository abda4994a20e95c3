package org.surveynet.internal.table;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.MultiLineString;
import org.locationtech.jts.geom.MultiPoint;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/**
 * What a layer's geometries have in common, as a file must declare it.
 *
 * @param multiPart whether any is a collection of parts
 * @param hasZ whether any has a height
 */
public record GeometryType(Layer.Shape shape, boolean multiPart, boolean hasZ) {
  private static final List<Layer.Shape> BY_DIMENSION =
      List.of(Layer.Shape.POINT, Layer.Shape.LINE, Layer.Shape.POLYGON);

  /** Single parts in the plane. */
  public static GeometryType plain(Layer.Shape shape) {
    return new GeometryType(shape, false, false);
  }

  static GeometryType of(List<@Nullable Geometry> geometries) {
    Layer.Shape shape = Layer.Shape.NONE;
    boolean multiPart = false;
    boolean hasZ = false;
    for (Geometry geometry : geometries) {
      if (geometry != null && geometry.getDimension() >= 0) {
        Layer.Shape own = shapeOf(geometry);
        shape = shape == Layer.Shape.NONE || shape == own ? own : Layer.Shape.MIXED;
        multiPart |= geometry instanceof GeometryCollection;
        hasZ = hasZ || hasZ(geometry);
      }
    }
    return new GeometryType(shape, multiPart, hasZ);
  }

  private static Layer.Shape shapeOf(Geometry geometry) {
    if (geometry instanceof GeometryCollection) {
      for (int i = 0; i < geometry.getNumGeometries(); i++) {
        Geometry part = geometry.getGeometryN(i);
        if (part instanceof GeometryCollection || part.getDimension() != geometry.getDimension()) {
          return Layer.Shape.MIXED;
        }
      }
    }
    return BY_DIMENSION.get(geometry.getDimension());
  }

  /** Whether any vertex has a height. */
  public static boolean hasZ(Geometry geometry) {
    for (Coordinate vertex : geometry.getCoordinates()) {
      if (!Double.isNaN(vertex.getZ())) {
        return true;
      }
    }
    return false;
  }

  /** A geometry of the layer in the declared class: in a multi-part layer, as a collection. */
  public Geometry conform(Geometry geometry) {
    if (!multiPart || shape == Layer.Shape.MIXED) {
      return geometry;
    }
    Stream<Geometry> parts =
        IntStream.range(0, geometry.getNumGeometries()).mapToObj(geometry::getGeometryN);
    return switch (shape) {
      case POINT -> Layer.GEOMETRY.createMultiPoint(parts.toArray(Point[]::new));
      case LINE -> Layer.GEOMETRY.createMultiLineString(parts.toArray(LineString[]::new));
      default -> Layer.GEOMETRY.createMultiPolygon(parts.toArray(Polygon[]::new));
    };
  }

  public Class<? extends Geometry> binding() {
    return switch (shape) {
      case POINT -> multiPart ? MultiPoint.class : Point.class;
      case LINE -> multiPart ? MultiLineString.class : LineString.class;
      case POLYGON -> multiPart ? MultiPolygon.class : Polygon.class;
      case NONE, MIXED -> Geometry.class;
    };
  }
}
