package org.surveynet.internal.output;

import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.surveynet.internal.classical.SheetCell;
import org.surveynet.internal.figures.Closure;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.network.Kind;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.State;
import org.surveynet.internal.text.AngleUnit;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Decimals;
import org.surveynet.internal.text.Message;

/**
 * The units and digits in which a computation sheet is written.
 *
 * @param secondDecimals of an angle's seconds
 * @param millimetreDecimals of a length's millimetres
 */
record SheetNotation(AngleUnit angleUnit, int secondDecimals, int millimetreDecimals) {
  private static final int USUAL_SECOND_DECIMALS = 2;
  private static final int USUAL_MILLIMETRE_DECIMALS = 1;

  /** With two digits at least of the largest corrections to be expected, in plane and in height. */
  static SheetNotation of(Network network, State state, AngleUnit unit) {
    ToDoubleFunction<Observation> millimetres =
        o -> 1000 * o.sd() * (o.kind().angular() ? state.length(o.station(), o.target()) : 1);
    return new SheetNotation(
        unit,
        decimals(network, Kind::angular, o -> unit.seconds(o.sd()), USUAL_SECOND_DECIMALS),
        Math.max(
            decimals(network, Kind::usesPlane, millimetres, USUAL_MILLIMETRE_DECIMALS),
            decimals(network, kind -> !kind.usesPlane(), millimetres, USUAL_MILLIMETRE_DECIMALS)));
  }

  /**
   * For three times the upper quartile of the standard deviations, which held values do not move.
   */
  private static int decimals(
      Network network, Predicate<Kind> kinds, ToDoubleFunction<Observation> sd, int usual) {
    double[] sds =
        network.observations().stream()
            .filter(o -> kinds.test(o.kind()))
            .mapToDouble(sd)
            .filter(s -> s > 0)
            .sorted()
            .toArray();
    return sds.length == 0 ? usual : Decimals.toShow(3 * sds[3 * sds.length / 4], usual);
  }

  Message write(SheetCell cell) {
    if (cell instanceof SheetCell.Value value) {
      return value.angular()
          ? Message.verbatim(angleUnit.format(Angles.positive(value.value()), secondDecimals))
          : ordinate(value.value(), 4);
    }
    if (cell instanceof SheetCell.Correction correction) {
      return Message.of(
          "verbatim",
          Argument.all(
              correction.parts().stream().map(part -> signed(part, correction.unit())).toList()));
    }
    if (cell instanceof SheetCell.PositionError error) {
      return millimetres(error.metres());
    }
    if (cell instanceof SheetCell.Factor factor) {
      return number(factor.value(), factor.decimals());
    }
    if (cell instanceof SheetCell.Equation equation) {
      return Message.verbatim(terms(equation));
    }
    if (cell instanceof SheetCell.Correlate correlate) {
      return number(correlate.value() / perUnit(correlate.unit()), 6);
    }
    return ((SheetCell.Label) cell).text();
  }

  /**
   * A coordinate or length, with more than its usual decimals where the network is that precise.
   */
  Message ordinate(double value, int usual) {
    return Message.verbatim(
        Decimals.fixed(value, usual + millimetreDecimals - USUAL_MILLIMETRE_DECIMALS));
  }

  Message millimetres(double metres) {
    return Message.of("unit.mm", Argument.number(1000 * metres, millimetreDecimals));
  }

  /** The cofactors of a precise network are small, and get the digits to show it. */
  private Message number(double value, int usual) {
    boolean precise = millimetreDecimals > USUAL_MILLIMETRE_DECIMALS;
    return Message.verbatim(
        precise ? Decimals.significant(value, usual) : Decimals.fixed(value, usual));
  }

  private Message signed(double value, Closure.Unit unit) {
    String digits =
        Decimals.fixed(
            value * perUnit(unit),
            unit == Closure.Unit.LENGTH ? millimetreDecimals : secondDecimals);
    String signed = digits.startsWith("-") ? digits : "+" + digits;
    return switch (unit) {
      case ANGLE -> Message.verbatim(signed + angleUnit.secondsSign());
      case LENGTH -> Message.of("unit.mm", signed);
      case RATIO -> Message.of("unit.ppm", signed);
    };
  }

  /** For corrections and a misclosure in the units that the sheet shows. */
  private String terms(SheetCell.Equation equation) {
    StringJoiner terms = new StringJoiner(" ");
    for (SheetCell.Term term : equation.terms()) {
      double coefficient =
          term.coefficient()
              * perUnit(equation.unit())
              / perUnit(term.angular() ? Closure.Unit.ANGLE : Closure.Unit.LENGTH);
      if (Math.abs(coefficient) >= 5e-4) {
        terms.add(
            (coefficient > 0 ? "+" : "")
                + Decimals.plain(Math.rint(coefficient * 1000) / 1000)
                + "·v"
                + term.observation());
      }
    }
    return terms.toString();
  }

  /** What a radian, a metre or a ratio of 1 is in seconds, millimetres or parts per million. */
  private double perUnit(Closure.Unit unit) {
    return switch (unit) {
      case ANGLE -> angleUnit.seconds(1);
      case LENGTH -> 1e3;
      case RATIO -> 1e6;
    };
  }
}
