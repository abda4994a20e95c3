package org.surveynet.internal.shapefile;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.crs.Crs;
import org.surveynet.internal.file.Encodings;
import org.surveynet.internal.file.FileFaults;
import org.surveynet.internal.file.FileNames;
import org.surveynet.internal.file.Source;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Refusal;

/** A shapefile, or a .dbf on its own. Only .shp and .dbf are needed; M values are dropped. */
final class ShapefileReader {
  static final int FILE_CODE = 9994;
  static final int HEADER = 100;

  private final Path file;
  private final String part;
  private final Source source;

  /** The part is the usual ending of the file, by which the others are told from it. */
  ShapefileReader(Path file, String part, Source source) {
    this.file = file;
    this.part = part;
    this.source = source;
  }

  Layer read() {
    Optional<Path> shp = sibling("shp");
    DbfReader table =
        new DbfReader(
            sibling("dbf")
                .orElseThrow(
                    () -> Refusal.of(Problem.BAD_FILE, "shapefile.no_dbf", FileNames.name(file))),
            source);
    List<@Nullable Geometry> shapes =
        shp.isPresent() ? shapes(shp.get()) : Collections.nCopies(table.records, null);
    if (shapes.size() != table.records) {
      throw Refusal.of(
          Problem.BAD_FILE,
          "shapefile.counts_differ",
          FileNames.name(file),
          shapes.size(),
          table.records);
    }
    Optional<Charset> charset = sibling("cpg").flatMap(cpg -> Encodings.named(source.text(cpg)));
    Crs crs = sibling("prj").map(prj -> crs(prj, source)).orElse(Crs.NONE);
    return table.toLayer(
        Message.verbatim(FileNames.name(shp.orElse(file))), charset, shapes::get, crs, source);
  }

  private static Crs crs(Path prj, Source source) {
    String wkt = source.text(prj).strip();
    if (!wkt.isEmpty()
        && (!wkt.endsWith("]")
            || wkt.chars().map(c -> c == '[' ? 1 : c == ']' ? -1 : 0).sum() != 0)) {
      throw FileFaults.damaged(FileNames.name(prj), Message.of("file.kind_wkt"));
    }
    return Crs.of(wkt, 0);
  }

  private Optional<Path> sibling(String extension) {
    if (extension.equals(part)) {
      return Optional.of(file);
    }
    try (Stream<Path> files = Files.list(file.toAbsolutePath().getParent())) {
      return files
          .filter(f -> FileNames.name(f).equalsIgnoreCase(FileNames.stem(file) + "." + extension))
          .min(Comparator.comparing(f -> !FileNames.stem(f).equals(FileNames.stem(file))));
    } catch (IOException e) {
      throw FileFaults.unreadable(file, e);
    }
  }

  /** By the index where there is one, since an edited file may hold stale records. */
  private List<@Nullable Geometry> shapes(Path main) {
    ByteBuffer shp = ByteBuffer.wrap(source.bytes(main));
    Optional<ByteBuffer> index = sibling("shx").map(shx -> ByteBuffer.wrap(source.bytes(shx)));
    List<@Nullable Geometry> shapes = new ArrayList<>();
    try {
      if (shp.getInt(0) != FILE_CODE || 2L * shp.getInt(24) > shp.limit()) {
        throw new IllegalArgumentException();
      }
      int at = HEADER;
      while (index.isPresent()
          ? HEADER + 8 * shapes.size() < index.get().limit()
          : at < 2 * shp.getInt(24)) {
        at = index.isPresent() ? 2 * index.get().getInt(HEADER + 8 * shapes.size()) : at;
        ByteBuffer record =
            shp.slice(at + 8, 2 * shp.getInt(at + 4)).order(ByteOrder.LITTLE_ENDIAN);
        shapes.add(shape(record));
        at += 8 + record.limit();
      }
    } catch (IndexOutOfBoundsException | BufferUnderflowException | IllegalArgumentException e) {
      throw FileFaults.damaged(FileNames.name(main), Message.of("file.kind_shapefile"));
    }
    return shapes;
  }

  private static @Nullable Geometry shape(ByteBuffer record) {
    int type = record.getInt();
    boolean hasZ = type / 10 == 1;
    if (type == 0) {
      return null;
    }
    if (type == 1 || type == 11 || type == 21) {
      Coordinate c = coordinates(record, 1, hasZ, 0)[0];
      return c.x < -1e38 ? null : Layer.GEOMETRY.createPoint(c);
    }
    record.position(36);
    if (type == 8 || type == 18 || type == 28) {
      return Layer.GEOMETRY.createMultiPointFromCoords(
          coordinates(record, count(record), hasZ, 16));
    }
    if (type > 25 || (type % 10 != 3 && type % 10 != 5)) {
      throw new IllegalArgumentException();
    }
    int[] starts = new int[count(record) + 1];
    starts[starts.length - 1] = count(record);
    IntStream.range(0, starts.length - 1).forEach(p -> starts[p] = record.getInt());
    Coordinate[] all = coordinates(record, starts[starts.length - 1], hasZ, 16);
    List<Coordinate[]> parts =
        IntStream.range(0, starts.length - 1)
            .mapToObj(p -> Arrays.copyOfRange(all, starts[p], Math.min(all.length, starts[p + 1])))
            .toList();
    return type % 10 == 3
        ? Layer.GEOMETRY.buildGeometry(
            parts.stream().map(Layer.GEOMETRY::createLineString).toList())
        : polygons(parts);
  }

  private static int count(ByteBuffer record) {
    int count = record.getInt();
    if (count < 0 || count > record.remaining() / 4) {
      throw new IllegalArgumentException();
    }
    return count;
  }

  private static Coordinate[] coordinates(
      ByteBuffer record, int count, boolean hasZ, int rangeBytes) {
    Coordinate[] all = new Coordinate[count];
    Arrays.setAll(all, i -> new Coordinate(record.getDouble(), record.getDouble()));
    if (hasZ) {
      record.position(record.position() + rangeBytes);
      Arrays.stream(all).forEach(c -> c.setZ(record.getDouble()));
    }
    return all;
  }

  /** Clockwise rings are shells; the others are holes in the shell before them. */
  private static Geometry polygons(List<Coordinate[]> rings) {
    List<List<LinearRing>> groups = new ArrayList<>();
    for (Coordinate[] ring : rings) {
      if (groups.isEmpty() || !Orientation.isCCW(ring)) {
        groups.add(new ArrayList<>());
      }
      groups.get(groups.size() - 1).add(Layer.GEOMETRY.createLinearRing(ring));
    }
    return Layer.GEOMETRY.buildGeometry(
        groups.stream()
            .map(
                g ->
                    Layer.GEOMETRY.createPolygon(
                        g.get(0), g.subList(1, g.size()).toArray(LinearRing[]::new)))
            .toList());
  }
}
