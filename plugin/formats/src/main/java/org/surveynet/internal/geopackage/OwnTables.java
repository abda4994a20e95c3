package org.surveynet.internal.geopackage;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.dataset.UnmarkedResult;

/**
 * Tells the tables that Surveynet wrote into a GeoPackage from the user's. The mark is a comment in
 * the table's definition that depends on its name. It lasts through edits and added fields, whereas
 * a table that is copied, renamed or made anew does not have it.
 */
final class OwnTables {
  private static final String UNMARKED_ID = "fid_* INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, .*";

  private OwnTables() {}

  /** The statement that creates one of our tables, up to its first column. */
  static String definitionStart(String table) {
    return unmarkedStart(table) + "/* Surveynet " + Integer.toHexString(table.hashCode()) + " */ ";
  }

  private static String unmarkedStart(String table) {
    return "CREATE TABLE " + Sqlite.quoted(table) + " (";
  }

  static List<String> in(Connection db) throws SQLException {
    List<String> marked = new ArrayList<>();
    List<String> inOurSpelling = new ArrayList<>();
    for (List<@Nullable Object> row :
        Sqlite.query(db, "SELECT name, sql FROM main.sqlite_master WHERE type = 'table'")) {
      String table = String.valueOf(row.get(0));
      String definition = String.valueOf(row.get(1));
      if (definition.startsWith(definitionStart(table))) {
        marked.add(table);
      } else if (definition.matches("(?s)" + Pattern.quote(unmarkedStart(table)) + UNMARKED_ID)) {
        inOurSpelling.add(table);
      }
    }
    if (inOurSpelling.contains("summary")
        && Sqlite.columns(db, "summary").containsAll(List.of("key", "value"))) {
      Map<String, String> summary = new HashMap<>();
      Sqlite.query(db, "SELECT key, value FROM main.summary")
          .forEach(row -> summary.put(String.valueOf(row.get(0)), String.valueOf(row.get(1))));
      for (String table : inOurSpelling) {
        if (new UnmarkedResult(summary).includes(table, Sqlite.columns(db, table))) {
          marked.add(table);
        }
      }
    }
    return marked;
  }
}
