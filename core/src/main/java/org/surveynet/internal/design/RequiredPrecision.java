package org.surveynet.internal.design;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.quality.Precision;
import org.surveynet.internal.solve.Solution;
import org.surveynet.internal.standards.Assessment;
import org.surveynet.internal.standards.NetworkAccuracy;
import org.surveynet.internal.standards.Order;
import org.surveynet.internal.text.Progress;

/** How much the standard deviations of a plan may grow, or must shrink, to just meet a target. */
public final class RequiredPrecision {
  private static final double RANGE = Math.log(300);

  private RequiredPrecision() {}

  /**
   * The largest factor on the chosen observations' standard deviations that meets the order, found
   * by rigorous estimates and erring on the safe side. Centring errors and known points stay as
   * they are. Zero if no precision is enough; infinite if these observations do not matter.
   */
  public static double factor(
      Solution estimate, Order order, Predicate<Observation> chosen, Progress progress) {
    Network plan = estimate.network();
    DoubleUnaryOperator excess =
        log -> {
          Network scaled =
              plan.withEachObservation(
                  i ->
                      plan.observation(i)
                          .withSd(
                              plan.observation(i).sd()
                                  * (chosen.test(plan.observation(i)) ? Math.exp(log) : 1)));
          return estimate
              .again(scaled, progress.silent())
              .result()
              .map(
                  solution ->
                      Math.log(
                          new Assessment(order, NetworkAccuracy.of(new Precision(solution, false)))
                              .worstPrecision()))
              .orElse(RANGE);
        };
    double at = 0;
    double value = excess.applyAsDouble(at);
    double step = -Math.copySign(Math.abs(value) + 0.01, value);
    while (Math.abs(at) < RANGE) {
      double next = Math.max(-RANGE, Math.min(RANGE, at + step));
      double nextValue = excess.applyAsDouble(next);
      if ((nextValue > 0) != (value > 0)) {
        return Math.exp(
            value > 0
                ? root(excess, next, nextValue, at, value)
                : root(excess, at, value, next, nextValue));
      }
      at = next;
      value = nextValue;
      step *= 3;
    }
    return value > 0 ? 0 : Double.POSITIVE_INFINITY;
  }

  /**
   * The Illinois form of regula falsi between a passing and a failing value; returns a passing one.
   */
  private static double root(
      DoubleUnaryOperator excess,
      double passing,
      double passingValue,
      double failing,
      double failingValue) {
    double[] x = {passing, failing};
    double[] y = {passingValue, failingValue};
    int lastMoved = -1;
    for (int round = 0; round < 40 && x[1] - x[0] > 1e-5; round++) {
      double guess = x[0] - y[0] * (x[1] - x[0]) / (y[1] - y[0]) - 1e-9;
      double value = excess.applyAsDouble(guess);
      if (value <= 0 && value > -1e-7) {
        return guess;
      }
      int moved = value > 0 ? 1 : 0;
      y[1 - moved] /= moved == lastMoved ? 2 : 1;
      x[moved] = guess;
      y[moved] = value;
      lastMoved = moved;
    }
    return x[0];
  }
}
