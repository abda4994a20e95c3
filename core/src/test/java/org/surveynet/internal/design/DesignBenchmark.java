package org.surveynet.internal.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surveynet.internal.plan.Measure;
import org.surveynet.internal.plan.Plan;
import org.surveynet.internal.text.Progress;

/**
 * Prints how the search compares with its yardsticks. Run only by name; see docs/performance.md.
 */
class DesignBenchmark {
  private static final Set<Measure> MEASURES = Set.of(Measure.DIRECTIONS, Measure.DISTANCE);

  @ParameterizedTest
  @CsvSource({"6, 13, 200", "30, 999, 20", "120, 999, 5"})
  void sidesAgainstGreedyRemovalAndExhaustiveSearch(int points, int mostCandidates, int networks) {
    int ours = 0;
    int greedy = 0;
    int optimal = 0;
    for (int seed = 100; seed < 100 + networks; seed++) {
      Plan plan = DesignTest.plan(seed, points, mostCandidates, MEASURES);
      double limit = 1.4 * DesignTest.rigorous(plan, DesignTest.all(plan))[0];
      Costs costs = DesignTest.sidesOnly(plan);
      int own =
          Design.choose(plan, DesignTest.limit(limit), 0, costs, Progress.NONE)
              .chosen()
              .cardinality();
      int plain = Design.plainGreedy(plan, DesignTest.limit(limit), 0, costs).cardinality();
      assertThat(own).isLessThanOrEqualTo(plain);
      ours += own;
      greedy += plain;
      optimal += points == 6 && noneMeets(plan, own - 1, limit) ? 1 : 0;
    }
    System.out.printf(
        "%d networks of %d points: %d sides, greedy %d%s%n",
        networks, points, ours, greedy, points == 6 ? "; the least possible in " + optimal : "");
  }

  private static boolean noneMeets(Plan plan, int sides, double limit) {
    return LongStream.range(0, 1L << plan.sides().size())
        .filter(bits -> Long.bitCount(bits) == sides)
        .noneMatch(
            bits -> DesignTest.rigorous(plan, BitSet.valueOf(new long[] {bits}))[0] <= limit);
  }
}
