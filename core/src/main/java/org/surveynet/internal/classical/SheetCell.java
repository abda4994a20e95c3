package org.surveynet.internal.classical;

import java.util.List;
import org.surveynet.internal.figures.Closure;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Side;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;

/** What stands in a cell of a computation sheet. Angles are radians and lengths metres. */
public sealed interface SheetCell {
  SheetCell EMPTY = label(Message.verbatim(""));

  /** Words, a name, or a figure that is written the same way on every sheet. */
  record Label(Message text) implements SheetCell {}

  /** An angle or a length, observed or computed. */
  record Value(double value, boolean angular) implements SheetCell {}

  /** A correction or a misclosure with its sign, or the east and north components of one. */
  record Correction(List<Double> parts, Closure.Unit unit) implements SheetCell {}

  /** The standard deviation of a point's position. */
  record PositionError(double metres) implements SheetCell {}

  /** A weight, a cofactor or another number without a unit, with its usual decimals. */
  record Factor(double value, int decimals) implements SheetCell {}

  /** The left side of a condition equation whose misclosure has this unit. */
  record Equation(List<Term> terms, Closure.Unit unit) implements SheetCell {}

  /** The correlate of a condition whose misclosure has this unit. */
  record Correlate(double value, Closure.Unit unit) implements SheetCell {}

  /** A coefficient of the correction of an observation, which is numbered from 1. */
  record Term(double coefficient, int observation, boolean angular) {}

  static SheetCell label(Message text) {
    return new Label(text);
  }

  static SheetCell label(Argument argument) {
    return new Label(Message.of("verbatim", argument));
  }

  static SheetCell point(Network network, int point) {
    return label(Argument.point(network.id(point)));
  }

  static SheetCell side(Network network, Side side) {
    return label(network.route(side.from(), side.to()));
  }

  static SheetCell angle(double radians) {
    return new Value(radians, true);
  }

  static SheetCell length(double metres) {
    return new Value(metres, false);
  }

  static SheetCell value(double value, boolean angular) {
    return new Value(value, angular);
  }

  static SheetCell correction(double value, boolean angular) {
    return misclosure(value, angular ? Closure.Unit.ANGLE : Closure.Unit.LENGTH);
  }

  static SheetCell misclosure(double value, Closure.Unit unit) {
    return new Correction(List.of(value), unit);
  }

  static SheetCell factor(double value, int decimals) {
    return new Factor(value, decimals);
  }
}
