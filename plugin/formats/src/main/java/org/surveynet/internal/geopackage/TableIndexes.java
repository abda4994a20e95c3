package org.surveynet.internal.geopackage;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.LinkedHashMap;
import java.util.Map;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.sqlite.SQLiteErrorCode;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;

/**
 * The indexes and triggers that a GIS or its user has put on a table, to be put on its successor.
 *
 * @param geometry the name of its geometry column; empty if it has none
 * @param definitions the statement that creates each, by name
 */
record TableIndexes(String table, String geometry, Map<String, String> definitions) {
  static TableIndexes of(Connection db, String table) throws SQLException {
    Map<String, String> definitions = new LinkedHashMap<>();
    Sqlite.query(
            db,
            "SELECT name, sql FROM main.sqlite_master WHERE tbl_name = ? COLLATE NOCASE AND type IN"
                + " ('index', 'trigger') AND sql IS NOT NULL",
            table)
        .forEach(row -> definitions.put(String.valueOf(row.get(0)), String.valueOf(row.get(1))));
    return new TableIndexes(table, geometryOf(db, table), definitions);
  }

  private static String geometryOf(Connection db, String table) throws SQLException {
    return String.join(
        "",
        Sqlite.texts(
            db, "SELECT column_name FROM main.gpkg_geometry_columns WHERE table_name = ?", table));
  }

  /** Where the table has no successor, its spatial index is dropped too. */
  void restore(Connection db, Progress progress) throws SQLException {
    String tree = "rtree_" + table + "_" + geometry;
    boolean sameGeometry = geometry.equals(geometryOf(db, table));
    if (Sqlite.hasTable(db, tree) && sameGeometry) {
      refill(db, tree);
    } else {
      Sqlite.execute(db, "DROP TABLE IF EXISTS main." + Sqlite.quoted(tree));
    }
    if (!Sqlite.hasTable(db, table)) {
      return;
    }
    for (Map.Entry<String, String> definition : definitions.entrySet()) {
      if (sameGeometry || !definition.getKey().startsWith(tree)) {
        recreate(db, definition.getKey(), definition.getValue(), progress);
      }
    }
  }

  private void recreate(Connection db, String name, String definition, Progress progress)
      throws SQLException {
    try {
      Sqlite.execute(db, definition);
    } catch (SQLException e) {
      if (e.getErrorCode() != SQLiteErrorCode.SQLITE_ERROR.code
          && e.getErrorCode() != SQLiteErrorCode.SQLITE_CONSTRAINT.code) {
        throw e;
      }
      progress.warn(Message.of("geopackage.index_dropped", name, table));
    }
  }

  private void refill(Connection db, String tree) throws SQLException {
    Sqlite.execute(db, "DELETE FROM main." + Sqlite.quoted(tree));
    Message layer = Message.verbatim(table);
    try (Statement query = db.createStatement();
        ResultSet rows =
            query.executeQuery(
                "SELECT _rowid_, "
                    + Sqlite.quoted(geometry)
                    + " FROM main."
                    + Sqlite.quoted(table));
        PreparedStatement insert =
            db.prepareStatement(
                "INSERT INTO main." + Sqlite.quoted(tree) + " VALUES (?, ?, ?, ?, ?)")) {
      while (rows.next()) {
        Geometry shape = GeometryBlob.read(rows.getBytes(2), layer, rows.getLong(1));
        if (shape != null) {
          Envelope box = shape.getEnvelopeInternal();
          insert.setLong(1, rows.getLong(1));
          insert.setDouble(2, box.getMinX());
          insert.setDouble(3, box.getMaxX());
          insert.setDouble(4, box.getMinY());
          insert.setDouble(5, box.getMaxY());
          insert.executeUpdate();
        }
      }
    }
  }
}
