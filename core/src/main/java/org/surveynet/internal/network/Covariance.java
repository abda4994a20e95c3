package org.surveynet.internal.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.surveynet.internal.sparse.Buckets;
import org.surveynet.internal.sparse.DisjointSets;

/**
 * How the errors of observations hang together: their groups and correlations. The solver, the
 * misclosures and the design all take it from here.
 */
public final class Covariance {
  private final List<Observation> observations;
  private final BitSet continues;
  private final Map<Long, Correlation> byPair = new LinkedHashMap<>();
  private final Buckets partners;

  /**
   * A bit marks an observation that is in one group with the one before. A pair that is given again
   * counts once.
   */
  Covariance(
      List<Observation> observations, BitSet continues, Collection<Correlation> correlations) {
    this.observations = List.copyOf(observations);
    this.continues = continues;
    correlations.forEach(c -> byPair.put(Side.key(c.first(), c.second()), c));
    byPair.values().removeIf(c -> c.coefficient() == 0);
    partners =
        new Buckets(
            byPair.isEmpty() ? 0 : observations.size(),
            sink -> byPair.values().forEach(c -> sink.put(c.first(), c.second())));
  }

  /** The same groups for other observations and correlations. */
  Covariance with(List<Observation> others, Collection<Correlation> correlations) {
    return new Covariance(others, continues, correlations);
  }

  /** The first observation of the group that holds this one. It names the group. */
  public int groupStart(int observation) {
    return continues.previousClearBit(observation);
  }

  /** One past the group's last observation. */
  public int groupEnd(int observation) {
    return continues.nextClearBit(observation + 1);
  }

  /** The observations in one group with this one, itself included. */
  public IntStream group(int observation) {
    return IntStream.range(groupStart(observation), groupEnd(observation));
  }

  /** Each group by its first observation. */
  public IntStream groups() {
    return IntStream.range(0, observations.size()).filter(i -> !continues.get(i));
  }

  /** Each correlated pair once. */
  public Collection<Correlation> correlations() {
    return Collections.unmodifiableCollection(byPair.values());
  }

  private double coefficient(int a, int b) {
    Correlation link = byPair.get(Side.key(a, b));
    return link == null ? 0 : link.coefficient();
  }

  /**
   * The sets of two or more observations that groups and correlations join, each in ascending
   * order.
   */
  public List<int[]> blocks(BitSet among) {
    if (byPair.isEmpty() && continues.isEmpty()) {
      return List.of();
    }
    DisjointSets sets = new DisjointSets(observations.size());
    continues.stream()
        .filter(i -> among.get(i) && among.get(i - 1))
        .forEach(i -> sets.union(i - 1, i));
    byPair.values().stream()
        .filter(c -> among.get(c.first()) && among.get(c.second()))
        .forEach(c -> sets.union(c.first(), c.second()));
    Buckets members =
        new Buckets(
            observations.size(), sink -> among.stream().forEach(i -> sink.put(sets.find(i), i)));
    return IntStream.range(0, members.keys())
        .filter(root -> members.size(root) > 1)
        .mapToObj(members::of)
        .toList();
  }

  /** The correlation of two observations' whole errors, centring included, at these coordinates. */
  public double correlation(int a, int b, State state) {
    Observation first = observations.get(a);
    Observation second = observations.get(b);
    if (a == b) {
      return 1;
    }
    if (!first.mounting().hasErrors() && !second.mounting().hasErrors()) {
      return coefficient(a, b);
    }
    double centring =
        groupStart(a) == groupStart(b) ? first.kind().centringCovariance(first, second, state) : 0;
    return (coefficient(a, b) * first.sd() * second.sd() + centring)
        / (first.wholeSd(state) * second.wholeSd(state));
  }

  /** The {@link #correlation}s among some observations. */
  public DMatrixRMaj correlationMatrix(int[] members, State state) {
    DMatrixRMaj matrix = new DMatrixRMaj(members.length, members.length);
    Arrays.setAll(
        matrix.data,
        k -> correlation(members[k / members.length], members[k % members.length], state));
    return matrix;
  }

  /**
   * The first block whose correlations cannot all hold, since their matrix is not positive
   * definite.
   */
  public Optional<int[]> impossibleBlock() {
    BitSet all = new BitSet();
    all.set(0, observations.size());
    return blocks(all).stream()
        .filter(
            members -> {
              DMatrixRMaj matrix = new DMatrixRMaj(members.length, members.length);
              Arrays.setAll(
                  matrix.data,
                  k ->
                      k % (members.length + 1) == 0
                          ? 1
                          : coefficient(members[k / members.length], members[k % members.length]));
              return !DecompositionFactory_DDRM.chol(members.length, true).decompose(matrix);
            })
        .findFirst();
  }

  /** The variance of a function with these derivatives by observation, without centring errors. */
  public double propagate(Map<Integer, Double> derivatives) {
    double variance = 0;
    for (Map.Entry<Integer, Double> term : derivatives.entrySet()) {
      int a = term.getKey();
      double effect = term.getValue() * observations.get(a).sd();
      variance += effect * effect;
      for (int k = 0; !byPair.isEmpty() && k < partners.size(a); k++) {
        int b = partners.get(a, k);
        variance +=
            2
                * coefficient(a, b)
                * effect
                * derivatives.getOrDefault(b, 0.0)
                * observations.get(b).sd();
      }
    }
    return variance;
  }
}
