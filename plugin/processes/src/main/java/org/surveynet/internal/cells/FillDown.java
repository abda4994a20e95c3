package org.surveynet.internal.cells;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;

/**
 * Repeats the cells that a field book writes only once. A set-up ends where the station or the
 * field setup changes, or where a station that is written once is written again; nothing but the
 * station and the kind is carried beyond it.
 */
final class FillDown {
  private static final Set<String> DITTO = Set.of("\"", "″", "〃", "''", "同上");

  private final Fields table;
  private final ColumnAccount account;
  private final int rows;
  private final Map<Column, Column> filled = new HashMap<>();
  private final BitSet setupStarts = new BitSet();

  private FillDown(Fields table, ColumnAccount account) {
    this.table = table;
    this.account = account;
    rows = table.layer().size();
  }

  /**
   * In a table with a row for each reading, a column fills down only if it never repeats a value
   * itself: otherwise its empty cells are meant.
   *
   * @param wide whether the table has a column for each kind
   * @param needsHeights whether a row has a reading that depends on hi and ht
   */
  static Layer of(Fields table, boolean wide, IntPredicate needsHeights, ColumnAccount account) {
    FillDown down = new FillDown(table, account);
    if (!wide && !down.lacksAny(needsHeights)) {
      return table.layer();
    }
    down.withGaps("kind")
        .filter(c -> !wide && down.neverRepeats(c))
        .ifPresent(c -> down.fill(c, row -> true));
    down.withGaps("station")
        .filter(c -> wide || down.neverRepeats(c))
        .ifPresent(c -> down.fill(c, row -> true));
    table.column("station").ifPresent(down::partByStation);
    down.withGaps("setup").filter(down::neverRepeats).ifPresent(c -> down.fill(c, row -> true));
    table.column("setup").ifPresent(down::partByChange);
    down.withGaps("round").filter(down::neverRepeats).ifPresent(c -> down.fill(c, row -> true));
    down.withGaps("hi")
        .filter(c -> wide || down.neverRepeats(c))
        .ifPresent(c -> down.fill(c, wide ? row -> true : needsHeights));
    if (wide) {
      down.withGaps("backsight")
          .filter(down::neverRepeats)
          .ifPresent(c -> down.fill(c, row -> true));
      down.fillFaces();
    }
    down.withGaps("ht").ifPresent(c -> down.fillTargetHeights(c, needsHeights));
    return down.filled.isEmpty()
        ? table.layer()
        : table.layer().withColumns(table.layer().columns().stream().map(down::present).toList());
  }

  /** A quick look, by which a large table that is written in full passes as it is. */
  private boolean lacksAny(IntPredicate needsHeights) {
    return Stream.of("kind", "station", "setup", "round")
            .flatMap(f -> table.column(f).stream())
            .anyMatch(c -> IntStream.range(0, rows).anyMatch(c::isNull))
        || Stream.of("hi", "ht")
            .flatMap(f -> table.column(f).stream())
            .anyMatch(
                c ->
                    IntStream.range(0, rows)
                        .anyMatch(row -> c.isNull(row) && needsHeights.test(row)));
  }

  private Column present(Column column) {
    return filled.getOrDefault(column, column);
  }

  private static boolean isWritten(Column column, int row) {
    Object cell = column.get(row);
    if (cell instanceof String raw) {
      String text = Cells.trim(raw);
      return text.length() > 2 || !(text.isEmpty() || DITTO.contains(text));
    }
    return cell != null;
  }

  private Optional<Column> withGaps(String field) {
    return table
        .column(field)
        .filter(c -> IntStream.range(0, rows).anyMatch(row -> !isWritten(c, row)));
  }

  private boolean neverRepeats(Column column) {
    return IntStream.range(1, rows)
        .noneMatch(
            row ->
                !setupStarts.get(row)
                    && isWritten(column, row)
                    && Objects.equals(column.get(row), column.get(row - 1)));
  }

  private void partByChange(Column column) {
    Column values = present(column);
    for (int row = 1; row < rows; row++) {
      if (isWritten(values, row)
          && !Cells.trim(values.string(row)).equals(Cells.trim(values.string(row - 1)))) {
        setupStarts.set(row);
      }
    }
  }

  private void partByStation(Column station) {
    partByChange(station);
    for (int row = 1; row < rows; row++) {
      if (isWritten(station, row)
          && (!isWritten(station, row - 1) || (row + 1 < rows && !isWritten(station, row + 1)))) {
        setupStarts.set(row);
      }
    }
  }

  /** Fills the chosen rows from the last written cell of their set-up. */
  private void fill(Column column, IntPredicate wanted) {
    int[] source = new int[rows];
    for (int row = 0, last = -1; row < rows; row++) {
      last = isWritten(column, row) ? row : setupStarts.get(row) ? -1 : last;
      source[row] = last >= 0 && (last == row || wanted.test(row)) ? last : row;
    }
    take(column, source);
  }

  private void take(Column column, int[] source) {
    if (IntStream.range(0, rows).anyMatch(row -> source[row] != row)) {
      filled.put(column, column.from(row -> source[row]));
      account.filled(column);
    }
  }

  /** A book names either a face once for its targets, or a target once for its two faces. */
  private void fillFaces() {
    table
        .column("face")
        .ifPresent(
            face -> {
              withGaps("target")
                  .ifPresent(
                      target ->
                          fill(
                              target,
                              row ->
                                  isWritten(face, row)
                                      && !Objects.equals(face.get(row), face.get(row - 1))));
              if (IntStream.range(1, rows)
                      .noneMatch(row -> isWritten(face, row) && isWritten(face, row - 1))
                  && rows > 0
                  && isWritten(face, 0)) {
                fill(face, row -> true);
              }
            });
  }

  /**
   * A target keeps its height within a set-up. Another target takes it, with a warning, only in a
   * book that gives no more than one for each set-up, on its first sight.
   */
  private void fillTargetHeights(Column heights, IntPredicate needsHeights) {
    Column targets =
        table.column("target").map(this::present).orElse(Column.text("target", row -> null));
    boolean oncePerSetup = isOncePerSetup(heights, needsHeights);
    int[] source = IntStream.range(0, rows).toArray();
    Map<String, Integer> ofTarget = new HashMap<>();
    List<Message> borrowed = new ArrayList<>();
    for (int row = 0, last = -1; row < rows; row++) {
      if (setupStarts.get(row)) {
        ofTarget.clear();
        last = -1;
      }
      if (isWritten(heights, row)) {
        ofTarget.put(targets.string(row), row);
        last = row;
      } else if (last >= 0 && needsHeights.test(row)) {
        Integer own = ofTarget.get(targets.string(row));
        source[row] = own != null ? own : oncePerSetup ? last : row;
        if (own == null && oncePerSetup) {
          borrowed.add(table.layer().row(row));
        }
      }
    }
    take(heights, source);
    if (!borrowed.isEmpty()) {
      account.warn(
          Message.of(
              "heading.height_carried",
              table.layer().source(),
              heights.name(),
              Argument.list(borrowed)));
    }
  }

  private boolean isOncePerSetup(Column heights, IntPredicate needsHeights) {
    boolean begun = false;
    for (int row = 0; row < rows; row++) {
      begun &= !setupStarts.get(row);
      if (begun && isWritten(heights, row)) {
        return false;
      }
      begun |= isWritten(heights, row) || needsHeights.test(row);
    }
    return true;
  }
}
