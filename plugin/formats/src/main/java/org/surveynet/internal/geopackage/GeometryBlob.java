package org.surveynet.internal.geopackage;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBConstants;
import org.locationtech.jts.io.WKBReader;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.table.Origin;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Refusal;

/**
 * A geometry as a GeoPackage stores it: a header, then ISO well-known binary (OGC 12-128, 2.1.3).
 */
final class GeometryBlob {
  private static final int HEADER = 8;
  private static final int EMPTY = 0x10;
  private static final int WITH_Z = 1000;
  private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64};

  private GeometryBlob() {}

  /** Null for NULL and for an empty geometry. */
  static @Nullable Geometry read(byte @Nullable [] blob, Message layer, long row) {
    try {
      if (blob == null || (blob[3] & EMPTY) != 0) {
        return null;
      }
      return new WKBReader(Layer.GEOMETRY)
          .read(Arrays.copyOfRange(blob, HEADER + ENVELOPE_BYTES[blob[3] >> 1 & 7], blob.length));
    } catch (ParseException | RuntimeException | StackOverflowError e) {
      throw Refusal.of(
          Problem.BAD_FILE, "geopackage.bad_geometry", Origin.Numbering.ROW.place(layer, row));
    }
  }

  /**
   * Without an envelope. JTS's own writer marks heights as PostGIS does, which is not allowed here.
   */
  static byte[] write(Geometry geometry, boolean withZ, int system) {
    ByteBuffer blob =
        ByteBuffer.allocate(
                HEADER + frameBytes(geometry) + (withZ ? 24 : 16) * geometry.getNumPoints())
            .order(ByteOrder.LITTLE_ENDIAN);
    blob.put((byte) 'G').put((byte) 'P').put((byte) 0).put((byte) 1).putInt(system);
    put(blob, geometry, withZ);
    return blob.array();
  }

  /** The bytes of all but the vertices. */
  private static int frameBytes(Geometry geometry) {
    if (geometry instanceof GeometryCollection) {
      return 9 + parts(geometry).stream().mapToInt(GeometryBlob::frameBytes).sum();
    }
    return geometry instanceof Polygon polygon
        ? 13 + 4 * polygon.getNumInteriorRing()
        : geometry instanceof LineString ? 9 : 5;
  }

  private static List<Geometry> parts(Geometry collection) {
    return IntStream.range(0, collection.getNumGeometries())
        .mapToObj(collection::getGeometryN)
        .filter(part -> !part.isEmpty())
        .toList();
  }

  private static void put(ByteBuffer blob, Geometry geometry, boolean withZ) {
    blob.put((byte) 1).putInt(code(geometry) + (withZ ? WITH_Z : 0));
    if (geometry instanceof GeometryCollection) {
      List<Geometry> parts = parts(geometry);
      blob.putInt(parts.size());
      parts.forEach(part -> put(blob, part, withZ));
    } else if (geometry instanceof Polygon polygon) {
      blob.putInt(1 + polygon.getNumInteriorRing());
      putLine(blob, polygon.getExteriorRing(), withZ);
      for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
        putLine(blob, polygon.getInteriorRingN(hole), withZ);
      }
    } else if (geometry instanceof LineString line) {
      putLine(blob, line, withZ);
    } else {
      putVertex(blob, geometry.getCoordinate(), withZ);
    }
  }

  private static int code(Geometry geometry) {
    return switch (geometry.getGeometryType()) {
      case Geometry.TYPENAME_POINT -> WKBConstants.wkbPoint;
      case Geometry.TYPENAME_LINESTRING, Geometry.TYPENAME_LINEARRING -> WKBConstants.wkbLineString;
      case Geometry.TYPENAME_POLYGON -> WKBConstants.wkbPolygon;
      case Geometry.TYPENAME_MULTIPOINT -> WKBConstants.wkbMultiPoint;
      case Geometry.TYPENAME_MULTILINESTRING -> WKBConstants.wkbMultiLineString;
      case Geometry.TYPENAME_MULTIPOLYGON -> WKBConstants.wkbMultiPolygon;
      default -> WKBConstants.wkbGeometryCollection;
    };
  }

  private static void putLine(ByteBuffer blob, LineString line, boolean withZ) {
    blob.putInt(line.getNumPoints());
    for (Coordinate vertex : line.getCoordinates()) {
      putVertex(blob, vertex, withZ);
    }
  }

  private static void putVertex(ByteBuffer blob, Coordinate vertex, boolean withZ) {
    blob.putDouble(vertex.x).putDouble(vertex.y);
    if (withZ) {
      blob.putDouble(vertex.getZ());
    }
  }
}
