package org.surveynet.internal.quality;

/** Ways to give less weight to an observation with a large standardised residual u. */
public enum Robust {
  /** Least squares. */
  NONE,
  /** 1.5 / u beyond 1.5. */
  HUBER,
  /** exp(1 - (u / 2.5)²) beyond 2.5. */
  DANISH,
  /** (1.5 / u) ((4.5 - u) / 3)² from 1.5 to 4.5, and nothing beyond. */
  IGG3;

  double weight(double u) {
    return switch (this) {
      case NONE -> 1;
      case HUBER -> u <= 1.5 ? 1 : 1.5 / u;
      case DANISH -> u <= 2.5 ? 1 : Math.exp(1 - u * u / 6.25);
      case IGG3 -> u <= 1.5 ? 1 : u >= 4.5 ? 0 : 1.5 / u * Math.pow((4.5 - u) / 3, 2);
    };
  }
}
