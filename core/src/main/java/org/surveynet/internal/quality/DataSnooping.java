package org.surveynet.internal.quality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.solve.Solution;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;

/**
 * Rejects the worst group and solves again, then takes back the innocent. The limit grows with the
 * {@link Scatter} of the other observations, so precisions that are stated too small cost no sound
 * ones.
 */
final class DataSnooping {
  /** Beyond this many observations, several that lie apart go in one round. */
  private static final int ONE_AT_A_TIME = 2000;

  /** Up to this redundancy a few blunders can widen the scatter so much that they hide in it. */
  private static final int MASKING = 200;

  /** So many suspects are then left out on trial. */
  private static final int TRIALS = 5;

  /** A rival whose squared score comes this close is at least a twentieth as likely. */
  static final double NEAR_TIE = 6;

  private static final double GROSS = 100;

  /**
   * The solution without the rejected groups.
   *
   * @param rivals for a rejected group, those that would explain the residuals about as well
   */
  record Result(Solution solution, Map<Integer, List<Integer>> rivals) {}

  private final Network network;
  private final Significance significance;
  private final double beyond;
  private final Progress progress;
  private final BitSet takenBack = new BitSet();
  private final Map<Integer, List<Integer>> rivals = new LinkedHashMap<>();
  private final Map<Integer, List<Integer>> ties = new LinkedHashMap<>();
  private Solution fit;
  private Scatter scatter = Scatter.AS_STATED;
  private double stated;

  private DataSnooping(
      Solution first, Significance significance, double beyond, Progress progress) {
    network = first.network();
    fit = first;
    this.significance = significance;
    this.beyond = beyond;
    this.progress = progress;
  }

  /** Only residuals beyond so many metres are rejected, across the sight for an angle. */
  static Result run(Solution first, Significance significance, double beyond, Progress progress) {
    DataSnooping snooping = new DataSnooping(first, significance, beyond, progress);
    snooping.adopt(first);
    snooping.rejectAll(first.dof() <= MASKING ? TRIALS : 0, Math.max(1, first.dof() / 3));
    snooping.restoreTies();
    snooping.rivals.keySet().removeIf(group -> !snooping.fit.rejected(group));
    return new Result(snooping.fit, snooping.rivals);
  }

  private void adopt(Solution solution) {
    fit = solution;
    scatter = Scatter.of(fit);
    stated = significance.limitOfW(fit.dof(), fit.sigma0());
  }

  /** A group's score as a share of its limit. */
  private double usage(int group) {
    double wider = scatter.of(network.observation(group));
    return fit.score(group)
        / (wider > 1 ? Math.max(stated, wider * significance.criticalW()) : stated);
  }

  private void rejectAll(int mostTrials, int allowed) {
    int trials = mostTrials;
    Optional<Message> stop = Optional.empty();
    while (true) {
      List<Integer> suspects =
          network
              .covariance()
              .groups()
              .filter(g -> !fit.rejected(g) && fit.score(g) > stated)
              .boxed()
              .sorted(Comparator.comparingDouble(g -> -fit.score(g)))
              .toList();
      List<Integer> clear = suspects.stream().filter(g -> usage(g) > 1).toList();
      List<Integer> next = clear.isEmpty() && trials-- > 0 ? suspects : clear;
      if (stop.isEmpty() && !next.isEmpty() && metres(next.get(0)) >= beyond) {
        Optional<Message> obstacle =
            IntStream.range(0, network.observations().size()).filter(fit::rejected).count()
                    >= allowed
                ? Optional.of(Message.of("rejection.too_many"))
                : reject(next, suspects);
        stop = obstacle.filter(reason -> !clear.isEmpty());
        trials = obstacle.isPresent() ? 0 : trials;
      } else if (takeBack()) {
        trials = 0;
        stop = Optional.empty();
      } else {
        stop.ifPresent(progress::warn);
        return;
      }
    }
  }

  /** An angle counts across its longer sight; but a long sight alone does not make it gross. */
  private double metres(int group) {
    Observation o = network.observation(group);
    double residual =
        network
            .covariance()
            .group(group)
            .mapToDouble(i -> Math.abs(fit.residual(i)))
            .max()
            .orElse(0);
    if (!o.kind().angular()) {
      return residual;
    }
    return fit.score(group) < GROSS
        ? 0
        : residual
            * Arrays.stream(o.points())
                .mapToDouble(p -> fit.state().length(o.station(), p))
                .max()
                .orElse(0);
  }

  /** Rejects the first candidate, and in a large network others far from it; or says why not. */
  private Optional<Message> reject(List<Integer> candidates, List<Integer> suspects) {
    int worst = candidates.get(0);
    double score = fit.score(worst);
    List<Integer> near =
        suspects.stream()
            .filter(
                g ->
                    g != worst
                        && !equivalent(worst, g)
                        && Math.pow(fit.score(g), 2) > score * score - NEAR_TIE)
            .toList();
    List<Integer> tied =
        near.stream().filter(g -> Math.abs(fit.score(g) / score - 1) < 1e-5).toList();

    List<Integer> batch = apart(candidates);
    Optional<Solution> without =
        !fit.dispensable(worst)
            ? Optional.empty()
            : without(batch)
                .or(() -> batch.size() > 1 ? without(List.of(worst)) : Optional.empty());
    if (without.isEmpty()) {
      return Optional.of(Message.of("rejection.needed", network.describe(worst)));
    }
    adopt(without.get());
    List<Integer> cleared =
        near.stream().filter(g -> !fit.rejected(g) && !(fit.score(g) > stated)).toList();
    if (!tied.isEmpty()) {
      ties.put(worst, tied);
    } else if (!cleared.isEmpty() && usage(worst) > 1.4) {
      rivals.put(worst, cleared);
    }
    return Optional.empty();
  }

  /** The two directions of a set with no others are one angle, so either may go. */
  private boolean equivalent(int a, int b) {
    int set = network.observation(a).set();
    return set >= 0
        && network.observation(b).set() == set
        && IntStream.range(0, network.observations().size())
                .filter(
                    i -> network.observation(i).set() == set && !fit.rejected(i) && !fit.skipped(i))
                .count()
            == 2;
  }

  private List<Integer> apart(List<Integer> candidates) {
    List<Integer> batch = new ArrayList<>();
    BitSet near = new BitSet();
    for (int g : candidates) {
      if (!batch.isEmpty()
          && (network.observations().size() <= ONE_AT_A_TIME
              || fit.score(g) < 0.7 * fit.score(batch.get(0))
              || metres(g) < beyond)) {
        break;
      }
      int[] points = network.observation(g).points();
      if (batch.isEmpty() || (Arrays.stream(points).noneMatch(near::get) && fit.dispensable(g))) {
        batch.add(g);
      }
      Arrays.stream(points).forEach(near::set);
    }
    return batch;
  }

  private BitSet members(List<Integer> groups) {
    BitSet members = new BitSet();
    groups.forEach(g -> network.covariance().group(g).forEach(members::set));
    return members;
  }

  private Optional<Solution> without(List<Integer> groups) {
    return fit.again(fit.weights().withTrust(members(groups), 0)).result();
  }

  /**
   * One of several equal suspects is left out only while the search goes on, so that it does not
   * hide other blunders.
   */
  private void restoreTies() {
    ties.keySet().removeIf(group -> !fit.rejected(group));
    ties.forEach(
        (group, others) ->
            progress.warn(
                Message.of(
                    "rejection.tie",
                    Argument.list(
                        Stream.concat(Stream.of(group), others.stream())
                            .map(network::describe)
                            .toList()))));
    if (!ties.isEmpty()) {
      fit = fit.again(fit.weights().withTrust(members(List.copyOf(ties.keySet())), 1)).orRefuse();
    }
  }

  private boolean takeBack() {
    List<Integer> innocent =
        network
            .covariance()
            .groups()
            .filter(g -> fit.rejected(g) && usage(g) <= 1 && !takenBack.get(g))
            .boxed()
            .toList();
    innocent.forEach(takenBack::set);
    if (!innocent.isEmpty()) {
      adopt(fit.again(fit.weights().withTrust(members(innocent), 1)).orRefuse());
    }
    return !innocent.isEmpty();
  }
}
