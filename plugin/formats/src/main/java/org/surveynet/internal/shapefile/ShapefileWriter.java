package org.surveynet.internal.shapefile;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.file.FileNames;
import org.surveynet.internal.style.Style;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Refusal;

/** One layer as a shapefile with its style beside it; a table becomes a .dbf alone. */
final class ShapefileWriter {
  private static final int HEADER = ShapefileReader.HEADER;

  private ShapefileWriter() {}

  static void write(String name, Layer layer, Path folder, Progress progress) throws IOException {
    if (layer.shape() == Layer.Shape.MIXED) {
      throw Refusal.of(Problem.CANNOT_WRITE, "shapefile.mixed_shapes", layer.source());
    }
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
      throw Refusal.of(Problem.TOO_LARGE, "shapefile.too_large", FileNames.name(file));
    }
  }

  private static void shapes(Layer layer, Path shp, Path shx) throws IOException {
    ShapeEncoder encoder = new ShapeEncoder(layer.geometryType());

    ByteBuffer index = ByteBuffer.allocate(HEADER + 8 * layer.size()).position(HEADER);
    long length = HEADER;
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(shp), 1 << 16)) {
      out.write(new byte[HEADER]);
      for (int row = 0; row < layer.size(); row++) {
        byte[] record = encoder.record(row + 1, layer.geometry().apply(row));
        index.putInt((int) (length / 2)).putInt(record.length / 2 - 4);
        out.write(record);
        length += record.length;
        requireSmall(length, shp);
      }
    }
    try (FileChannel channel = FileChannel.open(shp, StandardOpenOption.WRITE)) {
      channel.write(ByteBuffer.wrap(encoder.header(length)));
    }
    Files.write(shx, index.put(0, encoder.header(index.capacity())).array());
  }
}
