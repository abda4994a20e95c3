package org.surveynet.internal.geopackage;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.text.Progress;

/**
 * Fills a new table. One thread works out a batch of rows while another binds and inserts the last.
 */
final class RowInserter {
  private static final int ROWS_PER_BATCH = 4096;

  /** SQLite's own limit is 32,766 values in a statement; short ones are quicker to prepare. */
  private static final int VALUES_PER_STATEMENT = 1000;

  /** One column's part of a batch. */
  private interface Slice {
    boolean isAllNull();

    void bind(PreparedStatement statement, int parameter, int row) throws SQLException;
  }

  private final Connection db;
  private final String table;
  private final List<Column> columns;

  /** The columns are all those of the table after its id. */
  RowInserter(Connection db, String table, List<Column> columns) {
    this.db = db;
    this.table = table;
    this.columns = columns;
  }

  void insert(int size, Progress progress) throws SQLException {
    CompletableFuture<List<Slice>> next = CompletableFuture.completedFuture(batch(0, size));
    for (int first = 0; first < size; first += ROWS_PER_BATCH) {
      List<Slice> batch = await(next);
      int following = first + ROWS_PER_BATCH;
      if (following < size) {
        next = CompletableFuture.supplyAsync(() -> batch(following, size));
      }
      insertBatch(batch, Math.min(ROWS_PER_BATCH, size - first));
      progress.checkpoint();
    }
  }

  private static List<Slice> await(CompletableFuture<List<Slice>> batch) {
    try {
      return batch.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private List<Slice> batch(int first, int size) {
    int rows = Math.min(ROWS_PER_BATCH, size - first);
    return columns.stream()
        .map(
            c ->
                c.type() != Column.Type.TEXT && c.values().onlyReals()
                    ? reals(c, first, rows)
                    : objects(c, first, rows))
        .toList();
  }

  private static Slice reals(Column column, int first, int rows) {
    double[] values = new double[rows];
    Arrays.setAll(values, row -> column.number(first + row));
    return new Slice() {
      @Override
      public boolean isAllNull() {
        return Arrays.stream(values).allMatch(Double::isNaN);
      }

      /** SQLite stores NaN as NULL. */
      @Override
      public void bind(PreparedStatement statement, int parameter, int row) throws SQLException {
        statement.setDouble(parameter, values[row]);
      }
    };
  }

  private static Slice objects(Column column, int first, int rows) {
    @Nullable Object[] values = new Object[rows];
    for (int row = 0; row < rows; row++) {
      Object value = column.get(first + row);
      boolean asItIs =
          column.type() != Column.Type.TEXT || value == null || value instanceof String;
      values[row] = asItIs ? value : column.string(first + row);
    }
    return new Slice() {
      @Override
      public boolean isAllNull() {
        return Arrays.stream(values).allMatch(Objects::isNull);
      }

      @Override
      public void bind(PreparedStatement statement, int parameter, int row) throws SQLException {
        statement.setObject(parameter, values[row]);
      }
    };
  }

  /** Columns that are NULL throughout the batch are not bound, which is most of the cost. */
  private void insertBatch(List<Slice> batch, int rows) throws SQLException {
    List<Slice> bound = batch.stream().filter(slice -> !slice.isAllNull()).toList();
    String tuple =
        batch.stream()
            .map(slice -> bound.contains(slice) ? ",?" : ",NULL")
            .collect(Collectors.joining("", "(NULL", ")"));
    int perStatement =
        Integer.highestOneBit(
            Math.max(1, Math.min(rows / 16, VALUES_PER_STATEMENT / (batch.size() + 1))));
    for (int done = 0; done < rows; perStatement = 1) {
      try (PreparedStatement statement =
          db.prepareStatement(
              "INSERT INTO "
                  + Sqlite.quoted(table)
                  + " VALUES "
                  + String.join(",", Collections.nCopies(perStatement, tuple)))) {
        for (; done + perStatement <= rows; done += perStatement) {
          bindRows(statement, bound, done, perStatement);
          statement.executeUpdate();
        }
      }
    }
  }

  private static void bindRows(PreparedStatement statement, List<Slice> bound, int first, int rows)
      throws SQLException {
    int parameter = 0;
    for (int row = first; row < first + rows; row++) {
      for (int c = 0; c < bound.size(); c++) {
        bound.get(c).bind(statement, ++parameter, row);
      }
    }
  }
}
