package org.surveynet.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.classical.Sheet;
import org.surveynet.internal.classical.SheetCell;
import org.surveynet.internal.network.Parameters;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Wording;

/** A computation sheet as a table: line 0 of each section holds its headings. */
final class SheetLayer {
  private static final int CELLS = 7;

  private record Line(Message section, int number, List<Message> cells) {}

  private SheetLayer() {}

  /** The sheet of an estimate. */
  static Layer of(Sheet sheet, Outcome outcome, Wording wording) {
    return table(sheet.sections(), notation(outcome, wording), wording);
  }

  /** The sheet of an adjustment, which ends with its coordinates beside the rigorous ones. */
  static Layer withCoordinates(Sheet sheet, Outcome outcome, Drawing drawing, Wording wording) {
    SheetNotation notation = notation(outcome, wording);
    List<Sheet.Section> sections = new ArrayList<>(sheet.sections());
    sections.add(coordinates(outcome, drawing, notation));
    return table(sections, notation, wording);
  }

  private static SheetNotation notation(Outcome outcome, Wording wording) {
    return SheetNotation.of(outcome.network(), outcome.state(), wording.angleUnit());
  }

  private static Sheet.Section coordinates(
      Outcome outcome, Drawing drawing, SheetNotation notation) {
    Sheet.Section section =
        Sheet.Section.of(
            "sheet.coordinates",
            "sheet.point",
            "sheet.east",
            "sheet.north",
            "sheet.height",
            "sheet.east_minus_rigorous",
            "sheet.north_minus_rigorous",
            "sheet.height_minus_rigorous");
    int decimals = drawing.frame.isGeographic() ? 9 : 4;
    for (int p = 0; p < outcome.network().points().size(); p++) {
      int point = p;
      IntFunction<SheetCell> difference =
          axis ->
              outcome.solution().solved(point, axis)
                  ? SheetCell.label(
                      notation.millimetres(
                          drawing.state.get(Parameters.coordinate(point, axis))
                              - outcome.solution().state().get(Parameters.coordinate(point, axis))))
                  : SheetCell.EMPTY;
      section.add(
          SheetCell.point(outcome.network(), p),
          SheetCell.label(notation.ordinate(drawing.ordinate(p, Point.EAST), decimals)),
          SheetCell.label(notation.ordinate(drawing.ordinate(p, Point.NORTH), decimals)),
          SheetCell.length(drawing.state.height(p) / outcome.survey().points().lengthUnit()),
          difference.apply(Point.EAST),
          difference.apply(Point.NORTH),
          difference.apply(Point.HEIGHT));
    }
    return section;
  }

  private static Layer table(
      List<Sheet.Section> sections, SheetNotation notation, Wording wording) {
    List<Line> lines = new ArrayList<>();
    for (Sheet.Section section : sections) {
      lines.add(new Line(section.title(), 0, section.headings()));
      for (int r = 0; r < section.rows().size(); r++) {
        lines.add(
            new Line(
                section.title(),
                r + 1,
                section.rows().get(r).stream().map(notation::write).toList()));
      }
    }
    Columns columns =
        new Columns()
            .add(worded("section", r -> lines.get(r).section(), wording))
            .add(Column.integer("line", r -> lines.get(r).number()));
    IntStream.range(0, CELLS)
        .forEach(
            c ->
                columns.add(
                    worded(
                        "c" + (c + 1),
                        r -> c < lines.get(r).cells().size() ? lines.get(r).cells().get(c) : null,
                        wording)));
    return Layer.table("sheet", lines.size(), columns.list());
  }

  private static Column worded(
      String name, IntFunction<@Nullable Message> messages, Wording wording) {
    return Column.text(
        name,
        row -> {
          Message message = messages.apply(row);
          return message == null ? null : wording.say(message);
        });
  }
}
