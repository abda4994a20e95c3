package org.surveynet.internal.solve;

import org.hipparchus.special.Erf;
import org.hipparchus.special.Gamma;

/** Puts a test of several values on the scale of a test of one. */
public final class NormalScore {
  /** Beyond this χ², the tail is too thin for the error function's inverse. */
  private static final double FAR = 45;

  private NormalScore() {}

  /** The size of a standard normal value that is as improbable as this χ². */
  public static double of(double chiSquared, int dof) {
    if (dof == 1 || !(chiSquared > 0)) {
      return Math.sqrt(Math.max(0, chiSquared));
    }
    if (chiSquared < FAR) {
      return Math.sqrt(2) * Erf.erfInv(Gamma.regularizedGammaP(dof / 2.0, chiSquared / 2));
    }
    double wanted = logTail(chiSquared, dof);
    double square = chiSquared;
    for (int step = 0; step < 4; step++) {
      square += 2 * (logTail(square, 1) - wanted);
    }
    return Math.sqrt(square);
  }

  /** The first two terms of the asymptotic series of the incomplete gamma function. */
  private static double logTail(double chiSquared, int dof) {
    double a = dof / 2.0 - 1;
    return a * Math.log(chiSquared / 2)
        - chiSquared / 2
        - Gamma.logGamma(a + 1)
        + Math.log1p(2 * a / chiSquared);
  }
}
