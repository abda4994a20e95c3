package org.surveynet.internal.figures;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.surveynet.internal.network.Point;

/** The east or north sum over the legs of a route. */
record LegSum(List<Leg> legs, Formula angularMisclosure, double sharePerAngle, int axis)
    implements Formula {

  /**
   * One leg of a route.
   *
   * @param turn its azimuth minus that of the leg before
   * @param logLength the logarithm of its length, or of its ratio to the leg before if it is
   *     relative
   * @param measuredTurn whether the turn takes a share of the angular misclosure
   */
  record Leg(Formula turn, Formula logLength, boolean relative, boolean measuredTurn) {}

  /** East and north of each leg. */
  double[][] steps(double[] observed) {
    double correction = -sharePerAngle * angularMisclosure.value(observed);
    double[][] steps = new double[legs.size()][];
    double azimuth = 0;
    double log = 0;
    for (int i = 0; i < steps.length; i++) {
      Leg leg = legs.get(i);
      azimuth += leg.turn().value(observed) + (leg.measuredTurn() ? correction : 0);
      log = (leg.relative() ? log : 0) + leg.logLength().value(observed);
      steps[i] =
          new double[] {Math.exp(log) * Math.sin(azimuth), Math.exp(log) * Math.cos(azimuth)};
    }
    return steps;
  }

  @Override
  public double value(double[] observed) {
    return Arrays.stream(steps(observed)).mapToDouble(step -> step[axis]).sum();
  }

  @Override
  public void addGradient(double[] observed, double factor, Map<Integer, Double> gradient) {
    double[][] steps = steps(observed);
    double swung = 0;
    double stretched = 0;
    double allSwings = 0;
    for (int i = steps.length - 1; i >= 0; i--) {
      Leg leg = legs.get(i);
      swung += axis == Point.EAST ? steps[i][Point.NORTH] : -steps[i][Point.EAST];
      stretched += steps[i][axis];
      leg.turn().addGradient(observed, factor * swung, gradient);
      leg.logLength().addGradient(observed, factor * stretched, gradient);
      allSwings += leg.measuredTurn() ? swung : 0;
      stretched = leg.relative() ? stretched : 0;
    }
    angularMisclosure.addGradient(observed, -factor * sharePerAngle * allSwings, gradient);
  }
}
