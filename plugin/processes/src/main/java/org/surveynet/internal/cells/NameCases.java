package org.surveynet.internal.cells;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;

/** Names in a field book that differ only in letter case are two points, but seldom meant to be. */
final class NameCases {
  private NameCases() {}

  static void review(Fields table, ColumnAccount account) {
    Map<String, String> firstSpelling = new HashMap<>();
    Set<String> seen = new HashSet<>();
    List<Cells> ends = Stream.of("station", "backsight", "target").map(table::cells).toList();
    for (int row = 0; row < table.layer().size(); row++) {
      for (Cells names : ends) {
        String name = names.text(row);
        if (name != null && seen.add(name)) {
          String other = firstSpelling.putIfAbsent(name.toLowerCase(Locale.ROOT), name);
          if (other != null) {
            account.warn(
                Message.of(
                    "heading.name_case",
                    table.layer().where(row),
                    Argument.point(name),
                    Argument.point(other)));
          }
        }
      }
    }
  }
}
