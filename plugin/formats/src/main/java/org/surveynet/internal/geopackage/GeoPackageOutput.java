package org.surveynet.internal.geopackage;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.file.FileFaults;
import org.surveynet.internal.file.FileHead;
import org.surveynet.internal.file.SafeOutput;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Refusal;

/**
 * A result as a GeoPackage. An existing database is never exchanged for a new one, since it may
 * hold the user's own layers and another program may have it open. The drafted layers are brought
 * into it in one transaction, under SQLite's locks and journal.
 */
public final class GeoPackageOutput {
  private GeoPackageOutput() {}

  /** Unpacks and loads SQLite, which takes a small job a tenth of its time. */
  public static void prepare() {
    try {
      new SQLiteConfig().createConnection("jdbc:sqlite::memory:").close();
    } catch (SQLException | LinkageError e) {
      // Writing meets the same fault, and reports it.
    }
  }

  /** Fills the output's draft; the caller commits it. */
  public static void write(Map<String, Layer> layers, SafeOutput output, Progress progress) {
    Path file = output.target();
    SafeOutput.Writing writing =
        draft -> {
          try {
            GeoPackageWriter.write(layers, draft, review(output, layers.keySet()), progress);
          } catch (SQLException e) {
            throw failure(file, e);
          }
        };
    if (output.isOccupied() && !isDatabase(file)) {
      output.write(writing);
      return;
    }
    output.write(
        writing,
        draft -> {
          try (Connection db = Sqlite.openToWrite(file)) {
            new GeoPackageMerge(db, file, progress).bringIn(draft, layers.keySet());
          } catch (SQLException e) {
            throw failure(file, e);
          }
        });
  }

  /**
   * Refuses before the work what the merge would refuse, and gives the file's coordinate systems.
   */
  private static List<SystemRow> review(SafeOutput output, Set<String> layers) throws SQLException {
    Path file = output.target();
    if (!isDatabase(file)) {
      if (Sqlite.hasSidecar(file, "-wal") || Sqlite.hasSidecar(file, "-journal")) {
        throw Refusal.of(Problem.CANNOT_WRITE, "geopackage.unfinished", file.toString());
      }
      return List.of();
    }

    try (Connection db = Sqlite.openToWrite(file)) {
      if (!Sqlite.hasTable(db, "gpkg_contents") || !Sqlite.hasTable(db, "gpkg_spatial_ref_sys")) {
        throw notAGeoPackage(file);
      }
      GeoPackageMerge.replaceable(db, file, layers);
      return SystemRow.all(db, "main");
    }
  }

  /** Any other file holds no layers, and is replaced as the user asked. */
  private static boolean isDatabase(Path file) {
    return Files.isRegularFile(file)
        && file.toFile().length() > 0
        && FileHead.of(file).isDatabase();
  }

  private static Refusal notAGeoPackage(Path file) {
    return Refusal.of(Problem.CANNOT_WRITE, "geopackage.not_replaced", file.toString());
  }

  private static IOException failure(Path file, SQLException cause) {
    int code = cause.getErrorCode();
    if (code == SQLiteErrorCode.SQLITE_BUSY.code) {
      throw FileFaults.inUse(file);
    }
    if (code == SQLiteErrorCode.SQLITE_CORRUPT.code || code == SQLiteErrorCode.SQLITE_NOTADB.code) {
      throw notAGeoPackage(file);
    }
    return code == SQLiteErrorCode.SQLITE_READONLY.code
        ? new AccessDeniedException(file.toString())
        : new IOException(cause.getMessage(), cause);
  }
}
