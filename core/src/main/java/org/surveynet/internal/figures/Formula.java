package org.surveynet.internal.figures;

import java.util.LinkedHashMap;
import java.util.Map;

/** A function of the observed values, which are indexed like the network's observations. */
public interface Formula {
  double value(double[] observed);

  /** Adds factor × the derivatives, by observation. */
  void addGradient(double[] observed, double factor, Map<Integer, Double> gradient);

  /** The derivatives by the observations that enter. */
  default Map<Integer, Double> gradient(double[] observed) {
    Map<Integer, Double> gradient = new LinkedHashMap<>();
    addGradient(observed, 1, gradient);
    return gradient;
  }
}
