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
    if (typed && !given.isEmpty()) {
      warnOfUnapplied(layer, given, quantity, account);
    }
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

  /** A height difference runs from mark to mark; one that a total station shows may not. */
  private static void warnOfUnapplied(
      Layer layer,
      List<Column> given,
      IntFunction<Optional<Quantity>> quantity,
      ColumnAccount account) {
    Column last = given.get(given.size() - 1);
    List<Message> rows =
        IntStream.range(0, layer.size())
            .filter(
                row ->
                    quantity.apply(row).equals(Optional.of(Quantity.DH))
                        && Sample.isFilled(last, row))
            .filter(row -> given.size() == 1 || !given.get(0).string(row).equals(last.string(row)))
            .mapToObj(layer::row)
            .distinct()
            .toList();
    if (!rows.isEmpty()) {
      account.warn(
          Message.of(
              "heading.heights_unapplied",
              layer.source(),
              Argument.and(given.stream().map(c -> Message.of("quoted", c.name())).toList()),
              Argument.list(rows)));
    }
  }
}
