package org.surveynet.internal.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.surveynet.internal.options.Inputs;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.AngleUnit;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;

/** Settles what the plain numbers in a field book's columns of angles mean, and says so. */
final class AngleNotation {
  private AngleNotation() {}

  /** Without the option, plain numbers have the unit that all the other headings of angles name. */
  static List<Measure> withSistersUnit(
      List<Measure> measures, Fields table, ColumnAccount account) {
    List<Measure> sisters =
        measures.stream().filter(m -> m.quantity().angular() && m.unit() != Unit.NONE).toList();
    if (table.arguments().given(Inputs.ANGLE_UNIT)
        || sisters.stream().map(Measure::unit).distinct().count() != 1) {
      return measures;
    }
    Measure sister = sisters.get(0);
    List<Measure> settled = new ArrayList<>(measures);
    for (Measure m : measures) {
      if (lacksUnit(m, table)) {
        settled.set(
            measures.indexOf(m), new Measure(m.column(), m.quantity(), sister.unit(), m.face()));
        account.say(Message.of("heading.sisters_unit", m.column().name(), sister.column().name()));
      }
    }
    return settled;
  }

  /** Tells of degrees that are only the default, and of plain numbers among D-M-S. */
  static void review(List<Measure> measures, Fields table, ColumnAccount account) {
    List<Message> bare =
        measures.stream()
            .filter(m -> lacksUnit(m, table))
            .map(m -> Message.of("quoted", m.column().name()))
            .toList();
    if (!bare.isEmpty() && !table.arguments().given(Inputs.ANGLE_UNIT)) {
      account.say(Message.of("heading.degrees_assumed", Argument.all(bare)));
    }
    if (table.arguments().angleUnit() != AngleUnit.DMS) {
      measures.stream()
          .filter(m -> m.quantity().angular() && m.unit() != Unit.PACKED)
          .forEach(m -> warnOfMixture(m, table.layer(), account));
    }
  }

  private static boolean lacksUnit(Measure measure, Fields table) {
    return measure.quantity().angular()
        && measure.unit() == Unit.NONE
        && Sample.of(measure.column(), table.layer().size()).texts().stream()
            .anyMatch(text -> AngleUnit.isBare(text) && Double.parseDouble(text) != 0);
  }

  /** Whole degrees are the same in either notation. */
  private static void warnOfMixture(Measure measure, Layer layer, ColumnAccount account) {
    if (!Sample.of(measure.column(), layer.size()).hasSexagesimal()) {
      return;
    }
    Cells cells = new Cells(layer, "value", measure.column());
    List<Message> plain =
        IntStream.range(0, layer.size())
            .filter(
                row -> {
                  String text = cells.angleText(row);
                  return text != null
                      && AngleUnit.isBare(text)
                      && Double.parseDouble(text) % 1 != 0;
                })
            .mapToObj(layer::row)
            .toList();
    if (!plain.isEmpty()) {
      account.warn(
          Message.of(
              "heading.mixed_notation", layer.source(), cells.heading(), Argument.list(plain)));
    }
  }
}
