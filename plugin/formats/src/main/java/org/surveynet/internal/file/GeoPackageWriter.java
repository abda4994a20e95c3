package org.surveynet.internal.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.WKBWriter;
import org.surveynet.internal.crs.Crs;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Progress;

/** A GeoPackage 1.3. One thread works out the rows while another binds and inserts them. */
final class GeoPackageWriter {
  private static final int ROWS_PER_BATCH = 4096;

  /** SQLite's own limit is 32,766 values in a statement; short ones are quicker to prepare. */
  private static final int VALUES_PER_STATEMENT = 1000;

  private static final int FIRST_OWN_SRS = 100_000;

  private final Connection db;
  private final Progress progress;
  private final Map<String, Integer> systems = new HashMap<>();

  private GeoPackageWriter(Connection db, Progress progress) {
    this.db = db;
    this.progress = progress;
  }

  static void write(Map<String, Layer> layers, Path file, Progress progress)
      throws SQLException, IOException {
    try (Connection db = Sqlite.open(file, false);
        InputStream schema =
            requireNonNull(GeoPackageWriter.class.getResourceAsStream("geopackage.sql"))) {
      for (String statement : new String(schema.readAllBytes(), UTF_8).strip().split(";\\s*", 0)) {
        Sqlite.execute(db, statement);
      }
      GeoPackageWriter writer = new GeoPackageWriter(db, progress);
      writer.system(Crs.WGS84);
      for (Map.Entry<String, Layer> layer : layers.entrySet()) {
        progress.phase("Writing " + layer.getKey(), 0.95);
        writer.add(layer.getKey(), layer.getValue());
      }
      Sqlite.execute(db, "COMMIT");
    }
  }

  private int system(Crs crs) throws SQLException {
    if (crs.isNone()) {
      return -1;
    }
    int id =
        crs.epsg() > 0
            ? crs.epsg()
            : systems.computeIfAbsent(crs.wkt(), wkt -> FIRST_OWN_SRS + systems.size());
    Sqlite.execute(
        db,
        "INSERT OR IGNORE INTO gpkg_spatial_ref_sys VALUES (?, ?, ?, ?, ?, NULL)",
        crs.name(),
        id,
        crs.epsg() > 0 ? "EPSG" : "NONE",
        id,
        crs.wkt());
    return id;
  }

  private static String freeName(String wanted, Layer layer) {
    return layer.columns().stream().anyMatch(c -> c.name().equalsIgnoreCase(wanted))
        ? freeName(wanted + "_", layer)
        : wanted;
  }

  private void add(String name, Layer layer) throws SQLException {
    boolean spatial = layer.shape() != Layer.Shape.NONE;
    String geometry = freeName("geom", layer);
    String type =
        layer.shape() == Layer.Shape.LINE
            ? "LINESTRING"
            : layer.shape() == Layer.Shape.MIXED ? "GEOMETRY" : layer.shape().name();
    int srs = spatial ? system(layer.crs()) : -1;
    Sqlite.execute(
        db,
        "CREATE TABLE "
            + Sqlite.quoted(name)
            + " ("
            + freeName("fid", layer)
            + " INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL"
            + (spatial ? ", " + geometry + " " + type : "")
            + layer.columns().stream()
                .map(c -> ", " + Sqlite.quoted(c.name()) + " " + c.type())
                .collect(Collectors.joining())
            + ")");
    Envelope box = new Envelope();
    insert(name, layer, row -> blob(layer.geometry().apply(row), srs, box));
    boolean bounded = !box.isNull();
    Sqlite.execute(
        db,
        "INSERT INTO gpkg_contents (table_name, data_type, identifier, min_x, min_y, max_x, max_y,"
            + " srs_id) VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
        name,
        spatial ? "features" : "attributes",
        name,
        bounded ? box.getMinX() : null,
        bounded ? box.getMinY() : null,
        bounded ? box.getMaxX() : null,
        bounded ? box.getMaxY() : null,
        spatial ? srs : null);
    if (spatial) {
      Sqlite.execute(
          db,
          "INSERT INTO gpkg_geometry_columns VALUES (?, ?, ?, ?, 0, 0)",
          name,
          geometry,
          type,
          srs);
    }
    Optional<Style> style = Style.of(name, layer);
    if (style.isPresent()) {
      Sqlite.execute(
          db,
          "INSERT INTO layer_styles (f_table_catalog, f_table_schema, f_table_name,"
              + " f_geometry_column, styleName, styleQML, styleSLD, useAsDefault) VALUES ('', '',"
              + " ?, ?, ?, ?, ?, 1)",
          name,
          geometry,
          name,
          style.get().qml(),
          style.get().sld());
    }
  }

  private void insert(String name, Layer layer, IntFunction<@Nullable Object> geometry)
      throws SQLException {
    List<IntFunction<@Nullable Object>> fields =
        new ArrayList<>(layer.shape() == Layer.Shape.NONE ? List.of() : List.of(geometry));
    layer
        .columns()
        .forEach(
            c ->
                fields.add(
                    c.type() != Column.Type.TEXT
                        ? c.values()
                        : row -> {
                          Object value = c.get(row);
                          return value == null || value instanceof String ? value : c.string(row);
                        }));
    CompletableFuture<@Nullable Object[]> next =
        CompletableFuture.completedFuture(batch(fields, 0, layer.size()));
    for (int first = 0; first < layer.size(); first += ROWS_PER_BATCH) {
      @Nullable Object[] values = next.join();
      int following = first + ROWS_PER_BATCH;
      if (following < layer.size()) {
        next = CompletableFuture.supplyAsync(() -> batch(fields, following, layer.size()));
      }
      insert(name, values, fields.size(), Math.min(ROWS_PER_BATCH, layer.size() - first));
      progress.checkpoint();
    }
  }

  private static @Nullable Object[] batch(
      List<IntFunction<@Nullable Object>> fields, int first, int size) {
    int width = fields.size();
    @Nullable Object[] values = new Object[width * Math.min(ROWS_PER_BATCH, size - first)];
    for (int c = 0; c < width; c++) {
      IntFunction<@Nullable Object> field = fields.get(c);
      for (int at = c, row = first; at < values.length; at += width, row++) {
        values[at] = field.apply(row);
      }
    }
    return values;
  }

  /** Columns that are NULL throughout the batch are not bound, which is most of the cost. */
  private void insert(String name, @Nullable Object[] values, int width, int rows)
      throws SQLException {
    boolean[] filled = new boolean[width];
    for (int at = 0; at < values.length; at++) {
      filled[at % width] |= values[at] != null;
    }
    int[] bound = IntStream.range(0, width).filter(c -> filled[c]).toArray();
    String tuple =
        IntStream.range(0, width)
            .mapToObj(c -> filled[c] ? ",?" : ",NULL")
            .collect(Collectors.joining("", "(NULL", ")"));
    int perStatement =
        Integer.highestOneBit(Math.max(1, Math.min(rows / 16, VALUES_PER_STATEMENT / (width + 1))));
    for (int done = 0; done < rows; perStatement = 1) {
      try (PreparedStatement statement =
          db.prepareStatement(
              "INSERT INTO "
                  + Sqlite.quoted(name)
                  + " VALUES "
                  + String.join(",", Collections.nCopies(perStatement, tuple)))) {
        for (; done + perStatement <= rows; done += perStatement) {
          for (int k = 0; k < perStatement * bound.length; k++) {
            statement.setObject(
                k + 1, values[(done + k / bound.length) * width + bound[k % bound.length]]);
          }
          statement.executeUpdate();
        }
      }
    }
  }

  /** The GeoPackage header without an envelope, then WKB in two dimensions. */
  private static byte @Nullable [] blob(@Nullable Geometry geometry, int srs, Envelope box) {
    if (geometry == null || geometry.isEmpty()) {
      return null;
    }
    box.expandToInclude(geometry.getEnvelopeInternal());
    int type =
        geometry instanceof org.locationtech.jts.geom.Point
            ? 1
            : geometry instanceof LineString
                ? 2
                : geometry instanceof Polygon p && p.getNumInteriorRing() == 0 ? 3 : 0;
    byte[] other = type == 0 ? new WKBWriter().write(geometry) : new byte[0];
    ByteBuffer blob =
        ByteBuffer.allocate(
                8 + (type == 0 ? other.length : 1 + 4 * type + 16 * geometry.getNumPoints()))
            .order(ByteOrder.LITTLE_ENDIAN);
    blob.put((byte) 'G').put((byte) 'P').put((byte) 0).put((byte) 1).putInt(srs).put(other);
    if (type > 0) {
      blob.put((byte) 1).putInt(type);
      if (type == 3) {
        blob.putInt(1);
      }
      if (type > 1) {
        blob.putInt(geometry.getNumPoints());
      }
      for (Coordinate c : geometry.getCoordinates()) {
        blob.putDouble(c.x).putDouble(c.y);
      }
    }
    return blob.array();
  }
}
