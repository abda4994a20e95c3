package org.surveynet.internal.standards;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.surveynet.internal.figures.Closure;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.quality.Ellipse;

/**
 * One class of a standard, or a target of the user's own. Its tests give a usage: the share of the
 * limit that is used, so that above 1 fails. NaN means that no rule applies.
 *
 * @param limits the confirmed limits; only they decide
 * @param unconfirmed limits that could not be confirmed against their source
 */
public record Order(String name, Map<Rule, Double> limits, Map<Rule, Double> unconfirmed) {
  /** √χ²(2) at 95 %. */
  private static final double ELLIPSE95 = 2.4477468;

  public Order {
    limits = limits.isEmpty() ? Map.of() : Collections.unmodifiableMap(new EnumMap<>(limits));
  }

  /** NaN if the order has no such confirmed limit. */
  public double limit(Rule rule) {
    Double limit = limits.get(rule);
    return limit == null ? Double.NaN : limit;
  }

  /** The same order with another limit, where that is stricter than its own. */
  public Order and(Rule rule, double limit) {
    Map<Rule, Double> more = new HashMap<>(limits);
    more.merge(rule, limit, rule == Rule.SIDE_RATIO ? Math::max : Math::min);
    return new Order(name, more, unconfirmed);
  }

  /** The larger usage, ignoring NaN. */
  static double worse(double a, double b) {
    return a > b || Double.isNaN(b) ? a : b;
  }

  /** From the variances of east and north and their covariance, in square metres. */
  public double pointUsage(double ee, double en, double nn) {
    return worse(
        1000 * Math.sqrt(Math.max(0, ee + nn)) / limit(Rule.POINT_SD),
        circleUsage(Rule.POINT_CIRCLE95, ee, en, nn));
  }

  private double circleUsage(Rule rule, double ee, double en, double nn) {
    return limits.containsKey(rule)
        ? 1000 * Ellipse.of(ee, en, nn).radius95() / limit(rule)
        : Double.NaN;
  }

  public double heightUsage(double variance, boolean onlyHeight) {
    double sd = 1000 * Math.sqrt(Math.max(0, variance));
    return worse(
        1.96 * sd / limit(Rule.HEIGHT95), onlyHeight ? sd / limit(Rule.POINT_SD) : Double.NaN);
  }

  /** From the covariances of a side's coordinate differences, and the differences themselves. */
  public double sideUsage(double ee, double en, double nn, double de, double dn) {
    double squared = de * de + dn * dn;
    double usage =
        limit(Rule.SIDE_RATIO)
            * Math.sqrt(Math.max(0, ee * de * de + 2 * en * de * dn + nn * dn * dn))
            / squared;
    if (limits.containsKey(Rule.RELATIVE95)) {
      usage =
          worse(
              usage,
              1000
                  * ELLIPSE95
                  * Ellipse.of(ee, en, nn).a()
                  / (limit(Rule.RELATIVE95)
                      + limits.getOrDefault(Rule.RELATIVE95_PPM, 0.0) * Math.sqrt(squared) / 1000));
    }
    return worse(usage, circleUsage(Rule.SIDE_CIRCLE95, ee, en, nn));
  }

  public double levelUsage(double variance, double metres) {
    return 1000 * Math.sqrt(Math.max(0, variance) / (metres / 1000)) / limit(Rule.LEVEL_SD);
  }

  /**
   * The largest misclosure that this order allows, in the closure's own unit; NaN if it sets none.
   */
  public double tolerance(Closure closure) {
    double rootKm = Math.sqrt(closure.length() / 1000);
    return switch (closure.figure()) {
      case TRIANGLE ->
          Angles.ARCSECOND
              * (limits.containsKey(Rule.TRIANGLE) || unconfirmed.containsKey(Rule.TRIANGLE)
                  ? limit(Rule.TRIANGLE)
                  : limit(Rule.AZIMUTH_CLOSURE) * Math.sqrt(3));
      case AZIMUTH, POLYGON ->
          closure.stations() == 0
              ? Double.NaN
              : Angles.ARCSECOND * limit(Rule.AZIMUTH_CLOSURE) * Math.sqrt(closure.stations());
      case TRAVERSE, TRAVERSE_LOOP ->
          -worse(
              -closure.length() / limit(Rule.TRAVERSE_RATIO),
              -limit(Rule.TRAVERSE_CLOSURE) * rootKm / 1000);
      case LEVEL_LINE, LEVEL_LOOP -> limit(Rule.LEVEL_CLOSURE) * rootKm / 1000;
      default -> Double.NaN;
    };
  }
}
