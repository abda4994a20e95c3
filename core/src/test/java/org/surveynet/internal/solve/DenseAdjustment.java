package org.surveynet.internal.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.surveynet.internal.network.Correlation;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.Role;

/**
 * The textbook adjustment with dense matrices and numerical derivatives, to check the product
 * against. A free network is bordered with the null space of its design matrix, taken at the datum
 * points.
 */
final class DenseAdjustment {
  final List<Integer> parameters = new ArrayList<>();
  final double[] x;
  DMatrixRMaj cofactors;
  DMatrixRMaj design;
  final DMatrixRMaj weights;
  DMatrixRMaj residuals;
  int defect;
  private final Network network;

  DenseAdjustment(Network network) {
    this.network = network;
    int points = network.points().size();
    x = new double[3 * points + network.sets()];
    for (int i = 0; i < x.length; i++) {
      x[i] = i < 3 * points ? network.point(i / 3).coordinate(i % 3) : 0;
      if (i >= 3 * points
          || (network.point(i / 3).roleOf(i % 3) != Role.FIXED && !Double.isNaN(x[i]))) {
        parameters.add(i);
      }
    }
    network.observations().stream()
        .filter(o -> o.set() >= 0)
        .forEach(o -> x[3 * points + o.set()] = bearing(o.station(), o.target()) - o.value());
    weights =
        CommonOps_DDRM.diag(
            network.observations().stream().mapToDouble(o -> o.sd() * o.sd()).toArray());
    for (Correlation c : network.correlations()) {
      weights.set(
          c.first(),
          c.second(),
          c.coefficient()
              * network.observation(c.first()).sd()
              * network.observation(c.second()).sd());
      weights.set(c.second(), c.first(), weights.get(c.first(), c.second()));
    }
    CommonOps_DDRM.invert(weights);
    IntStream.range(0, 5).forEach(i -> step());
  }

  private double bearing(int a, int b) {
    return Math.atan2(x[3 * b] - x[3 * a], x[3 * b + 1] - x[3 * a + 1]);
  }

  private double misfit(Observation o) {
    int a = o.station();
    int b = o.target();
    double flat = Math.hypot(x[3 * b] - x[3 * a], x[3 * b + 1] - x[3 * a + 1]);
    double rise = x[3 * b + 2] - x[3 * a + 2];
    double computed =
        switch (o.kind().name()) {
          case "direction" -> bearing(a, b) - x[3 * network.points().size() + o.set()];
          case "angle" -> bearing(a, b) - bearing(a, o.backsight());
          case "azimuth" -> bearing(a, b);
          case "distance" -> flat;
          case "dh" -> rise;
          case "slope" -> Math.hypot(flat, rise);
          case "zenith" -> Math.atan2(flat, rise);
          default -> x[3 * a + List.of("east", "north", "height").indexOf(o.kind().name())];
        };
    return o.kind().angular()
        ? Math.IEEEremainder(computed - o.value(), 2 * Math.PI)
        : computed - o.value();
  }

  private double[] misfits() {
    return network.observations().stream().mapToDouble(this::misfit).toArray();
  }

  private void step() {
    int u = parameters.size();
    residuals = new DMatrixRMaj(misfits());
    design = new DMatrixRMaj(residuals.numRows, u);
    for (int c = 0; c < u; c++) {
      double kept = x[parameters.get(c)];
      x[parameters.get(c)] = kept + 1 / 64.0;
      double[] ahead = misfits();
      x[parameters.get(c)] = kept - 1 / 64.0;
      double[] behind = misfits();
      x[parameters.get(c)] = kept;
      for (int r = 0; r < ahead.length; r++) {
        design.set(r, c, (ahead[r] - behind[r]) * 32);
      }
    }
    defect = u - SingularOps_DDRM.rank(design.copy(), 1e-7);
    DMatrixRMaj motions = SingularOps_DDRM.nullspaceSVD(design.copy(), Math.max(1, defect));
    DMatrixRMaj bordered = new DMatrixRMaj(u + defect, u + defect);
    DMatrixRMaj atp = CommonOps_DDRM.multTransA(design, weights, null);
    CommonOps_DDRM.insert(CommonOps_DDRM.mult(atp, design, null), bordered, 0, 0);
    DMatrixRMaj right = new DMatrixRMaj(u + defect, 1);
    CommonOps_DDRM.insert(CommonOps_DDRM.mult(atp, residuals, null), right, 0, 0);
    for (int k = 0; k < u * defect; k++) {
      int i = parameters.get(k / defect);
      if (i < 3 * network.points().size() && network.point(i / 3).roleOf(i % 3) == Role.DATUM) {
        double g = 1e5 * motions.get(k / defect, k % defect);
        bordered.set(k / defect, u + k % defect, g);
        bordered.set(u + k % defect, k / defect, g);
        right.add(u + k % defect, 0, g * (x[i] - network.point(i / 3).coordinate(i % 3)));
      }
    }
    CommonOps_DDRM.invert(bordered);
    cofactors = CommonOps_DDRM.extract(bordered, 0, u, 0, u);
    DMatrixRMaj move = CommonOps_DDRM.mult(bordered, right, null);
    IntStream.range(0, u).forEach(c -> x[parameters.get(c)] -= move.get(c));
  }

  /** Qvv P. */
  DMatrixRMaj redundancies() {
    DMatrixRMaj r = CommonOps_DDRM.identity(design.numRows);
    CommonOps_DDRM.multAdd(
        -1,
        CommonOps_DDRM.multTransB(CommonOps_DDRM.mult(design, cofactors, null), design, null),
        weights,
        r);
    return r;
  }
}
