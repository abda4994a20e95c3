package org.surveynet.internal.file;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Refusal;

/** One layer as a shapefile with its style beside it; a table becomes a .dbf alone. */
final class ShapefileWriter {
  private static final int HEADER = 100;

  private ShapefileWriter() {}

  static void write(String name, Layer layer, Path folder, Progress progress) throws IOException {
    DbfWriter.write(layer, folder.resolve(name + ".dbf"), progress);
    Files.writeString(folder.resolve(name + ".cpg"), "UTF-8");
    if (layer.shape() == Layer.Shape.NONE) {
      return;
    }
    shapes(layer, folder.resolve(name + ".shp"), folder.resolve(name + ".shx"));
    if (!layer.crs().isNone()) {
      Files.writeString(folder.resolve(name + ".prj"), layer.crs().wkt());
    }
    Optional<Style> style = Style.of(name, layer);
    if (style.isPresent()) {
      Files.writeString(folder.resolve(name + ".qml"), style.get().qml());
      Files.writeString(folder.resolve(name + ".sld"), style.get().sld());
    }
  }

  static void requireSmall(long bytes, Path file) {
    if (bytes > Integer.MAX_VALUE) {
      throw new Refusal(
          Problem.TOO_LARGE,
          Source.name(file)
              + " would pass the 2 GB that a shapefile can hold. Write a .gpkg instead.");
    }
  }

  private static void shapes(Layer layer, Path shp, Path shx) throws IOException {
    int type = layer.shape() == Layer.Shape.POINT ? 1 : layer.shape() == Layer.Shape.LINE ? 3 : 5;
    Envelope box = new Envelope();
    ByteBuffer index = ByteBuffer.allocate(HEADER + 8 * layer.size()).position(HEADER);
    long length = HEADER;
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(shp), 1 << 16)) {
      out.write(new byte[HEADER]);
      for (int row = 0; row < layer.size(); row++) {
        byte[] record = record(row + 1, type, layer.geometry().apply(row), box);
        index.putInt((int) (length / 2)).putInt(record.length / 2 - 4);
        out.write(record);
        length += record.length;
        requireSmall(length, shp);
      }
    }
    try (FileChannel channel = FileChannel.open(shp, StandardOpenOption.WRITE)) {
      channel.write(ByteBuffer.wrap(header(type, length, box)));
    }
    Files.write(shx, index.put(0, header(type, index.capacity(), box)).array());
  }

  private static byte[] header(int type, long length, Envelope box) {
    ByteBuffer header =
        ByteBuffer.allocate(HEADER)
            .putInt(9994)
            .position(24)
            .putInt((int) (length / 2))
            .order(ByteOrder.LITTLE_ENDIAN)
            .putInt(1000)
            .putInt(type);
    return bounds(header, box.isNull() ? new Envelope(0, 0, 0, 0) : box).array();
  }

  private static ByteBuffer bounds(ByteBuffer buffer, Envelope box) {
    return buffer
        .putDouble(box.getMinX())
        .putDouble(box.getMinY())
        .putDouble(box.getMaxX())
        .putDouble(box.getMaxY());
  }

  /** Our results have only single points, lines and clockwise rings. */
  private static byte[] record(int number, int type, @Nullable Geometry geometry, Envelope box) {
    Coordinate[] vertices = geometry == null ? new Coordinate[0] : geometry.getCoordinates();
    int length = 4 + 16 * vertices.length + (type == 1 || vertices.length == 0 ? 0 : 44);
    ByteBuffer record =
        ByteBuffer.allocate(8 + length)
            .putInt(number)
            .putInt(length / 2)
            .order(ByteOrder.LITTLE_ENDIAN)
            .putInt(vertices.length == 0 ? 0 : type);
    if (geometry != null && vertices.length > 0) {
      box.expandToInclude(geometry.getEnvelopeInternal());
      if (type != 1) {
        bounds(record, geometry.getEnvelopeInternal()).putInt(1).putInt(vertices.length).putInt(0);
      }
    }
    Arrays.stream(vertices).forEach(c -> record.putDouble(c.x).putDouble(c.y));
    return record.array();
  }
}
