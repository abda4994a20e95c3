package org.surveynet.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surveynet.Nets;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.network.State;

/** A well-measured network on points from a hand-held receiver, with real errors of that size. */
class LooseControlTest {
  private static final String[] IDS = {"A", "B", "C", "D", "E", "F"};

  @ParameterizedTest
  @CsvSource({"16,5", "30,3", "60,5", "100,10", "200,5", "200,0.5"})
  void keepsItsShapeAndLiesWhereARigidFitPutsIt(double size, double sd) {
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(31L * seed + 7);
      Nets nets = new Nets(seed, 0.3);
      for (int p = 0; p < IDS.length; p++) {
        double angle = p + 0.3 * random.nextDouble();
        nets.point(
            IDS[p],
            p % 2 == 0 ? Role.WEIGHTED : Role.NEW,
            1000 + size / 2 * Math.sin(angle),
            2000 + size / 2 * Math.cos(angle));
      }
      for (String id : IDS) {
        String[] others =
            Arrays.stream(IDS).filter(other -> !other.equals(id)).toArray(String[]::new);
        nets.directions(id, others).distance(id, others);
      }
      double[] centre = new double[2];
      for (int k = 0; k < 6; k++) {
        int p = k / 2 * 2;
        double given = nets.truth.get(p).coordinate(k % 2) + sd * random.nextGaussian();
        nets.observations.add(Observation.of(Kinds.COORDINATE.get(k % 2), p, p, given, sd));
        centre[k % 2] += given / 3;
      }
      Solution solution = Adjustment.run(seed % 2 == 0 ? nets.blind() : nets.sketched(sd / 2));
      State found = solution.state();
      assertThat(solution.sigma0()).as("seed %d", seed).isLessThan(1.3);
      assertThat(found.length(1, 4))
          .as("seed %d", seed)
          .isCloseTo(nets.length("B", "E"), within(0.003));
      assertThat((found.east(0) + found.east(2) + found.east(4)) / 3)
          .isCloseTo(centre[0], within(1e-4));
      assertThat((found.north(0) + found.north(2) + found.north(4)) / 3)
          .isCloseTo(centre[1], within(1e-4));
    }
  }
}
