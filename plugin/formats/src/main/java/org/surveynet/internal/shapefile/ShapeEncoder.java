package org.surveynet.internal.shapefile;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.surveynet.internal.table.GeometryType;

/**
 * The records of a .shp file and the header that sums them up (ESRI Shapefile Technical
 * Description, 1998).
 */
final class ShapeEncoder {
  private static final int POINT = 1;
  private static final int LINE = 3;
  private static final int POLYGON = 5;
  private static final int MULTIPOINT = 8;
  private static final int WITH_Z = 10;

  /** Any measure below -1e38 means that there is none. */
  private static final double NO_MEASURE = -1e39;

  private final int type;
  private final boolean hasZ;
  private final Envelope extent = new Envelope();
  private final DoubleSummaryStatistics heights = new DoubleSummaryStatistics();

  ShapeEncoder(GeometryType geometry) {
    type =
        switch (geometry.shape()) {
          case POINT -> geometry.multiPart() ? MULTIPOINT : POINT;
          case LINE -> LINE;
          default -> POLYGON;
        };
    hasZ = geometry.hasZ();
  }

  /** For a file of this many bytes that holds the records so far. */
  byte[] header(long length) {
    ByteBuffer header =
        ByteBuffer.allocate(ShapefileReader.HEADER)
            .putInt(ShapefileReader.FILE_CODE)
            .position(24)
            .putInt((int) (length / 2))
            .order(ByteOrder.LITTLE_ENDIAN)
            .putInt(1000)
            .putInt(type + (hasZ ? WITH_Z : 0));
    putBox(header, extent.isNull() ? new Envelope(0, 0, 0, 0) : extent);
    putRange(header, heights);
    return header.array();
  }

  byte[] record(int number, @Nullable Geometry geometry) {
    if (geometry == null || geometry.isEmpty()) {
      return ByteBuffer.allocate(12).putInt(number).putInt(2).array();
    }
    extent.expandToInclude(geometry.getEnvelopeInternal());
    List<Coordinate[]> parts = parts(geometry);
    int vertices = geometry.getNumPoints();
    int counts = type == POINT ? 0 : type == MULTIPOINT ? 36 : 40 + 4 * parts.size();
    int zBytes = !hasZ ? 0 : 8 * vertices + (type == POINT ? 8 : 16);
    int length = 4 + counts + 16 * vertices + zBytes;
    ByteBuffer record =
        ByteBuffer.allocate(8 + length)
            .putInt(number)
            .putInt(length / 2)
            .order(ByteOrder.LITTLE_ENDIAN)
            .putInt(type + (hasZ ? WITH_Z : 0));
    if (type != POINT) {
      putBox(record, geometry.getEnvelopeInternal());
      putCounts(record, parts, vertices);
    }
    for (Coordinate[] part : parts) {
      for (Coordinate vertex : part) {
        record.putDouble(vertex.x).putDouble(vertex.y);
      }
    }
    if (hasZ) {
      putHeights(
          record, parts.stream().flatMap(Arrays::stream).mapToDouble(Coordinate::getZ).toArray());
    }
    return record.array();
  }

  /** A shell runs clockwise and a hole the other way. */
  private static List<Coordinate[]> parts(Geometry geometry) {
    List<Coordinate[]> parts = new ArrayList<>(1);
    for (int i = 0; i < geometry.getNumGeometries(); i++) {
      Geometry part = geometry.getGeometryN(i);
      if (part instanceof Polygon polygon && !part.isEmpty()) {
        parts.add(turned(polygon.getExteriorRing(), false));
        for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
          parts.add(turned(polygon.getInteriorRingN(hole), true));
        }
      } else if (!part.isEmpty()) {
        parts.add(part.getCoordinates());
      }
    }
    return parts;
  }

  private static Coordinate[] turned(LinearRing ring, boolean anticlockwise) {
    return (Orientation.isCCW(ring.getCoordinateSequence()) == anticlockwise
            ? ring
            : ring.reverse())
        .getCoordinates();
  }

  private void putCounts(ByteBuffer record, List<Coordinate[]> parts, int vertices) {
    if (type == MULTIPOINT) {
      record.putInt(vertices);
      return;
    }
    record.putInt(parts.size()).putInt(vertices);
    int start = 0;
    for (Coordinate[] part : parts) {
      record.putInt(start);
      start += part.length;
    }
  }

  /** A missing height stays NaN, since any number would pass for one. */
  private void putHeights(ByteBuffer record, double[] z) {
    DoubleSummaryStatistics range = Arrays.stream(z).filter(Double::isFinite).summaryStatistics();
    heights.combine(range);
    if (type != POINT) {
      putRange(record, range);
    }
    Arrays.stream(z).forEach(record::putDouble);
    if (type == POINT) {
      record.putDouble(NO_MEASURE);
    }
  }

  private static void putBox(ByteBuffer buffer, Envelope box) {
    buffer
        .putDouble(box.getMinX())
        .putDouble(box.getMinY())
        .putDouble(box.getMaxX())
        .putDouble(box.getMaxY());
  }

  private static void putRange(ByteBuffer buffer, DoubleSummaryStatistics range) {
    boolean any = range.getCount() > 0;
    buffer.putDouble(any ? range.getMin() : 0).putDouble(any ? range.getMax() : 0);
  }
}
