package org.surveynet.internal.standards;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.special.Erf;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.figures.Closure;
import org.surveynet.internal.figures.Misclosures;
import org.surveynet.internal.quality.Finding;

/**
 * Each misclosure against its limit: the order's where it sets one, else so many propagated
 * standard deviations.
 */
public record ClosureTest(Misclosures misclosures, double[] tolerances, BitSet byStandard) {
  public static ClosureTest of(Misclosures misclosures, double factor, @Nullable Order order) {
    List<Closure> closures = misclosures.figures().closures();
    double[] tolerances = new double[closures.size()];
    BitSet byStandard = new BitSet();
    for (int c = 0; c < tolerances.length; c++) {
      double own = order == null ? Double.NaN : order.tolerance(closures.get(c));
      byStandard.set(c, !Double.isNaN(own));
      tolerances[c] = Double.isNaN(own) ? factor * misclosures.sd(c) : own;
    }
    return new ClosureTest(misclosures, tolerances, byStandard);
  }

  /** The share of its limit that a closure uses. */
  public double usage(int closure) {
    return Math.abs(misclosures.value(closure)) / tolerances[closure];
  }

  public IntStream failing() {
    return IntStream.range(0, tolerances.length).filter(c -> Assessment.fails(usage(c)));
  }

  public List<Misclosures.Culprit> culprits() {
    return misclosures.culprits(c -> Assessment.fails(usage(c)));
  }

  /**
   * How many sound closures would fail; one with two components is taken to scatter in a circle.
   */
  public double failingByChance() {
    return IntStream.range(0, tolerances.length)
        .mapToDouble(
            c -> {
              double k = tolerances[c] / misclosures.sd(c);
              return !(k > 0)
                  ? 0
                  : misclosures.figures().closures().get(c).parts().size() == 2
                      ? Math.exp(-k * k)
                      : Erf.erfc(k / Math.sqrt(2));
            })
        .sum();
  }

  public Finding finding() {
    long failing = failing().count();
    return tolerances.length == 0
        ? Finding.notAssessed("finding.no_closures")
        : failing > 0
            ? Finding.fail("finding.closures_fail", failing, tolerances.length)
            : Finding.pass("finding.closures_pass", tolerances.length);
  }
}
