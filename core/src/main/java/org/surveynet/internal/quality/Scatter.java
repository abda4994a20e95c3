package org.surveynet.internal.quality;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.surveynet.internal.network.Kind;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.solve.Solution;

/**
 * How many times wider than stated each kind of observation scatters, by the median size of w,
 * which blunders hardly move. It is 1 unless the evidence is clear, and never less.
 */
final class Scatter {
  static final Scatter AS_STATED = new Scatter(Map.of());

  /** The median size of a standard normal value. */
  private static final double MEDIAN = 0.6745;

  /** Twice the standard error of a scale from the median of one value. */
  private static final double TWO_ERRORS = 2.33;

  private static final double LEAST_REDUNDANCY = 8;

  private record Estimate(double factor, double redundancy) {
    double margin() {
      return 1 + TWO_ERRORS / Math.sqrt(redundancy);
    }

    boolean clear() {
      return redundancy >= LEAST_REDUNDANCY && factor > margin();
    }
  }

  private final Map<String, Double> byKind;

  private Scatter(Map<String, Double> byKind) {
    this.byKind = byKind;
  }

  /**
   * A kind without clear evidence of its own takes that of the whole network, as far as its
   * residuals allow.
   */
  static Scatter of(Solution solution) {
    Estimate all = estimate(solution, i -> true);
    double pooled = all.clear() ? all.factor() : 1;
    Map<String, Double> byKind = new HashMap<>();
    for (Kind kind : solution.network().kinds()) {
      byKind.computeIfAbsent(
          kind.name(),
          name -> {
            Estimate own =
                estimate(
                    solution, i -> solution.network().observation(i).kind().name().equals(name));
            return own.clear()
                ? own.factor()
                : own.redundancy() < LEAST_REDUNDANCY
                    ? pooled
                    : Math.max(1, Math.min(pooled, own.factor() * own.margin()));
          });
    }
    return new Scatter(byKind);
  }

  private static Estimate estimate(Solution solution, IntPredicate among) {
    int[] tested =
        IntStream.range(0, solution.network().observations().size())
            .filter(i -> !Double.isNaN(solution.w(i)) && among.test(i))
            .toArray();
    double[] sizes =
        Arrays.stream(tested).mapToDouble(i -> Math.abs(solution.w(i))).sorted().toArray();
    return sizes.length == 0
        ? new Estimate(1, 0)
        : new Estimate(
            sizes[sizes.length / 2] / MEDIAN,
            Arrays.stream(tested)
                .mapToDouble(i -> solution.rejected(i) ? 1 : solution.redundancy(i))
                .sum());
  }

  double of(Observation observation) {
    return byKind.getOrDefault(observation.kind().name(), 1.0);
  }

  /** Whether no kind differs by more than a few per cent. */
  boolean isCloseTo(Scatter other) {
    return byKind.entrySet().stream()
        .allMatch(
            e -> Math.abs(e.getValue() / other.byKind.getOrDefault(e.getKey(), 1.0) - 1) < 0.03);
  }
}
