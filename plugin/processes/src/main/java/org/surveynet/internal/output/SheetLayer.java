package org.surveynet.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.surveynet.internal.classical.Sheet;
import org.surveynet.internal.network.Parameters;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Decimals;

/** A computation sheet as a table: line 0 of each section holds its headings. */
final class SheetLayer {
  private record Line(String section, int number, List<String> cells) {}

  private SheetLayer() {}

  static void addCoordinates(Sheet sheet, Outcome outcome, Drawing drawing) {
    Sheet.Section section =
        sheet.section(
            "Coordinates",
            "Point",
            "East",
            "North",
            "Height",
            "East minus rigorous",
            "North minus rigorous",
            "Height minus rigorous");
    int decimals = drawing.frame.isGeographic() ? 9 : 4;
    for (int p = 0; p < outcome.network().points().size(); p++) {
      int point = p;
      IntFunction<String> difference =
          axis ->
              outcome.solution().solved(point, axis)
                  ? Decimals.fixed(
                          1000
                              * (drawing.state.get(Parameters.coordinate(point, axis))
                                  - outcome
                                      .solution()
                                      .state()
                                      .get(Parameters.coordinate(point, axis))),
                          1)
                      + " mm"
                  : "";
      section.add(
          outcome.network().id(p),
          Decimals.fixed(drawing.ordinate(p, Point.EAST), decimals),
          Decimals.fixed(drawing.ordinate(p, Point.NORTH), decimals),
          Decimals.fixed(drawing.state.height(p) / outcome.survey().points().lengthUnit(), 4),
          difference.apply(0),
          difference.apply(1),
          difference.apply(2));
    }
  }

  static Layer of(Sheet sheet) {
    List<Line> lines = new ArrayList<>();
    for (Sheet.Section section : sheet.sections()) {
      lines.add(new Line(section.title(), 0, section.headings()));
      IntStream.range(0, section.rows().size())
          .forEach(r -> lines.add(new Line(section.title(), r + 1, section.rows().get(r))));
    }
    Columns columns =
        new Columns()
            .text("section", r -> lines.get(r).section())
            .add(Column.integer("line", r -> lines.get(r).number()));
    IntStream.range(0, 7)
        .forEach(
            c ->
                columns.text(
                    "c" + (c + 1),
                    r -> c < lines.get(r).cells().size() ? lines.get(r).cells().get(c) : null));
    return Layer.table("sheet", lines.size(), columns.list());
  }
}
