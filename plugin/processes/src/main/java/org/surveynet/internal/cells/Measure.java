package org.surveynet.internal.cells;

import java.util.Locale;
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

  /** Whether it is a distance whose heading does not say of which sort, nor does the user. */
  boolean isJustDistance(Fields table) {
    return quantity == Quantity.DISTANCE
        && !table.chosen("distance").contains(column)
        && table.heading(column).word().matches("dist|distances?|strecke|distanz|entfernung|距离|边长");
  }

  /** Whether its unit is one that the quantity can have. */
  boolean hasFittingUnit() {
    return unit == Unit.NONE || (quantity.angular() ? unit.isAngle() : unit.isLength());
  }

  /** The cells in the run's length unit, or as angles that the run's angle unit cannot misread. */
  Values values(Fields table) {
    Cells cells = under(table, column.values());
    if (quantity.angular()) {
      return isRunsAngleUnit(table) ? column.values() : row -> withUnit(cells, row);
    }
    double factor =
        (quantity == Quantity.RETURN_DH ? -1 : 1) * unit.per(Inputs.lengthUnit(table.arguments()));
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

  /** The same, but an unreadable cell is refused under this column's heading. */
  Values checkedValues(Fields table) {
    Values values = values(table);
    Cells cells = under(table, values);
    return row -> {
      // What a mark between digits means is settled later, among all the values.
      if (!Numerals.isAmbiguous(cells.requiredText(row))) {
        number(cells, row, table);
      }
      return values.get(row);
    };
  }

  private Cells under(Fields table, Values values) {
    return new Cells(table.layer(), "value", new Column(column.name(), Column.Type.TEXT, values));
  }

  private double number(Cells cells, int row, Fields table) {
    return quantity.angular() ? cells.angle(row, table.arguments().angleUnit()) : cells.number(row);
  }

  /** By row, in radians or the run's length unit; NaN where the cell is empty or unreadable. */
  IntToDoubleFunction numbers(Fields table) {
    Cells cells = under(table, values(table));
    return row -> {
      try {
        return isFilled(row) ? number(cells, row, table) : Double.NaN;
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
            "quantity."
                + (quantity.isReversed()
                    ? quantity.name().toLowerCase(Locale.ROOT)
                    : quantity.kind));
    return face == 0 ? what : Message.of("heading.on_face", what, face);
  }
}
