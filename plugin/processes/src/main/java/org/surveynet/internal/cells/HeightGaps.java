package org.surveynet.internal.cells;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;

/** A height of instrument or target that is missing beside given ones counts as 0: seldom meant. */
final class HeightGaps {
  private static final List<String> FIELDS = List.of("hi", "ht");

  private HeightGaps() {}

  /**
   * Warns of such heights in a table with a row for each reading.
   *
   * @param typed whether people made the table, so that a whole column may have been forgotten
   */
  static void review(
      Fields table,
      IntFunction<Optional<Quantity>> quantity,
      boolean typed,
      ColumnAccount account) {
    Layer layer = table.layer();
    List<Column> given = FIELDS.stream().flatMap(field -> table.column(field).stream()).toList();
    IntPredicate needsHeights =
        row -> quantity.apply(row).filter(Quantity::needsHeights).isPresent();
    if (given.isEmpty()
        || (given.size() == 2
            && IntStream.range(0, layer.size())
                .noneMatch(
                    row ->
                        (!Sample.isFilled(given.get(0), row) || !Sample.isFilled(given.get(1), row))
                            && needsHeights.test(row)))) {
      return;
    }
    Cells enabled = table.cells("enabled");
    int[] sights =
        IntStream.range(0, layer.size())
            .filter(needsHeights)
            .filter(row -> enabled.truth(row, true))
            .toArray();
    if (given.stream()
        .noneMatch(c -> Arrays.stream(sights).anyMatch(row -> Sample.isFilled(c, row)))) {
      return;
    }
    for (Column heights : given) {
      List<Message> gaps =
          Arrays.stream(sights)
              .filter(row -> !Sample.isFilled(heights, row))
              .mapToObj(layer::row)
              .distinct()
              .toList();
      if (!gaps.isEmpty()) {
        account.warn(
            Message.of(
                "heading.height_missing", layer.source(), heights.name(), Argument.list(gaps)));
      }
    }
    FIELDS.stream()
        .filter(field -> typed && table.column(field).isEmpty())
        .forEach(
            field ->
                account.warn(
                    Message.of(
                        "heading.height_alone", layer.source(), given.get(0).name(), field)));
  }
}
