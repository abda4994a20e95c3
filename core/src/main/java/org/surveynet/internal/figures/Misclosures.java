package org.surveynet.internal.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.surveynet.internal.sparse.Buckets;
import org.surveynet.internal.sparse.Parallel;

/**
 * Each closure against its propagated standard deviation, and the observations that failures share.
 */
public final class Misclosures {
  /**
   * An observation that several failing closures hold, with any that the closures cannot tell from
   * it.
   */
  public record Culprit(List<Integer> observations, int[] closures) {}

  private final Figures figures;
  private final double[] value;
  private final double[] sd;
  private final int[][] members;

  public Misclosures(Figures figures) {
    this.figures = figures;
    value = new double[figures.closures().size()];
    sd = new double[value.length];
    members = new int[value.length][];

    Parallel.ranges(value.length, (from, to) -> IntStream.range(from, to).forEach(this::evaluate));
  }

  private void evaluate(int c) {
    Closure closure = figures.closures().get(c);
    Set<Integer> used = new LinkedHashSet<>();
    double variance = 0;
    for (Formula part : closure.parts()) {
      Map<Integer, Double> effects = part.gradient(figures.observed());
      variance += figures.network().covariance().propagate(effects);
      effects.forEach(
          (i, derivative) -> {
            if (derivative != 0) {
              used.add(i);
            }
          });
    }
    value[c] = closure.misclosure(figures.observed());
    sd[c] = Math.sqrt(variance);
    members[c] = used.stream().mapToInt(i -> i).toArray();
  }

  public Figures figures() {
    return figures;
  }

  public double value(int closure) {
    return value[closure];
  }

  /** For a linear misclosure, the root of the sum of both components' variances. */
  public double sd(int closure) {
    return sd[closure];
  }

  /** The observations that enter no closure. */
  public BitSet unchecked() {
    BitSet unchecked = figures.network().allObservations();
    Arrays.stream(members).flatMapToInt(Arrays::stream).forEach(unchecked::clear);
    return unchecked;
  }

  /**
   * Observations in two or more failing closures and fewer passing ones, the most telling first.
   */
  public List<Culprit> culprits(IntPredicate fails) {
    Buckets closuresOf =
        new Buckets(
            figures.observed().length,
            sink ->
                IntStream.range(0, members.length)
                    .forEach(c -> Arrays.stream(members[c]).forEach(i -> sink.put(i, c))));
    Map<List<Integer>, List<Integer>> sharing = new LinkedHashMap<>();
    for (int i = 0; i < closuresOf.keys(); i++) {
      List<Integer> failing = Arrays.stream(closuresOf.of(i)).filter(fails).boxed().toList();
      if (failing.size() > 1 && 2 * failing.size() > closuresOf.size(i)) {
        sharing.computeIfAbsent(failing, k -> new ArrayList<>()).add(i);
      }
    }
    BitSet explained = new BitSet();
    List<Culprit> culprits = new ArrayList<>();
    sharing.entrySet().stream()
        .sorted(
            Comparator.comparingDouble(
                e -> -e.getKey().stream().mapToDouble(c -> Math.abs(value[c]) / sd[c]).sum()))
        .forEach(
            e -> {
              if (e.getKey().stream().filter(c -> !explained.get(c)).count() > 1) {
                e.getKey().forEach(explained::set);
                int fewest = e.getValue().stream().mapToInt(closuresOf::size).min().orElse(0);
                culprits.add(
                    new Culprit(
                        e.getValue().stream().filter(i -> closuresOf.size(i) == fewest).toList(),
                        e.getKey().stream().mapToInt(c -> c).toArray()));
              }
            });
    return culprits;
  }

  /** The root mean square of the misclosures in standard deviations; NaN if there are none. */
  public double typical() {
    return Math.sqrt(
        IntStream.range(0, value.length)
            .mapToDouble(c -> Math.pow(value[c] / sd[c], 2))
            .average()
            .orElse(Double.NaN));
  }
}
