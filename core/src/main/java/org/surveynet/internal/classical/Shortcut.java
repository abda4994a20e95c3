package org.surveynet.internal.classical;

import java.util.Collections;
import java.util.Map;
import java.util.function.Supplier;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.text.Refusal;

/**
 * A precision estimate by a classical shortcut. It holds only the figures that the shortcut gives.
 *
 * @param pointSd position errors in metres, by point
 * @param sideRatio the N of 1:N, by {@code Side.key}
 * @param weights the successive approximation's weights, by point
 */
public record Shortcut(
    Map<Integer, Double> pointSd,
    Map<Long, Double> sideRatio,
    Map<Integer, Double> weights,
    Sheet sheet) {

  /** The linear chain's closed forms, or strength-of-figure sums along the best routes. */
  public static Shortcut byFormula(Network plan) {
    return attempt("formula", plan, () -> StrengthOfFigure.estimate(plan));
  }

  /** The successive approximation of point weights in a traverse network. */
  public static Shortcut byWeights(Network plan) {
    return attempt("weights", plan, () -> TraverseWeights.estimate(plan));
  }

  private static Shortcut attempt(String method, Network plan, Supplier<Shortcut> run) {
    try {
      return run.get();
    } catch (MethodNotApplicable e) {
      boolean distances = plan.observations().stream().anyMatch(o -> o.is(Kinds.DISTANCE));
      String key =
          method.equals("formula") && distances
              ? "method.try_weights"
              : method.equals("weights") && !distances
                  ? "method.try_formula"
                  : "method.does_not_fit";
      throw Refusal.of(Problem.METHOD_DOES_NOT_FIT, key, method, e.reason(), "rigorous");
    }
  }

  /** For weights: the largest u in m_S = u√S (metres) that keeps every point within the limit. */
  public double allowedLengthError(double pointLimit) {
    return pointLimit * Math.sqrt(Collections.min(weights.values()) / 200);
  }

  /** For weights: the angle error in radians that has the same effect on a side of 100 m. */
  public double allowedAngleError(double pointLimit) {
    return allowedLengthError(pointLimit) / 10;
  }
}
