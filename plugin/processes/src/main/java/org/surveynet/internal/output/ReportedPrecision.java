package org.surveynet.internal.output;

import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.classical.Shortcut;
import org.surveynet.internal.network.Side;
import org.surveynet.internal.network.SideShots;
import org.surveynet.internal.quality.Ellipse;
import org.surveynet.internal.quality.SidePrecision;
import org.surveynet.internal.sparse.Parallel;

/**
 * The ellipses and side precisions that the layers show: the method's own, or else the rigorous
 * ones.
 */
final class ReportedPrecision {
  final @Nullable Ellipse[] points;
  final @Nullable SidePrecision[] sides;
  final BitSet sideShots;
  private final Outcome outcome;

  ReportedPrecision(Outcome outcome) {
    this.outcome = outcome;
    sideShots = SideShots.of(outcome.network());
    points = new Ellipse[outcome.network().points().size()];
    sides = new SidePrecision[outcome.sides().size()];
    Parallel.ranges(
        points.length,
        (from, to) ->
            IntStream.range(from, to)
                .forEach(
                    p -> {
                      double sd = shortcutSd(p) / Math.sqrt(2);
                      points[p] =
                          Double.isNaN(sd) ? outcome.precision().point(p) : new Ellipse(sd, sd, 0);
                    }));
    Parallel.ranges(
        sides.length,
        (from, to) ->
            IntStream.range(from, to)
                .forEach(s -> sides[s] = outcome.precision().side(outcome.sides().get(s))));
  }

  double shortcutSd(int point) {
    Shortcut shortcut = outcome.shortcut();
    return shortcut == null ? Double.NaN : shortcut.pointSd().getOrDefault(point, Double.NaN);
  }

  double shortcutRatio(int side) {
    Shortcut shortcut = outcome.shortcut();
    return shortcut == null
        ? Double.NaN
        : shortcut
            .sideRatio()
            .getOrDefault(
                Side.key(outcome.sides().get(side).from(), outcome.sides().get(side).to()),
                Double.NaN);
  }

  double ofPoint(int point, ToDoubleFunction<Ellipse> figure) {
    Ellipse ellipse = points[point];
    return ellipse == null ? Double.NaN : figure.applyAsDouble(ellipse);
  }

  double ofSide(int side, ToDoubleFunction<SidePrecision> figure) {
    SidePrecision precision = sides[side];
    return precision == null ? Double.NaN : figure.applyAsDouble(precision);
  }

  double ratio(int side) {
    return Double.isNaN(shortcutRatio(side))
        ? ofSide(side, SidePrecision::ratio)
        : shortcutRatio(side);
  }

  double rigorousSd(int point) {
    Ellipse ellipse = outcome.precision().point(point);
    return ellipse == null ? Double.NaN : ellipse.position();
  }

  /** The index with the largest figure, the first of equals; -1 if all are NaN. */
  static int worst(int count, IntToDoubleFunction figure) {
    int worst = -1;
    double largest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      double value = figure.applyAsDouble(i);
      if (worst < 0 ? value > largest : value > largest + 1e-9 * Math.abs(largest)) {
        worst = i;
        largest = value;
      }
    }
    return worst;
  }

  int weakestSide() {
    return worst(
        sides.length,
        s ->
            sideShots.get(outcome.sides().get(s).from())
                    || sideShots.get(outcome.sides().get(s).to())
                ? Double.NaN
                : -ratio(s));
  }
}
