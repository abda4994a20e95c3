package org.surveynet.internal.geopackage;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteOpenMode;
import org.surveynet.internal.file.FileNames;

/** What reading and writing a GeoPackage share. */
final class Sqlite {
  private Sqlite() {}

  /**
   * Read-only, unless there is a journal: only a writer can undo what a killed one left half done.
   */
  static Connection openToRead(Path file) throws SQLException {
    return open(file, !hasSidecar(file, "-journal"));
  }

  static Connection openToWrite(Path file) throws SQLException {
    return open(file, false);
  }

  static boolean hasSidecar(Path file, String suffix) {
    return file.resolveSibling(FileNames.name(file) + suffix).toFile().length() > 0;
  }

  private static Connection open(Path file, boolean readOnly) throws SQLException {
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(readOnly);
    config.setOpenMode(SQLiteOpenMode.NOMUTEX);
    config.setGetGeneratedKeys(false);
    config.setBusyTimeout(5000);
    return config.createConnection("jdbc:sqlite:" + uri(file));
  }

  /** As a URI, so that no character of the path is taken for an option. */
  static String uri(Path file) {
    String uri = file.toAbsolutePath().toUri().toASCIIString();
    return uri.startsWith("file:///") ? uri : uri.replaceFirst("^file://", "file:////");
  }

  static String quoted(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  /** All rows of a small query. */
  static List<List<@Nullable Object>> query(Connection db, String sql, Object... parameters)
      throws SQLException {
    try (PreparedStatement statement = prepare(db, sql, parameters);
        ResultSet rows = statement.executeQuery()) {
      List<List<@Nullable Object>> all = new ArrayList<>();
      while (rows.next()) {
        all.add(new ArrayList<>());
        for (int c = 1; c <= rows.getMetaData().getColumnCount(); c++) {
          all.get(all.size() - 1).add(rows.getObject(c));
        }
      }
      return all;
    }
  }

  /** The first column of a small query, as text. */
  static List<String> texts(Connection db, String sql, Object... parameters) throws SQLException {
    return query(db, sql, parameters).stream().map(row -> String.valueOf(row.get(0))).toList();
  }

  static boolean hasTable(Connection db, String table) throws SQLException {
    return !query(
            db,
            "SELECT 1 FROM main.sqlite_master WHERE type = 'table' AND name = ? COLLATE NOCASE",
            table)
        .isEmpty();
  }

  static List<String> columns(Connection db, String table) throws SQLException {
    return texts(db, "SELECT name FROM pragma_table_info(?, 'main')", table);
  }

  static void execute(Connection db, String sql, @Nullable Object... parameters)
      throws SQLException {
    try (PreparedStatement statement = prepare(db, sql, parameters)) {
      statement.execute();
    }
  }

  private static PreparedStatement prepare(
      Connection db, String sql, @Nullable Object... parameters) throws SQLException {
    PreparedStatement statement = db.prepareStatement(sql);
    for (int i = 0; i < parameters.length; i++) {
      statement.setObject(i + 1, parameters[i]);
    }
    return statement;
  }
}
