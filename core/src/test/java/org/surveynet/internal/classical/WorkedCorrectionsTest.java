package org.surveynet.internal.classical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;

/** The literature's worked examples of the polygon rule and the two groups, in arcseconds. */
class WorkedCorrectionsTest {
  /** Four triangles of the angles 0 to 11; 12 and 13 connect. */
  private static final List<Map<Integer, Double>> TRIANGLES =
      IntStream.range(0, 4)
          .mapToObj(t -> Map.of(3 * t, 1.0, 3 * t + 1, 1.0, 3 * t + 2, 1.0))
          .toList();

  private static final Map<Integer, Double> POLYGON =
      Map.of(0, 1.0, 3, 1.0, 6, 1.0, 7, 1.0, 9, 1.0, 12, 1.0, 13, 1.0);

  private static double[] ones(int count) {
    return DoubleStream.generate(() -> 1).limit(count).toArray();
  }

  @Test
  void popovsRule() {
    double[] v =
        Correlates.handRound(
                Stream.concat(TRIANGLES.stream(), Stream.of(POLYGON)).toList(),
                ones(14),
                new double[] {6.3, 1.6, 1.2, 4.8, 10.7})
            .corrections();
    assertThat(v)
        .containsExactly(
            new double[] {
              -2.910, -1.695, -1.695, -1.343, -0.129, -0.129, -0.805, -0.805, 0.410, -2.410, -1.195,
              -1.195, -1.214, -1.214
            },
            within(5e-4));
  }

  @Test
  void twoStepForm() {
    double[] pattern = TwoStepAdjustment.spread(POLYGON, TRIANGLES, true, 14);
    assertThat(pattern)
        .containsExactly(1, -0.5, -0.5, 1, -0.5, -0.5, 1, 1, -2, 1, -0.5, -0.5, 1, 1);
    double afterFirst = 10.7 - (6.3 + 1.6 + 2 * 1.2 + 4.8) / 3;
    assertThat(afterFirst / POLYGON.keySet().stream().mapToDouble(i -> pattern[i]).sum())
        .isCloseTo(0.81, within(5e-3));
  }

  @Test
  void kruegersCentralPolygon() {
    DMatrixRMaj first = new DMatrixRMaj(4, 9);
    IntStream.range(0, 9).forEach(i -> first.set(i / 3, i, 1));
    IntStream.of(2, 5, 8).forEach(i -> first.set(3, i, 1));
    DMatrixRMaj pole =
        new DMatrixRMaj(new double[][] {{17.7, -43.1, 0, 36.0, -39.0, 0, 75.5, -36.7, 0}});
    Correlates.TwoGroups answer =
        Correlates.twoGroups(first, new double[4], pole, new double[] {689}, ones(9));
    assertThat(answer.reduced().data)
        .containsExactly(
            new double[] {25.59, -35.21, 9.62, 36.42, -38.58, 2.16, 61.99, -50.21, -11.78},
            within(5e-3));
    assertThat(DenseAlgebra.dot(answer.reduced().data, answer.reduced().data))
        .isCloseTo(11309.2, within(0.05));
    assertThat(answer.second().corrections())
        .containsExactly(
            new double[] {-1.56, 2.15, -0.59, -2.22, 2.35, -0.13, -3.78, 3.06, 0.72}, within(5e-3));
  }
}
