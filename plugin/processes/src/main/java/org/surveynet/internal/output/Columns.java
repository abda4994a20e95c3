package org.surveynet.internal.output;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.quality.Finding;
import org.surveynet.internal.standards.Assessment;
import org.surveynet.internal.table.Column;

/** Builds a layer's columns from our own and the user's, without losing or doubling any. */
public final class Columns {
  private final List<Column> all = new ArrayList<>();

  public Columns add(Column column) {
    all.add(column);
    return this;
  }

  public Columns addAll(List<Column> columns) {
    all.addAll(columns);
    return this;
  }

  public Columns text(String name, IntFunction<@Nullable String> values) {
    return add(Column.text(name, values));
  }

  public Columns real(String name, IntToDoubleFunction values) {
    return add(Column.real(name, values));
  }

  /** Metres shown as millimetres. */
  Columns millimetres(String name, IntToDoubleFunction metres) {
    return real(name, row -> 1000 * metres.applyAsDouble(row));
  }

  /** The verdict on a usage, and the share of the limit that is left in per cent. */
  Columns verdict(IntToDoubleFunction usage) {
    return text("verdict", row -> verdict(usage.applyAsDouble(row)))
        .real("margin", row -> 100 * (1 - usage.applyAsDouble(row)));
  }

  static String verdict(double usage) {
    return (Double.isNaN(usage)
            ? Finding.Grade.NOT_ASSESSED
            : Assessment.fails(usage) ? Finding.Grade.FAIL : Finding.Grade.PASS)
        .label();
  }

  /**
   * The user's columns, without the stale ones of an earlier result, and renamed where we use the
   * name.
   */
  public List<Column> kept(List<Column> users, Set<String> stale) {
    Set<String> taken =
        all.stream().map(Column::name).collect(Collectors.toCollection(HashSet::new));
    List<Column> kept = new ArrayList<>();
    for (Column column : users) {
      String name = column.name();
      if (!stale.contains(name)) {
        while (!taken.add(name.toLowerCase(Locale.ROOT))) {
          name = "in_" + name;
        }
        kept.add(column.named(name));
      }
    }
    return kept;
  }

  public List<Column> list() {
    return List.copyOf(all);
  }
}
