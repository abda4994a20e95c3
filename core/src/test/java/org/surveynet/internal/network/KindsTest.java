package org.surveynet.internal.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.geodesy.Earth;
import org.surveynet.internal.geodesy.Surface;

class KindsTest {
  /** A sphere under the Mercator map, whose scale changes quickly. */
  private static final Surface MERCATOR =
      (e, n, h) -> {
        double latitude = Math.atan(Math.sinh(n / Earth.RADIUS));
        double r = Earth.RADIUS + h;
        return new double[] {
          r * Math.cos(latitude) * Math.cos(e / Earth.RADIUS),
          r * Math.cos(latitude) * Math.sin(e / Earth.RADIUS),
          r * Math.sin(latitude)
        };
      };

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void derivativesMatchFiniteDifferences(boolean curved) {
    Random random = new Random(3);
    Earth earth = curved ? new Earth(MERCATOR, true, true, true, 0.13, 0, 40) : Earth.FLAT;
    for (int trial = 0; trial < 20; trial++) {
      List<Point> points =
          IntStream.range(0, 3)
              .mapToObj(
                  p ->
                      new Point(
                          "" + p,
                          Role.NEW,
                          Role.NEW,
                          1e5 + 900 * random.nextDouble(),
                          1e6 + 900 * random.nextDouble(),
                          200 * random.nextDouble()))
              .toList();
      for (Kind kind :
          Stream.of(Kinds.MEASURED, Kinds.COORDINATE, Kinds.VECTOR)
              .flatMap(List::stream)
              .toList()) {
        Observation o =
            new Observation(
                kind,
                0,
                kind.equals(Kinds.ANGLE) ? 2 : -1,
                Kinds.COORDINATE.contains(kind) ? 0 : 1,
                0,
                0,
                1,
                new Mounting(1.5, 1.2, 0, 0, 0));
        checkGradient(
            o, new State(new Network(points, List.of(o)).withEarth(earth)), curved ? 3e-4 : 1e-7);
      }
    }
  }

  /**
   * On a curved earth the derivatives leave out the change of the reductions, a few parts in 10⁴ at
   * most.
   */
  private static void checkGradient(Observation o, State state, double share) {
    Gradient gradient = new Gradient();
    o.compute(state, gradient);
    double[] analytic = new double[state.size()];
    IntStream.range(0, gradient.size())
        .forEach(k -> analytic[gradient.parameter(k)] = gradient.derivative(k));
    double largest = Arrays.stream(analytic).limit(9).map(Math::abs).max().orElseThrow();
    for (int i = 0; i < analytic.length; i++) {
      State ahead = state.copy();
      State behind = state.copy();
      ahead.set(i, state.get(i) + 0.01);
      behind.set(i, state.get(i) - 0.01);
      double numeric = Angles.wrap(o.compute(ahead, gradient) - o.compute(behind, gradient)) / 0.02;
      assertThat(analytic[i])
          .as("%s by %d", o.kind(), i)
          .isCloseTo(numeric, within(share * largest));
    }
  }

  @Test
  void centringAddsMostToShortSights() {
    for (double[] lengthAndSeconds : new double[][] {{5, 41.253}, {500, 0.41253}}) {
      Observation o =
          Observation.direction(0, 1, 0, 0, 0).withMounting(new Mounting(0, 0, 0.001, 0, 0));
      State state =
          new State(
              new Network(
                  List.of(
                      Point.plane("A", Role.FIXED, 0, 0),
                      Point.plane("B", Role.FIXED, 0, lengthAndSeconds[0])),
                  List.of(o)));
      assertThat(o.wholeSd(state) / Angles.ARCSECOND)
          .isCloseTo(lengthAndSeconds[1], withinPercentage(0.001));
    }
  }

  @Test
  void zenithOnASphereMatchesTheExactTriangle() {
    double r = Earth.RADIUS;
    double arc = 3000 / r;
    double dx = (r + 400) * Math.sin(arc);
    double dz = (r + 400) * Math.cos(arc) - (r + 100);
    List<Point> points =
        List.of(
            new Point("A", Role.FIXED, Role.FIXED, 0, 0, 100),
            new Point("B", Role.FIXED, Role.FIXED, 3000, 0, 400));
    State state =
        new State(
            new Network(points, List.of())
                .withEarth(new Earth(Surface.PLANE, true, false, false, 0, 0, 0)));
    assertThat(Observation.of(Kinds.ZENITH, 0, 1, 0, 1).compute(state, new Gradient()))
        .isCloseTo(Math.atan2(dx, dz), within(0.005 * Angles.ARCSECOND));
    assertThat(Observation.of(Kinds.SLOPE, 0, 1, 0, 1).compute(state, new Gradient()))
        .isCloseTo(Math.hypot(dx, dz), within(1e-4));
  }
}
