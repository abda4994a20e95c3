package org.surveynet.internal.solve;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.surveynet.internal.network.Gradient;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Parameters;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.network.State;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;

/**
 * The rigid motions and changes of scale of one part that neither its observations nor its fixed
 * points notice: its datum defect. They are found as combinations of eight basic motions.
 */
final class DatumDefect {
  private static final int BASIC = 8;
  private static final int TURN = 3;
  private static final List<Message> NAMES =
      Stream.of(
              "motion.shift",
              "motion.shift",
              "motion.rise",
              "motion.turn",
              "motion.scale",
              "motion.scale",
              "motion.tilt",
              "motion.tilt")
          .map(Message::of)
          .toList();

  private final double[] centre = new double[3];

  private final double radius;

  /** One column of coefficients for each free motion. */
  private final DMatrixRMaj free;

  DatumDefect(Network network, Subnetworks.Part part, State state) {
    int[] coordinates = Subnetworks.coordinates(part);

    for (int axis = 0; axis < 3; axis++) {
      int wanted = axis;
      centre[axis] =
          Arrays.stream(coordinates)
              .filter(i -> Parameters.axis(i) == wanted)
              .mapToDouble(state::get)
              .average()
              .orElse(Double.NaN);
    }
    radius =
        Math.max(
            1,
            Arrays.stream(coordinates)
                .mapToDouble(i -> Math.abs(state.get(i) - centre[Parameters.axis(i)]))
                .max()
                .orElse(1));
    DMatrixRMaj moving = new DMatrixRMaj(BASIC, BASIC);
    DMatrixRMaj noticed = new DMatrixRMaj(BASIC, BASIC);
    for (int i : coordinates) {
      addRow(moving, basic(state, i));
      if (network.role(i) == Role.FIXED) {
        addRow(noticed, basic(state, i));
      }
    }
    DMatrixRMaj real = directions(moving, true);
    if (unnoticed(noticed, real).numCols > 0) {
      addObservations(network, part, state, noticed);
    }
    free = unnoticed(noticed, real);
  }

  private void addObservations(
      Network network, Subnetworks.Part part, State state, DMatrixRMaj noticed) {
    Gradient gradient = new Gradient();
    for (int i : part.observations().toArray()) {
      network.observation(i).compute(state, gradient);
      double[] row = new double[BASIC];
      double size = 0;
      for (int k = 0; k < gradient.size(); k++) {
        double[] motion = basic(state, gradient.parameter(k));
        for (int m = 0; m < BASIC; m++) {
          row[m] += gradient.derivative(k) * motion[m];
        }
        size +=
            state.parameters().isCoordinate(gradient.parameter(k))
                ? Math.abs(gradient.derivative(k))
                : 0;
      }
      double scale = 1 / size;
      Arrays.setAll(row, m -> row[m] * scale);
      addRow(noticed, row);
    }
  }

  /**
   * Folds a row into a triangular factor by Givens rotations, which keeps small effects visible.
   */
  private static void addRow(DMatrixRMaj factor, double[] row) {
    for (int i = 0; i < BASIC; i++) {
      if (Math.abs(row[i]) > 1e-13) {
        double norm = Math.sqrt(factor.get(i, i) * factor.get(i, i) + row[i] * row[i]);
        double cos = factor.get(i, i) / norm;
        double sin = row[i] / norm;
        for (int j = i; j < BASIC; j++) {
          double upper = factor.unsafe_get(i, j);
          factor.unsafe_set(i, j, cos * upper + sin * row[j]);
          row[j] = cos * row[j] - sin * upper;
        }
      }
    }
  }

  private static DMatrixRMaj unnoticed(DMatrixRMaj noticed, DMatrixRMaj real) {
    DMatrixRMaj unseen = directions(CommonOps_DDRM.mult(noticed, real, null), false);
    return unseen.numCols == 0
        ? new DMatrixRMaj(BASIC, 0)
        : CommonOps_DDRM.mult(real, unseen, null);
  }

  /** The right singular vectors that the matrix does, or does not, act on. */
  private static DMatrixRMaj directions(DMatrixRMaj matrix, boolean actedOn) {
    var svd = DecompositionFactory_DDRM.svd(matrix.numRows, matrix.numCols, false, true, false);
    svd.decompose(matrix.copy());
    int[] chosen =
        IntStream.range(0, matrix.numCols)
            .filter(i -> (svd.getSingularValues()[i] > (actedOn ? 1e-6 : 1e-9)) == actedOn)
            .toArray();
    DMatrixRMaj v = svd.getV(null, false);
    DMatrixRMaj result = new DMatrixRMaj(matrix.numCols, chosen.length);
    Arrays.setAll(result.data, k -> v.get(k / chosen.length, chosen[k % chosen.length]));
    return result;
  }

  /** What the basic motions do to one parameter: three shifts, a turn, two scales and two tilts. */
  private double[] basic(State state, int parameter) {
    if (!state.parameters().isCoordinate(parameter)) {
      double[] motion = new double[BASIC];
      motion[TURN] = state.parameters().isOrientation(parameter) ? 1 / radius : 0;
      return motion;
    }
    double e = offset(state, Parameters.point(parameter), Point.EAST);
    double n = offset(state, Parameters.point(parameter), Point.NORTH);
    double h = offset(state, Parameters.point(parameter), Point.HEIGHT);
    return switch (Parameters.axis(parameter)) {
      case Point.EAST -> new double[] {1, 0, 0, n, e, 0, -h, 0};
      case Point.NORTH -> new double[] {0, 1, 0, -e, n, 0, 0, -h};
      default -> new double[] {0, 0, 1, 0, 0, h, e, n};
    };
  }

  private double offset(State state, int point, int axis) {
    double offset = (state.get(Parameters.coordinate(point, axis)) - centre[axis]) / radius;
    return Double.isNaN(offset) ? 0 : offset;
  }

  int count() {
    return free.numCols;
  }

  /** What each free motion does to one parameter at these coordinates. */
  double[] at(State state, int parameter) {
    double[] basic = basic(state, parameter);
    double[] motion = new double[count()];
    for (int k = 0; k < motion.length; k++) {
      for (int m = 0; m < BASIC; m++) {
        motion[k] += basic[m] * free.unsafe_get(m, k);
      }
    }
    return motion;
  }

  /** What the part can do, such as "turn and change its scale". */
  Argument describe(boolean pinned) {
    Set<Message> names = new LinkedHashSet<>();
    for (int m = pinned ? 2 : 0; m < BASIC; m++) {
      for (int k = 0; k < count(); k++) {
        if (Math.abs(free.get(m, k)) > 1e-4) {
          names.add(NAMES.get(m));
        }
      }
    }
    return Argument.and(names);
  }
}
