package org.surveynet.internal.geopackage;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.surveynet.internal.file.FileFaults;
import org.surveynet.internal.text.Progress;

/**
 * Replaces the layers of an earlier result in a GeoPackage by those of a draft, in one transaction.
 * What the user has attached to a layer that is written again stays with it: styles, metadata,
 * indexes and triggers.
 */
final class GeoPackageMerge {
  /** In kibibytes. Until the cache is full, the file itself is not touched before the commit. */
  private static final int CACHE = 256 * 1024;

  /** The tables of extensions that speak of a layer or of its columns. */
  private static final List<String> NOTES =
      List.of("gpkg_extensions", "gpkg_data_columns", "gpkg_metadata_reference");

  /** QGIS fills in a description and an owner whenever it saves a style. */
  private static final String OWN_STYLE =
      "f_table_name = ?1 AND styleName = ?1 AND description IS NULL AND owner IS NULL";

  private final Connection db;
  private final Path file;
  private final Progress progress;

  GeoPackageMerge(Connection db, Path file, Progress progress) {
    this.db = db;
    this.file = file;
    this.progress = progress;
  }

  /**
   * The tables of the earlier result. Refuses if one of the user's is in the way, in any letter
   * case.
   */
  static List<String> replaceable(Connection db, Path file, Set<String> layers)
      throws SQLException {
    List<String> own = OwnTables.in(db);
    List<String> inTheWay =
        Sqlite.texts(db, "SELECT name FROM main.sqlite_master WHERE type <> 'trigger'").stream()
            .filter(name -> !own.contains(name) && layers.stream().anyMatch(name::equalsIgnoreCase))
            .toList();
    if (!inTheWay.isEmpty()) {
      throw FileFaults.notOurs(file, inTheWay);
    }
    return own;
  }

  /** After a failure, closing the connection undoes all of it. */
  void bringIn(Path draft, Set<String> layers) throws SQLException {
    run("ATTACH ? AS draft", Sqlite.uri(draft) + "?mode=ro");
    run("PRAGMA main.cache_size = -" + CACHE);
    run("BEGIN IMMEDIATE");
    List<String> old = replaceable(db, file, layers);
    if (!Sqlite.hasTable(db, "gpkg_geometry_columns")) {
      create("gpkg_geometry_columns");
    }
    if (!Sqlite.hasTable(db, "layer_styles")) {
      create("layer_styles");
      register("layer_styles");
    }
    Map<String, TableIndexes> indexes = new HashMap<>();
    for (String table : old) {
      indexes.put(table, TableIndexes.of(db, table));
      remove(table, layers.contains(table));
    }
    copySystems();
    for (String table : layers) {
      copy(table);
    }
    for (Map.Entry<String, TableIndexes> table : indexes.entrySet()) {
      table.getValue().restore(db, progress);
      tidyNotes(table.getKey());
    }
    run("COMMIT");
  }

  private void run(String sql, Object... parameters) throws SQLException {
    Sqlite.execute(db, sql, parameters);
  }

  private void create(String table) throws SQLException {
    run(
        Sqlite.texts(
                db, "SELECT sql FROM draft.sqlite_master WHERE type = 'table' AND name = ?", table)
            .get(0));
  }

  private void remove(String table, boolean returning) throws SQLException {
    run("DROP TABLE main." + Sqlite.quoted(table));
    run("DELETE FROM main.gpkg_geometry_columns WHERE table_name = ?", table);
    run("DELETE FROM main.layer_styles WHERE " + OWN_STYLE, table);
    run(
        returning
            ? "UPDATE main.gpkg_contents SET srs_id = NULL WHERE table_name = ?"
            : "DELETE FROM main.gpkg_contents WHERE table_name = ?",
        table);
  }

  /** A definition that one of the user's layers relies on stays as it is. */
  private void copySystems() throws SQLException {
    List<SystemRow> present = SystemRow.all(db, "main");
    boolean withWkt2 = Sqlite.columns(db, "gpkg_spatial_ref_sys").contains("definition_12_063");
    for (SystemRow system : SystemRow.all(db, "draft")) {
      Optional<SystemRow> namesake =
          present.stream().filter(row -> row.id() == system.id()).findFirst();
      if (namesake.isEmpty()) {
        run(
            "INSERT INTO main.gpkg_spatial_ref_sys (srs_name, srs_id, organization,"
                + " organization_coordsys_id, definition"
                + (withWkt2 ? ", definition_12_063" : "")
                + ") SELECT srs_name, srs_id, organization, organization_coordsys_id, definition"
                + (withWkt2 ? ", 'undefined'" : "")
                + " FROM draft.gpkg_spatial_ref_sys WHERE srs_id = ?",
            system.id());
      } else if (system.id() > 0 && !namesake.get().isSameSystem(system)) {
        throw FileFaults.inUse(file); // Another program has taken the id since the draft was begun.
      } else if (system.id() > 0) {
        run(
            "UPDATE main.gpkg_spatial_ref_sys SET definition = ?1 WHERE srs_id = ?2 AND ?2 IN"
                + " (SELECT srs_id FROM draft.gpkg_contents) AND NOT EXISTS (SELECT 1 FROM"
                + " main.gpkg_contents WHERE srs_id = ?2)",
            system.wkt(),
            system.id());
      }
    }
  }

  private void copy(String table) throws SQLException {
    create(table);
    run(
        "INSERT INTO main."
            + Sqlite.quoted(table)
            + " SELECT * FROM draft."
            + Sqlite.quoted(table));
    register(table);
    run("DELETE FROM main.gpkg_geometry_columns WHERE table_name = ?", table);
    run(
        "INSERT INTO main.gpkg_geometry_columns (table_name, column_name, geometry_type_name,"
            + " srs_id, z, m) SELECT * FROM draft.gpkg_geometry_columns WHERE table_name = ?",
        table);
    run("DELETE FROM main.layer_styles WHERE " + OWN_STYLE, table);
    run(
        """
        INSERT INTO main.layer_styles (f_table_catalog, f_table_schema, f_table_name,
          f_geometry_column, styleName, styleQML, styleSLD, useAsDefault)
        SELECT '', '', ?1, f_geometry_column, styleName, styleQML, styleSLD,
          NOT EXISTS (SELECT 1 FROM main.layer_styles WHERE f_table_name = ?1 AND useAsDefault)
        FROM draft.layer_styles WHERE f_table_name = ?1
          AND NOT EXISTS (SELECT 1 FROM main.layer_styles WHERE f_table_name = ?1 AND styleName = ?1)
        """,
        table);
    if (Sqlite.hasTable(db, "gpkg_ogr_contents")) {
      run("UPDATE main.gpkg_ogr_contents SET feature_count = NULL WHERE table_name = ?", table);
    }
  }

  /** A title and a description that the user gave the layer are kept. */
  private void register(String table) throws SQLException {
    run(
        """
        INSERT INTO main.gpkg_contents
          (table_name, data_type, identifier, last_change, min_x, min_y, max_x, max_y, srs_id)
        SELECT ?1, data_type, (SELECT ?1 WHERE NOT EXISTS
            (SELECT 1 FROM main.gpkg_contents WHERE identifier = ?1)),
          last_change, min_x, min_y, max_x, max_y, srs_id
        FROM draft.gpkg_contents WHERE table_name = ?1
        ON CONFLICT (table_name) DO UPDATE SET data_type = excluded.data_type,
          last_change = excluded.last_change, min_x = excluded.min_x, min_y = excluded.min_y,
          max_x = excluded.max_x, max_y = excluded.max_y, srs_id = excluded.srs_id
        """,
        table);
  }

  /** Removes what is said of a table or of columns that are gone. */
  private void tidyNotes(String table) throws SQLException {
    boolean gone = !Sqlite.hasTable(db, table);
    for (String notes : NOTES) {
      if (Sqlite.hasTable(db, notes)) {
        run(
            "DELETE FROM main."
                + notes
                + " WHERE table_name = ?1 AND (?2 OR column_name NOT IN (SELECT name FROM"
                + " pragma_table_info(?1, 'main')))",
            table,
            gone);
      }
    }
    if (gone && Sqlite.hasTable(db, "gpkg_ogr_contents")) {
      run("DELETE FROM main.gpkg_ogr_contents WHERE table_name = ?", table);
    }
  }
}
