package org.surveynet.internal.cells;

import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.options.Inputs;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Values;
import org.surveynet.internal.text.AngleUnit;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Refusal;

/**
 * A column of a field book that holds measurements of one kind.
 *
 * @param face 1 or 2 if the heading says so, else 0
 */
record Measure(Column column, Quantity quantity, Unit unit, int face) {

  Measure as(Quantity other) {
    return new Measure(column, other, unit, face);
  }

  boolean isFilled(int row) {
    return Sample.isFilled(column, row);
  }

  /** Whether its unit is one that the quantity can have. */
  boolean hasFittingUnit() {
    return unit == Unit.NONE || (quantity.angular() ? unit.isAngle() : unit.isLength());
  }

  /** The cells in the run's length unit, or as angles that the run's angle unit cannot misread. */
  Values values(Fields table) {
    Cells cells = new Cells(table.layer(), column.name(), column);
    if (quantity.angular()) {
      return isRunsAngleUnit(table) ? column.values() : row -> withUnit(cells, row);
    }
    double factor = unit.per(Inputs.lengthUnit(table.arguments()));
    return factor == 1 ? column.values() : row -> cells.scaled(row, factor);
  }

  /** A sign of degrees also stands over D.MMSS, so there the option decides. */
  private boolean isRunsAngleUnit(Fields table) {
    AngleUnit run = table.arguments().angleUnit();
    if (unit == Unit.GRAD && !table.arguments().given(Inputs.ANGLE_UNIT)) {
      throw Refusal.of(Problem.AMBIGUOUS, "heading.grad", table.layer().source(), column.name());
    }
    return switch (unit) {
      case NONE, GRAD -> true;
      case DEGREE -> run != AngleUnit.GON;
      case PACKED -> run == AngleUnit.DMS;
      case GON -> run == AngleUnit.GON;
      default -> false;
    };
  }

  private @Nullable String withUnit(Cells cells, int row) {
    String text = cells.angleText(row);
    if (text == null || !AngleUnit.isBare(text)) {
      return text;
    }
    return unit == Unit.PACKED
        ? AngleUnit.DMS.format(cells.angle(row, AngleUnit.DMS), 4)
        : text + unit.symbol();
  }

  /** By row, in radians or the run's length unit; NaN where the cell is empty or unreadable. */
  IntToDoubleFunction numbers(Fields table) {
    Cells cells =
        new Cells(
            table.layer(),
            column.name(),
            new Column(column.name(), Column.Type.TEXT, values(table)));
    return row -> {
      try {
        return !isFilled(row)
            ? Double.NaN
            : quantity.angular()
                ? cells.angle(row, table.arguments().angleUnit())
                : cells.number(row);
      } catch (Refusal e) {
        // The reader of the rows names the cell, if its row is enabled.
        return Double.NaN;
      }
    };
  }

  /** Such as "zenith angle on face 2". */
  Message meaning() {
    Message what =
        Message.of(
            "quantity." + (quantity == Quantity.RIGHT_ANGLE ? "right_angle" : quantity.kind));
    return face == 0 ? what : Message.of("heading.on_face", what, face);
  }
}
