package org.surveynet.internal.geopackage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.surveynet.internal.crs.Crs;
import org.surveynet.internal.style.Style;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.GeometryType;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;

/** A new GeoPackage 1.3. */
final class GeoPackageWriter {

  private final Connection db;
  private final Progress progress;
  private final List<SystemRow> systems;

  private GeoPackageWriter(Connection db, List<SystemRow> systems, Progress progress) {
    this.systems = new ArrayList<>(systems);
    this.db = db;
    this.progress = progress;
  }

  /** The systems are those of the file that these layers will join, whose ids they must respect. */
  static void write(
      Map<String, Layer> layers, Path file, List<SystemRow> systems, Progress progress)
      throws SQLException, IOException {
    try (Connection db = Sqlite.openToWrite(file);
        InputStream schema =
            requireNonNull(GeoPackageWriter.class.getResourceAsStream("geopackage.sql"))) {
      for (String statement : new String(schema.readAllBytes(), UTF_8).strip().split(";\\s*", 0)) {
        Sqlite.execute(db, statement);
      }
      GeoPackageWriter writer = new GeoPackageWriter(db, systems, progress);
      writer.system(Crs.WGS84);
      for (Map.Entry<String, Layer> layer : layers.entrySet()) {
        progress.phase(Message.of("phase.writing", layer.getKey()), 0.95);
        writer.add(layer.getKey(), layer.getValue());
      }
      Sqlite.execute(db, "COMMIT");
    }
  }

  private int system(Crs crs) throws SQLException {
    if (crs.isNone()) {
      return SystemRow.UNDEFINED;
    }
    SystemRow row = SystemRow.of(crs, systems);
    systems.add(row);
    Sqlite.execute(
        db,
        "INSERT OR IGNORE INTO gpkg_spatial_ref_sys VALUES (?, ?, ?, ?, ?, NULL)",
        crs.name(),
        row.id(),
        crs.epsg() > 0 ? "EPSG" : "NONE",
        crs.epsg() > 0 ? crs.epsg() : row.id(),
        crs.wkt());
    return row.id();
  }

  private static String typeName(GeometryType type) {
    return type.binding().getSimpleName().toUpperCase(Locale.ROOT);
  }

  private static byte @Nullable [] blob(Layer layer, int row, int system, Envelope extent) {
    Geometry geometry = layer.geometry().apply(row);
    if (geometry == null || geometry.isEmpty()) {
      return null;
    }
    extent.expandToInclude(geometry.getEnvelopeInternal());
    return GeometryBlob.write(
        layer.geometryType().conform(geometry), layer.geometryType().hasZ(), system);
  }

  private static String freeName(String wanted, Layer layer) {
    return layer.columns().stream().anyMatch(c -> c.name().equalsIgnoreCase(wanted))
        ? freeName(wanted + "_", layer)
        : wanted;
  }

  private void add(String name, Layer layer) throws SQLException {
    boolean spatial = layer.shape() != Layer.Shape.NONE;
    String geometry = freeName("geom", layer);
    String type = typeName(layer.geometryType());
    int srs = spatial ? system(layer.crs()) : SystemRow.UNDEFINED;
    Sqlite.execute(
        db,
        OwnTables.definitionStart(name)
            + freeName("fid", layer)
            + " INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL"
            + (spatial ? ", " + geometry + " " + type : "")
            + layer.columns().stream()
                .map(c -> ", " + Sqlite.quoted(c.name()) + " " + c.type())
                .collect(Collectors.joining())
            + ")");
    Envelope box = new Envelope();
    List<Column> stored = new ArrayList<>(layer.columns());
    if (spatial) {
      stored.add(0, new Column(geometry, Column.Type.BLOB, row -> blob(layer, row, srs, box)));
    }
    new RowInserter(db, name, stored).insert(layer.size(), progress);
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
          "INSERT INTO gpkg_geometry_columns VALUES (?, ?, ?, ?, ?, 0)",
          name,
          geometry,
          type,
          srs,
          layer.geometryType().hasZ() ? 1 : 0);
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
}
