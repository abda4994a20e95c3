package org.surveynet.internal.design;

import org.jspecify.annotations.Nullable;

/** One thing that the target limits, with the covariances it depends on: of one row, or of two. */
final class Criterion {
  /** The usage of the limit, from the variances of the two rows and their covariance. */
  interface Usage {
    double of(double aa, double ab, double bb);
  }

  /** The side that it belongs to, or -1 for a point. */
  final int side;

  /** The key of the observation whose redundancy it watches; null for a precision. */
  final @Nullable Long observation;

  private final SparseVector a;
  private final @Nullable SparseVector b;
  private final Usage usage;
  private double aa;
  private double ab;
  private double bb;

  Criterion(
      int side,
      @Nullable Long observation,
      SparseVector a,
      @Nullable SparseVector b,
      double[][] q,
      Usage usage) {
    this.side = side;
    this.observation = observation;
    this.a = a;
    this.b = b;
    this.usage = usage;
    aa = a.form(q, a);
    ab = b == null ? 0 : a.form(q, b);
    bb = b == null ? 0 : b.form(q, b);
  }

  /** The usage after an update, which may be kept. Zero where no rule applies. */
  double read(CovarianceUpdate update, boolean keep) {
    double newAa = aa;
    double newAb = ab;
    double newBb = bb;
    int t = 0;
    for (; b == null && t + 2 < update.c().length; t += 3) {
      newAa -= update.threeTerms(a, t);
    }
    for (; t < update.c().length; t++) {
      double x = a.dot(update.u()[t]);
      double y = b == null ? 0 : b.dot(update.u()[t]);
      newAa -= update.c()[t] * x * x;
      newAb -= update.c()[t] * x * y;
      newBb -= update.c()[t] * y * y;
    }
    if (keep) {
      aa = newAa;
      ab = newAb;
      bb = newBb;
      return 0;
    }
    double used = usage.of(newAa, newAb, newBb);
    return Double.isNaN(used) ? 0 : used;
  }
}
