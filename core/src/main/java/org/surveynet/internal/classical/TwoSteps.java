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
final class TwoSteps {
  private final Figures figures;
  private final Network network;
  private final Sheet sheet;
  private final List<Map<Integer, Double>> triangles;
  private final Set<Integer> corners = new HashSet<>();

  TwoSteps(Network angles, Sheet sheet) {
    this.sheet = sheet;
    figures = Figures.of(angles);
    network = figures.network();
    triangles =
        figures.closures(Closure.Figure.TRIANGLE).stream()
            .map(c -> c.parts().get(0).gradient(figures.observed()))
            .toList();
    figures.triangles().forEach(t -> Arrays.stream(t.points()).forEach(corners::add));
    MethodNotApplicable.unless(
        !triangles.isEmpty(), "it has no triangle with three measured angles");
    MethodNotApplicable.unless(
        triangles.stream().flatMap(t -> t.keySet().stream()).distinct().count()
            == triangles.stream().mapToLong(Map::size).sum(),
        "its triangles overlap");
  }

  State asChain(State start) {
    MethodNotApplicable.unless(
        Strip.is(figures.triangles()), "its triangles do not form a single chain");
    MethodNotApplicable.unless(
        figures.closures(Closure.Figure.BASELINE).size() <= 1, "it has more than two baselines");
    return run(start);
  }

  /**
   * A figure on just two fixed points is fitted to them; connecting angles only correct its angles.
   */
  State run(State start) {
    MethodNotApplicable.unless(
        2 * figures.closures(Closure.Figure.BASELINE).size() <= triangles.size() + 1,
        "too many of its sides are measured to count as errorless");
    boolean fitted =
        corners.stream().filter(p -> network.point(p).role() == Role.FIXED).count() == 2
            && network.observations().stream().noneMatch(o -> o.is(Kinds.DISTANCE));
    List<Condition> rest =
        new Conditions(figures, start)
            .all.stream()
                .filter(
                    c ->
                        !c.is(Closure.Figure.TRIANGLE)
                            && !(fitted && c.is(Closure.Figure.COORDINATE)))
                .toList();
    double[] first = firstCorrections();
    sheet.addMisclosures(figures);
    double[] second = secondCorrections(rest, Dense.plus(figures.observed(), first));
    sheet.addCorrections(network, first, second);
    return CoordinateTransfer.coordinates(
        network, Dense.plus(first, second), i -> !fitted || !connects(network.observation(i)));
  }

  private boolean connects(Observation o) {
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
      double[] values = Dense.plus(closed, Dense.times(patterns, amounts));
      amounts =
          Dense.plus(
              amounts,
              Dense.solve(
                  CommonOps_DDRM.mult(Condition.matrix(rest, values), patterns, null),
                  Dense.negated(Condition.misclosures(rest, values))));
    }
    Sheet.Section section =
        sheet.section(
            "Second step",
            "Condition",
            "Misclosure after the first correction",
            "Correction per angle");
    for (int c = 0; c < amounts.length; c++) {
      section.add(
          rest.get(c).name(),
          sheet.misclosure(rest.get(c).formula().value(closed), rest.get(c).unit()),
          sheet.small(amounts[c], true));
    }
    return Dense.times(patterns, amounts);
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
        !links.isEmpty(), "it has a condition without angles: " + condition.name());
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
