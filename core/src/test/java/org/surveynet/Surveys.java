package org.surveynet;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.hipparchus.special.Erf;
import org.surveynet.internal.geodesy.Earth;
import org.surveynet.internal.network.Correlation;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.NetworkBuilder;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.ObservationGroup;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.network.Role;

/**
 * Seeded surveys in which the kinds of observation and of datum meet. The noise is drawn here, by
 * its own covariance.
 */
public enum Surveys {
  PLANE,
  FREE,
  WEIGHTED_CONTROL,
  CORRELATED_DISTANCES,
  VECTORS,
  FREE_VECTORS,
  SPATIAL;

  private static final int SIDE = 4;

  /** With errors of so many times the stated ones. */
  public Network network(long seed, double noise) {
    Nets exact = geometry();
    NetworkBuilder builder = new NetworkBuilder();
    if (this == VECTORS || this == FREE_VECTORS) {
      forEachSide(exact, (a, b) -> builder.add(vector(exact.truth, exact.at(a), exact.at(b))));
    } else if (this == SPATIAL) {
      exact.latticeDirections();
      forEachSide(exact, (a, b) -> exact.slope(a, b).zenith(a, b).dh(a, b, 0.002));
    } else {
      exact.latticeDirections().latticeDistances(1);
    }
    exact.observations.forEach(builder::add);
    for (int i = 1; this == CORRELATED_DISTANCES && i < builder.size(); i++) {
      if (builder.get(i - 1).is(Kinds.DISTANCE)
          && builder.get(i).station() == builder.get(i - 1).station()) {
        builder.correlate(new Correlation(i - 1, i, 0.6));
      }
    }
    IntStream.range(0, exact.truth.size())
        .filter(p -> exact.truth.get(p).role() == Role.WEIGHTED)
        .forEach(p -> builder.add(position(exact.truth.get(p), p)));
    return disturbed(builder.build(exact.truth, Earth.FLAT, List.of(), i -> null), seed, noise);
  }

  private Nets geometry() {
    Role known =
        this == FREE || this == FREE_VECTORS
            ? Role.DATUM
            : this == WEIGHTED_CONTROL ? Role.WEIGHTED : Role.FIXED;
    Nets flat =
        new Nets(1, 0)
            .lattice(
                SIDE, SIDE, 0.4, (r, c) -> r % (SIDE - 1) + c % (SIDE - 1) == 0 ? known : Role.NEW);
    if (compareTo(VECTORS) < 0) {
      return flat;
    }
    Nets raised = new Nets();
    flat.truth.forEach(
        p ->
            raised.point(
                p.id(), p.role(), p.east(), p.north(), 100 + 40 * Math.sin(p.east() + p.north())));
    return raised;
  }

  private static void forEachSide(Nets nets, BiConsumer<String, String> action) {
    nets.truth.forEach(
        p ->
            nets.around(p.id()).stream()
                .filter(q -> nets.at(q) > nets.at(p.id()))
                .forEach(q -> action.accept(p.id(), q)));
  }

  private static ObservationGroup vector(List<Point> truth, int a, int b) {
    return new ObservationGroup(
        IntStream.range(0, 3)
            .mapToObj(
                k ->
                    Observation.of(
                        Kinds.VECTOR.get(k),
                        a,
                        b,
                        truth.get(b).coordinate(k) - truth.get(a).coordinate(k),
                        k == 2 ? 0.01 : 0.005))
            .toList(),
        List.of(
            new Correlation(0, 2, 0.85),
            new Correlation(0, 1, -0.2),
            new Correlation(1, 2, a % 2 == 0 ? 0.1 : -0.4)));
  }

  private static ObservationGroup position(Point point, int p) {
    return new ObservationGroup(
        IntStream.range(0, 2)
            .mapToObj(
                k -> Observation.of(Kinds.COORDINATE.get(k), p, p, point.coordinate(k), 0.008))
            .toList(),
        List.of(new Correlation(0, 1, 0.5)));
  }

  /**
   * Multiplies independent errors by the Cholesky factor of the correlations, which lie within two
   * of the diagonal.
   */
  private static Network disturbed(Network exact, long seed, double noise) {
    int count = exact.observations().size();
    double[][] root = new double[count][3];
    exact.correlations().forEach(c -> root[c.second()][c.second() - c.first()] = c.coefficient());
    double[] white =
        new Random(new SplittableRandom(seed).nextLong())
            .doubles(count)
            .map(u -> Math.sqrt(2) * Erf.erfInv(2 * u - 1))
            .toArray();
    for (int i = 0; i < count; i++) {
      root[i][2] = i < 2 ? 0 : root[i][2] / root[i - 2][0];
      root[i][1] = i < 1 ? 0 : (root[i][1] - root[i][2] * root[i - 1][1]) / root[i - 1][0];
      root[i][0] = Math.sqrt(1 - root[i][1] * root[i][1] - root[i][2] * root[i][2]);
    }
    return exact.withEachObservation(
        i -> {
          double error =
              IntStream.range(0, Math.min(3, i + 1))
                  .mapToDouble(k -> root[i][k] * white[i - k])
                  .sum();
          return exact
              .observation(i)
              .withValue(exact.observation(i).value() + noise * exact.observation(i).sd() * error);
        });
  }

  public static Network withBlunder(Network network, int observation, double size) {
    return network.withEachObservation(
        i ->
            network
                .observation(i)
                .withValue(network.observation(i).value() + (i == observation ? size : 0)));
  }
}
