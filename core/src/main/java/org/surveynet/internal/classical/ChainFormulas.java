package org.surveynet.internal.classical;

/**
 * Closed forms for chains of equilateral triangles with every angle measured. A cofactor q gives
 * the relative error μ√q for an angle error μ in radians. A linear chain has 2N - 1 triangles
 * between two fixed points, with N sides on the line that joins them.
 */
public final class ChainFormulas {
  private ChainFormulas() {}

  /** A side on the line with so many sides before it. */
  public static double sideOnLine(int sides, int before) {
    double v = before;
    double w = sides - 1 - before;
    return (4 * (v * v * v + w * w * w) + 6 * (v * v + w * w) + 5 * (v + w) + 3 * (v + w) * (v + w))
        / (9.0 * sides * sides);
  }

  /** The slanted side at either end. */
  public static double weakestSide(int sides) {
    return (4.0 * sides * sides - 3.0 * sides + 5) / (9.0 * sides);
  }

  /** A point on the line, along or across it, in squared side lengths. */
  public static double pointOnLine(int sides, int before) {
    double product = (double) before * (sides - before);
    return (4 * product * product + 5 * product) / (9.0 * sides);
  }

  /**
   * The most triangles of a linear chain whose weakest side still reaches 1:N; 0 if not even one
   * does.
   */
  public static long longestLinearChain(double angleSd, double ratio) {
    double b = 3 + 9 / Math.pow(angleSd * ratio, 2);
    double sides = Math.floor((b + Math.sqrt(b * b - 80)) / 8 + 1e-9);
    return b < 9 || !(sides >= 1) ? 0 : 2 * (long) sides - 1;
  }

  /**
   * The most triangles that may follow one errorless baseline; between two baselines, twice as
   * many.
   */
  public static long longestChainFromBaseline(double angleSd, double ratio) {
    return (long) (1.5 / Math.pow(angleSd * ratio, 2));
  }
}
