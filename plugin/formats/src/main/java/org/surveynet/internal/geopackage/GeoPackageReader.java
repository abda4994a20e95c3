package org.surveynet.internal.geopackage;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.core.Codes;
import org.sqlite.core.CoreStatement;
import org.sqlite.core.DB;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.crs.Crs;
import org.surveynet.internal.file.FileFaults;
import org.surveynet.internal.file.FileNames;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.table.LayerBuilder;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Refusal;

/**
 * The feature and attribute tables of a GeoPackage. It is opened read-only, so QGIS may have it
 * open.
 */
final class GeoPackageReader {
  /** The id and the geometry come before the fields. */
  private static final int FIRST_FIELD = 2;

  private record Field(String name, Column.Type type, boolean key) {}

  private final Path file;
  private final Progress progress;

  GeoPackageReader(Path file, Progress progress) {
    this.file = file;
    this.progress = progress;
  }

  Map<String, Supplier<Layer>> layers() {
    Map<String, Supplier<Layer>> layers = new LinkedHashMap<>();
    try (Connection db = Sqlite.openToRead(file)) {
      for (List<@Nullable Object> row :
          Sqlite.query(
              db,
              "SELECT table_name FROM gpkg_contents WHERE lower(data_type) IN ('features',"
                  + " 'attributes', 'aspatial') UNION SELECT name FROM sqlite_master WHERE name IN"
                  + " ('observations', 'sides')")) {
        String table = String.valueOf(row.get(0));
        layers.put(table, () -> read(table));
      }
    } catch (SQLException e) {
      throw failure(e);
    }
    layers.remove("layer_styles");
    return layers;
  }

  private Refusal failure(SQLException e) {
    return e.getErrorCode() == SQLiteErrorCode.SQLITE_BUSY.code
            || e.getErrorCode() == SQLiteErrorCode.SQLITE_CANTOPEN.code
        ? Refusal.of(Problem.BAD_FILE, "geopackage.locked", FileNames.name(file))
        : FileFaults.damaged(FileNames.name(file), Message.of("file.kind_geopackage"));
  }

  private Layer read(String table) {
    try (Connection db = Sqlite.openToRead(file)) {
      List<List<@Nullable Object>> spatial =
          Sqlite.query(db, "SELECT 1 FROM sqlite_master WHERE name = 'gpkg_geometry_columns'")
                  .isEmpty()
              ? List.of()
              : Sqlite.query(
                  db,
                  "SELECT g.column_name, s.definition, s.organization, s.organization_coordsys_id,"
                      + " g.srs_id FROM gpkg_geometry_columns g LEFT JOIN gpkg_spatial_ref_sys s"
                      + " USING (srs_id) WHERE lower(g.table_name) = lower(?)",
                  table);
      String geometry = spatial.isEmpty() ? "" : String.valueOf(spatial.get(0).get(0));
      List<Field> all =
          Sqlite.query(db, "SELECT name, type, pk FROM pragma_table_info(?)", table).stream()
              .map(
                  r ->
                      new Field(
                          String.valueOf(r.get(0)),
                          type(String.valueOf(r.get(1))),
                          !"0".equals(String.valueOf(r.get(2)))))
              .toList();
      return rows(db, table, all, geometry)
          .build(spatial.isEmpty() ? Crs.NONE : crs(db, spatial.get(0)));
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  private static Crs crs(Connection db, List<@Nullable Object> srs) throws SQLException {
    if (!(srs.get(4) instanceof Number id)
        || id.intValue() <= 0
        || String.valueOf(srs.get(1)).contains("Undefined")) {
      return Crs.NONE;
    }
    String text = String.valueOf(srs.get(1));
    return Crs.of(
        text.contains("[") ? text : laterText(db, id),
        "EPSG".equalsIgnoreCase(String.valueOf(srs.get(2))) && srs.get(3) instanceof Number code
            ? code.intValue()
            : 0);
  }

  /** A system that WKT 1 cannot state stands in the extension gpkg_crs_wkt alone. */
  private static String laterText(Connection db, Number id) throws SQLException {
    return Sqlite.query(
                db,
                "SELECT 1 FROM pragma_table_info('gpkg_spatial_ref_sys') WHERE name ="
                    + " 'definition_12_063'")
            .isEmpty()
        ? ""
        : Sqlite.query(
                db, "SELECT definition_12_063 FROM gpkg_spatial_ref_sys WHERE srs_id = ?", id)
            .stream()
            .map(row -> String.valueOf(row.get(0)))
            .findFirst()
            .orElse("");
  }

  private static Column.Type type(String declared) {
    String type = declared.toUpperCase(Locale.ROOT).replaceFirst("\\(.*", "").strip();
    return switch (type) {
      case "BOOLEAN", "DATE", "DATETIME", "BLOB" -> Column.Type.valueOf(type);
      case "REAL", "DOUBLE", "FLOAT" -> Column.Type.REAL;
      default -> type.contains("INT") ? Column.Type.INTEGER : Column.Type.TEXT;
    };
  }

  /** The feature id numbers the rows; it is a field only where it has a name of the user's own. */
  private LayerBuilder rows(Connection db, String table, List<Field> all, String geometry)
      throws SQLException {
    Optional<String> key =
        all.stream()
            .filter(f -> f.key() && f.type() == Column.Type.INTEGER)
            .map(f -> Sqlite.quoted(f.name()))
            .findFirst();
    List<Field> fields =
        all.stream()
            .filter(
                f ->
                    !f.name().equalsIgnoreCase(geometry)
                        && !(f.key() && f.name().matches("(?i)fid_*|objectid|ogc_fid")))
            .toList();
    Message name = Message.of("place.layer", FileNames.name(file), table);
    LayerBuilder builder =
        new LayerBuilder(
            name,
            fields.stream().map(Field::name).toList(),
            fields.stream().map(Field::type).toList());
    String sql =
        "SELECT "
            + key.orElse("0")
            + ", "
            + (geometry.isEmpty() ? "NULL" : Sqlite.quoted(geometry))
            + fields.stream().map(f -> ", " + Sqlite.quoted(f.name())).collect(Collectors.joining())
            + " FROM "
            + Sqlite.quoted(table)
            + key.map(k -> " ORDER BY " + k).orElse("");

    try (Statement statement = db.createStatement();
        ResultSet rows = statement.executeQuery(sql)) {
      while (rows.next()) {
        long number = key.isPresent() ? rows.getLong(1) : builder.size() + 1L;
        builder.beginRow(number, GeometryBlob.read(rows.getBytes(2), name, number));
        ((CoreStatement) statement)
            .pointer.safeRunConsume((sqlite, cursor) -> readCells(sqlite, cursor, fields, builder));
        if (builder.size() % 65536 == 0) {
          progress.checkpoint();
        }
      }
    }
    return builder;
  }

  /** From the driver's own cursor, since JDBC tells a cell's stored type only by boxing it. */
  private static void readCells(DB db, long cursor, List<Field> fields, LayerBuilder builder)
      throws SQLException {
    for (int c = 0; c < fields.size(); c++) {
      int at = FIRST_FIELD + c;
      switch (db.column_type(cursor, at)) {
        case Codes.SQLITE_FLOAT -> builder.setReal(c, db.column_double(cursor, at));
        case Codes.SQLITE_TEXT -> builder.setText(c, db.column_text(cursor, at));
        case Codes.SQLITE_BLOB -> builder.set(c, db.column_blob(cursor, at));
        case Codes.SQLITE_INTEGER -> {
          long whole = db.column_long(cursor, at);
          if (fields.get(c).type() == Column.Type.BOOLEAN) {
            builder.setTruth(c, whole != 0);
          } else {
            builder.setWhole(c, whole);
          }
        }
        default -> {}
      }
    }
  }
}
