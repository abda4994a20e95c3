package org.surveynet.internal.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Message;

/** A column that marks the rows to leave out: the opposite of the field enabled. */
final class DisabledColumn {
  private static final Set<String> WORDS =
      Set.of(
          "disabled",
          "disable",
          "excluded",
          "exclude",
          "rejected",
          "deaktiviert",
          "禁用",
          "停用",
          "剔除");

  private DisabledColumn() {}

  /** The table with its marks in the field enabled. */
  static Fields applied(Fields table, ColumnAccount account) {
    Layer layer = table.layer();
    Optional<Column> found =
        layer.columns().stream()
            .filter(
                c -> WORDS.contains(table.heading(c).word()) && !table.chosen("ignore").contains(c))
            .findFirst();
    if (found.isEmpty() || table.isMapped("enabled")) {
      return table;
    }
    Cells marks = new Cells(layer, "enabled", found.get());
    Cells enabled = table.cells("enabled");
    account.explain(found.get(), Message.of("heading.disabled", marks.heading()));
    List<Column> columns = new ArrayList<>(layer.columns());
    table.column("enabled").ifPresent(columns::remove);
    columns.add(
        Column.text(
            enabled.heading(), row -> marks.truth(row, false) ? "false" : enabled.text(row)));
    return table.in(layer.withColumns(columns));
  }
}
