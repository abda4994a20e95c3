package org.surveynet.internal.classical;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.surveynet.internal.figures.Closure;
import org.surveynet.internal.figures.Figures;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.network.State;

/**
 * The approximate adjustment of a triangulation. Each angle first gets a third of its triangle's
 * misclosure. Every other condition then gets one correction of its own, spread so that the
 * triangles stay closed: -σ on a polygon's angles with their triangles' other angles making up for
 * it, and +v and -v on the angles that carry a length. Baselines and azimuths count as errorless.
 */
final class TwoStepAdjustment {
  private final Figures figures;
  private final Network network;
  private final Sheet sheet;
  private final List<Map<Integer, Double>> triangles;

  private TwoStepAdjustment(Figures figures, List<Map<Integer, Double>> triangles, Sheet sheet) {
    this.figures = figures;
    this.network = figures.network();
    this.triangles = triangles;
    this.sheet = sheet;
  }

  static TwoStepAdjustment of(Network angles, Sheet sheet) {
    Figures figures = Figures.of(angles);
    List<Map<Integer, Double>> triangles =
        figures.closures(Closure.Figure.TRIANGLE).stream()
            .map(c -> c.parts().get(0).gradient(figures.observed()))
            .toList();

    MethodNotApplicable.unless(!triangles.isEmpty(), "unsuited.no_measured_triangle");
    MethodNotApplicable.unless(
        triangles.stream().flatMap(t -> t.keySet().stream()).distinct().count()
            == triangles.stream().mapToLong(Map::size).sum(),
        "unsuited.triangles_overlap");
    return new TwoStepAdjustment(figures, triangles, sheet);
  }

  State asChain(State start) {
    MethodNotApplicable.unless(
        TriangleChain.isSingle(figures.triangles()), "unsuited.no_single_chain");
    MethodNotApplicable.unless(
        figures.closures(Closure.Figure.BASELINE).size() <= 1, "unsuited.too_many_baselines");
    return run(start);
  }

  /**
   * A figure on just two fixed points is fitted to them; connecting angles only correct its angles.
   */
  State run(State start) {
    MethodNotApplicable.unless(
        2 * figures.closures(Closure.Figure.BASELINE).size() <= triangles.size() + 1,
        "unsuited.too_many_measured_sides");
    Set<Integer> corners = new HashSet<>();
    figures.triangles().forEach(t -> Arrays.stream(t.points()).forEach(corners::add));
    boolean fitted =
        corners.stream().filter(p -> network.point(p).role() == Role.FIXED).count() == 2
            && network.observations().stream().noneMatch(o -> o.is(Kinds.DISTANCE));
    List<Condition> rest =
        IndependentConditions.of(figures, start).stream()
            .filter(
                c -> !c.is(Closure.Figure.TRIANGLE) && !(fitted && c.is(Closure.Figure.COORDINATE)))
            .toList();
    double[] first = firstCorrections();
    sheet.addMisclosures(figures);
    double[] second = secondCorrections(rest, DenseAlgebra.plus(figures.observed(), first));
    sheet.addCorrections(network, first, second);
    return CoordinateTransfer.coordinates(
        network,
        DenseAlgebra.plus(first, second),
        i -> !fitted || !connects(network.observation(i), corners));
  }

  private boolean connects(Observation o, Set<Integer> corners) {
    return o.is(Kinds.AZIMUTH)
        || Arrays.stream(o.points())
            .anyMatch(p -> !corners.contains(p) && network.point(p).role() == Role.FIXED);
  }

  private double[] firstCorrections() {
    double[] v = new double[figures.observed().length];
    List<Closure> closures = figures.closures(Closure.Figure.TRIANGLE);
    for (int t = 0; t < triangles.size(); t++) {
      double share = -closures.get(t).misclosure(figures.observed()) / triangles.get(t).size();
      triangles.get(t).forEach((i, sign) -> v[i] = sign * share);
    }
    return v;
  }

  private double[] secondCorrections(List<Condition> rest, double[] closed) {
    if (rest.isEmpty()) {
      return new double[closed.length];
    }
    DMatrixRMaj patterns =
        CommonOps_DDRM.transpose(
            new DMatrixRMaj(rest.stream().map(c -> pattern(c, closed)).toArray(double[][]::new)),
            null);
    double[] amounts = new double[rest.size()];
    for (int round = 0; round < 5; round++) {
      double[] values = DenseAlgebra.plus(closed, DenseAlgebra.times(patterns, amounts));
      amounts =
          DenseAlgebra.plus(
              amounts,
              DenseAlgebra.solve(
                  CommonOps_DDRM.mult(Condition.matrix(rest, values), patterns, null),
                  DenseAlgebra.negated(Condition.misclosures(rest, values))));
    }
    Sheet.Section section =
        sheet.section(
            "sheet.second_step",
            "sheet.condition",
            "sheet.misclosure_after_the_first_correction",
            "sheet.correction_per_angle");
    for (int c = 0; c < amounts.length; c++) {
      section.add(
          SheetCell.label(rest.get(c).name()),
          SheetCell.misclosure(rest.get(c).formula().value(closed), rest.get(c).unit()),
          SheetCell.correction(amounts[c], true));
    }
    return DenseAlgebra.times(patterns, amounts);
  }

  /** How one condition's correction is spread over the angles. */
  private double[] pattern(Condition condition, double[] values) {
    Closure closure = condition.closure();
    boolean side =
        closure != null
            && condition.is(Closure.Figure.POLE, Closure.Figure.RING, Closure.Figure.BASELINE);
    Map<Integer, Double> links =
        (closure != null && side ? closure.carriers() : condition.formula()).gradient(values);
    links
        .entrySet()
        .removeIf(
            e -> !network.observation(e.getKey()).is(Kinds.ANGLE) || Math.abs(e.getValue()) < 1e-9);
    MethodNotApplicable.unless(
        !links.isEmpty(), "unsuited.condition_without_angles", condition.name());
    boolean polygon = links.values().stream().allMatch(x -> Math.abs(Math.abs(x) - 1) < 1e-9);
    double[] pattern = spread(links, triangles, polygon, values.length);
    double largest = polygon ? 1 : Arrays.stream(pattern).map(Math::abs).max().orElse(1);
    return Arrays.stream(pattern).map(x -> x / largest).toArray();
  }

  /** Keeps the triangles closed: by a polygon's other angles alone, or else by all three. */
  static double[] spread(
      Map<Integer, Double> links, List<Map<Integer, Double>> triangles, boolean polygon, int size) {
    double[] pattern = new double[size];
    links.forEach((i, coefficient) -> pattern[i] = coefficient);
    for (Map<Integer, Double> triangle : triangles) {
      double opened =
          triangle.entrySet().stream().mapToDouble(e -> e.getValue() * pattern[e.getKey()]).sum();
      boolean othersOnly = polygon && !links.keySet().containsAll(triangle.keySet());
      List<Map.Entry<Integer, Double>> makeUp =
          triangle.entrySet().stream()
              .filter(e -> !othersOnly || !links.containsKey(e.getKey()))
              .toList();
      makeUp.forEach(e -> pattern[e.getKey()] -= e.getValue() * opened / makeUp.size());
    }
    return pattern;
  }
}
