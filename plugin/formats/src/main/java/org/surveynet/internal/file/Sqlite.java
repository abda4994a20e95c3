package org.surveynet.internal.file;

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

/** What reading and writing a GeoPackage share. */
final class Sqlite {
  private Sqlite() {}

  /** By a file URI, so that no character of the path is taken for an option. */
  static Connection open(Path file, boolean readOnly) throws SQLException {
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(readOnly);
    config.setOpenMode(SQLiteOpenMode.NOMUTEX);
    config.setGetGeneratedKeys(false);
    config.setBusyTimeout(5000);
    String uri = file.toAbsolutePath().toUri().toASCIIString();
    return config.createConnection(
        "jdbc:sqlite:"
            + (uri.startsWith("file:///") ? uri : uri.replaceFirst("^file://", "file:////")));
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
