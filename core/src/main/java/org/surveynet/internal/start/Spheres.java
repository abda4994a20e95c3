package org.surveynet.internal.start;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.Parameters;
import org.surveynet.internal.network.State;

/**
 * Finds a point that only slope distances place, by descending from starts all around its
 * neighbours.
 */
final class Spheres {
  private static final int STEPS = 60;

  private final List<double[]> centres = new ArrayList<>();
  private final List<Double> radii = new ArrayList<>();
  private final State state;
  private final int point;

  Spheres(List<Observation> observations, State state, int point) {
    this.state = state;
    this.point = point;
    for (Observation o : observations) {
      int other = o.station() == point ? o.target() : o.station();
      if (o.is(Kinds.SLOPE) && state.hasPosition(other) && !Double.isNaN(state.height(other))) {
        centres.add(
            new double[] {
              state.east(other),
              state.north(other),
              state.height(other) + (other == o.target() ? 1 : -1) * o.mounting().rise()
            });
        radii.add(o.value());
      }
    }
  }

  /** Places the point if one position fits clearly best. */
  boolean place() {
    if (centres.size() < (state.hasPosition(point) ? 2 : 4)) {
      return false;
    }
    List<double[]> found = new ArrayList<>();
    for (int corner = 0; corner < 8; corner++) {
      double[] x = new double[3];
      for (int axis = 0; axis < 3; axis++) {
        double given = state.get(Parameters.coordinate(point, axis));
        x[axis] =
            Double.isNaN(given)
                ? centres.get(0)[axis] + ((corner >> axis & 1) - 0.5) * radii.get(0)
                : given;
      }
      descend(x);
      found.add(x);
    }
    found.sort(Comparator.comparingDouble(this::cost));
    double[] best = found.get(0);
    if (found.stream()
        .anyMatch(
            x ->
                distance(x, best) > 0.02 * radii.get(0)
                    && cost(x) < cost(best) + Intersection.DECISIVE)) {
      return false;
    }
    for (int axis = 0; axis < 3; axis++) {
      if (Double.isNaN(state.get(Parameters.coordinate(point, axis)))) {
        state.set(Parameters.coordinate(point, axis), best[axis]);
      }
    }
    return true;
  }

  private void descend(double[] x) {
    for (int step = 0; step < STEPS; step++) {
      DMatrixRMaj normal = CommonOps_DDRM.identity(3);
      CommonOps_DDRM.scale(1e-3 + 1.0 / (1 + step * step), normal);
      DMatrixRMaj right = new DMatrixRMaj(3, 1);
      for (int i = 0; i < centres.size(); i++) {
        double[] centre = centres.get(i);
        double length = distance(x, centre);
        DMatrixRMaj unit = new DMatrixRMaj(3, 1);
        Arrays.setAll(
            unit.data,
            a ->
                Double.isNaN(state.get(Parameters.coordinate(point, a)))
                    ? (x[a] - centre[a]) / length
                    : 0);
        CommonOps_DDRM.multAddTransB(unit, unit, normal);
        CommonOps_DDRM.addEquals(right, radii.get(i) - length, unit);
      }
      DMatrixRMaj move = new DMatrixRMaj(3, 1);
      CommonOps_DDRM.solve(normal, right, move);
      Arrays.setAll(x, a -> x[a] + move.get(a));
    }
  }

  private double cost(double[] x) {
    return IntStream.range(0, centres.size())
        .mapToDouble(i -> Intersection.penalty(distance(x, centres.get(i)) / radii.get(i) - 1))
        .sum();
  }

  private static double distance(double[] a, double[] b) {
    return Math.hypot(Math.hypot(a[0] - b[0], a[1] - b[1]), a[2] - b[2]);
  }
}
