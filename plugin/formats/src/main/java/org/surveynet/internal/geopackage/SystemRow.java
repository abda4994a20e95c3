package org.surveynet.internal.geopackage;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.crs.Crs;

/**
 * A coordinate system under the id that one GeoPackage gives it.
 *
 * @param epsg 0 if it has no such code
 */
record SystemRow(int id, int epsg, String wkt) {
  static final int UNDEFINED = -1;
  private static final int FIRST_OWN = 100_000;

  /** The schema is main, or that of an attached file. */
  static List<SystemRow> all(Connection db, String schema) throws SQLException {
    return Sqlite.query(
            db,
            "SELECT CAST(srs_id AS INTEGER), CASE WHEN upper(organization) = 'EPSG' THEN"
                + " CAST(organization_coordsys_id AS INTEGER) END, definition FROM "
                + schema
                + ".gpkg_spatial_ref_sys")
        .stream()
        .map(row -> new SystemRow(whole(row.get(0)), whole(row.get(1)), String.valueOf(row.get(2))))
        .toList();
  }

  private static int whole(@Nullable Object value) {
    return value instanceof Number number ? number.intValue() : 0;
  }

  /** Under the id that the system has among the given ones, or else under a free one. */
  static SystemRow of(Crs crs, List<SystemRow> given) {
    SystemRow wanted = new SystemRow(crs.epsg(), crs.epsg(), crs.wkt());
    int id =
        given.stream()
            .filter(row -> row.id > 0 && row.isSameSystem(wanted))
            .mapToInt(SystemRow::id)
            .findFirst()
            .orElseGet(
                () ->
                    IntStream.concat(
                            IntStream.of(crs.epsg()), IntStream.iterate(FIRST_OWN, i -> i + 1))
                        .filter(i -> i > 0 && given.stream().noneMatch(row -> row.id == i))
                        .findFirst()
                        .orElseThrow());
    return new SystemRow(id, crs.epsg(), crs.wkt());
  }

  boolean isSameSystem(SystemRow other) {
    return epsg == other.epsg && (epsg > 0 || wkt.equals(other.wkt));
  }
}
