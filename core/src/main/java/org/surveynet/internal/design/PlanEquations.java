package org.surveynet.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.surveynet.internal.network.Gradient;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.ObservationGroup;
import org.surveynet.internal.network.Parameters;
import org.surveynet.internal.network.Side;
import org.surveynet.internal.network.State;
import org.surveynet.internal.plan.Measure;
import org.surveynet.internal.plan.Plan;
import org.surveynet.internal.plan.PlannedSide;
import org.surveynet.internal.solve.Solution;
import org.surveynet.internal.sparse.Buckets;

/**
 * The observation equations of any choice among a plan's sides, at unit weight. Orientations are
 * eliminated, so that a direction comes and goes as one row: its difference from the rest of its
 * set.
 */
final class PlanEquations {
  /** An observation for its redundancy, which is base - row Q rowᵀ. The key names it for good. */
  record Watched(long key, int side, SparseVector row, double base) {}

  /** The rows that enter and leave with a side, and the stations whose other rows change. */
  record Change(List<SparseVector> added, List<SparseVector> removed, Set<Integer> stations) {}

  final Plan plan;
  final State state;
  final int[] parameters;
  final Buckets sidesAt;
  private final int[] column;
  private final List<List<Watched>> own = new ArrayList<>();
  private final SparseVector[] directions;
  private final double[] weights;
  private final Map<Long, Integer> angleSides = new HashMap<>();

  PlanEquations(Plan plan, Solution solution) {
    this.plan = plan;
    state = solution.state();
    List<PlannedSide> sides = plan.sides();
    int points = plan.base().points().size();
    parameters =
        IntStream.range(0, state.parameters().coordinates())
            .filter(i -> solution.solved(Parameters.point(i), Parameters.axis(i)))
            .toArray();
    column = new int[state.parameters().coordinates()];
    Arrays.fill(column, -1);
    IntStream.range(0, parameters.length).forEach(c -> column[parameters[c]] = c);
    sidesAt =
        new Buckets(
            points,
            sink -> IntStream.range(0, 2 * sides.size()).forEach(k -> sink.put(end(k), k / 2)));
    directions = new SparseVector[2 * sides.size()];
    weights = new double[2 * sides.size()];
    for (int s = 0; s < sides.size(); s++) {
      prepare(s, sides.get(s));
    }
  }

  private void prepare(int s, PlannedSide planned) {
    List<SparseVector> along =
        plan.alongSide(planned).stream().flatMap(this::independentRows).toList();
    own.add(
        IntStream.range(0, along.size())
            .mapToObj(k -> new Watched(16L * s + 2 + k, s, along.get(k), 1))
            .toList());
    for (int k = 2 * s; k < 2 * s + 2 && planned.has(Measure.DIRECTIONS); k++) {
      Observation direction = plan.direction(planned, end(k), 0);
      directions[k] =
          row(
              Observation.of(Kinds.AZIMUTH, direction.station(), direction.target(), Double.NaN, 1),
              1);
      weights[k] = Math.pow(direction.wholeSd(state), -2);
    }
    if (planned.has(Measure.ANGLES)) {
      angleSides.put(Side.key(planned.side().from(), planned.side().to()), s);
    }
  }

  /** A group's rows, freed of their correlations by the inverse of the Cholesky factor. */
  private Stream<SparseVector> independentRows(ObservationGroup group) {
    List<SparseVector> rows =
        group.values().stream().map(o -> row(o, 1 / o.wholeSd(state))).toList();
    if (rows.size() == 1) {
      return rows.stream();
    }
    var cholesky = DecompositionFactory_DDRM.chol(rows.size(), true);
    cholesky.decompose(
        group.covariance().correlationMatrix(IntStream.range(0, rows.size()).toArray(), state));
    DMatrixRMaj whitening = cholesky.getT(null);
    CommonOps_DDRM.invert(whitening);
    return IntStream.range(0, rows.size())
        .mapToObj(
            k -> SparseVector.combine(rows, CommonOps_DDRM.extractRow(whitening, k, null).data));
  }

  /** Side s has the ends 2s and 2s + 1. */
  int end(int k) {
    return k % 2 == 0 ? plan.sides().get(k / 2).side().from() : plan.sides().get(k / 2).side().to();
  }

  private SparseVector row(Observation o, double scale) {
    Gradient g = new Gradient();
    o.compute(state, g);
    int[] kept = IntStream.range(0, g.size()).filter(k -> column[g.parameter(k)] >= 0).toArray();
    return new SparseVector(
        Arrays.stream(kept).map(k -> column[g.parameter(k)]).toArray(),
        Arrays.stream(kept).mapToDouble(k -> scale * g.derivative(k)).toArray());
  }

  /** A coordinate of one point, minus that of another unless it is -1. */
  SparseVector difference(int from, int to, int axis) {
    int[] ends =
        IntStream.of(to, from)
            .filter(p -> p >= 0 && column[Parameters.coordinate(p, axis)] >= 0)
            .toArray();
    return new SparseVector(
        Arrays.stream(ends).map(p -> column[Parameters.coordinate(p, axis)]).toArray(),
        Arrays.stream(ends).mapToDouble(p -> p == to ? 1 : -1).toArray());
  }

  List<Watched> alongSide(int side) {
    return own.get(side);
  }

  /** The directions and angles at a station. */
  List<Watched> atStation(int station, IntPredicate chosen) {
    List<Watched> watched = angles(station, chosen);
    int[] set = set(station, chosen);
    double total = Arrays.stream(set).mapToDouble(k -> weights[k]).sum();
    SparseVector mean = mean(set, total);
    for (int k : set) {
      double root = Math.sqrt(weights[k]);
      watched.add(
          new Watched(
              16L * (k / 2) + k % 2,
              k / 2,
              SparseVector.combine(List.of(directions[k], mean), new double[] {root, -root}),
              1 - weights[k] / total));
    }
    return watched;
  }

  private int[] set(int station, IntPredicate chosen) {
    return Arrays.stream(sidesAt.of(station))
        .filter(s -> chosen.test(s) && weights[2 * s] > 0)
        .map(s -> end(2 * s) == station ? 2 * s : 2 * s + 1)
        .toArray();
  }

  private SparseVector mean(int[] set, double total) {
    return SparseVector.combine(
        Arrays.stream(set).mapToObj(k -> directions[k]).toList(),
        Arrays.stream(set).mapToDouble(k -> weights[k] / total).toArray());
  }

  private List<Watched> angles(int station, IntPredicate chosen) {
    List<Watched> watched = new ArrayList<>();
    if (angleSides.isEmpty()) {
      return watched;
    }
    Map<Integer, Double> targets = new LinkedHashMap<>();
    Arrays.stream(sidesAt.of(station))
        .filter(chosen)
        .mapToObj(plan.sides()::get)
        .filter(p -> p.has(Measure.ANGLES))
        .forEach(p -> targets.put(p.side().other(station), p.sd(Measure.ANGLES)));
    IntBinaryOperator side = (a, b) -> angleSides.getOrDefault(Side.key(a, b), -1);
    for (Observation o :
        plan.angles(
            state,
            station,
            targets,
            (a, b) -> side.applyAsInt(a, b) >= 0 && chosen.test(side.applyAsInt(a, b)))) {
      int fore = side.applyAsInt(station, o.target());
      watched.add(
          new Watched(
              -1 - ((long) fore << 32 | side.applyAsInt(station, o.backsight())),
              fore,
              row(o, 1 / o.wholeSd(state)),
              1));
    }
    return watched;
  }

  /** What changes when a side is added to the chosen ones, or taken from them. */
  Change toggle(int side, BitSet chosen) {
    boolean adding = !chosen.get(side);
    Change change =
        new Change(
            new ArrayList<>(),
            new ArrayList<>(),
            new LinkedHashSet<>(List.of(end(2 * side), end(2 * side + 1))));
    List<SparseVector> rows = adding ? change.added() : change.removed();
    own.get(side).forEach(w -> rows.add(w.row()));
    for (int k = 2 * side; k < 2 * side + 2 && weights[k] > 0; k++) {
      int[] others = set(end(k), s -> s != side && chosen.get(s));
      double total = Arrays.stream(others).mapToDouble(j -> weights[j]).sum();
      if (total > 0) {
        double root = Math.sqrt(weights[k] * total / (weights[k] + total));
        rows.add(
            SparseVector.combine(
                List.of(directions[k], mean(others, total)), new double[] {root, -root}));
      }
    }
    if (plan.sides().get(side).has(Measure.ANGLES)) {
      changeAngles(side, chosen, change);
    }
    return change;
  }

  /** A side also opens or closes triangles, and so may change the angles at their third corners. */
  private void changeAngles(int side, BitSet chosen, Change change) {
    int a = end(2 * side);
    Arrays.stream(sidesAt.of(a))
        .filter(chosen::get)
        .map(s -> plan.sides().get(s).side().other(a))
        .filter(c -> angleSides.containsKey(Side.key(c, end(2 * side + 1))))
        .forEach(change.stations()::add);
    for (int station : change.stations()) {
      List<Watched> before = angles(station, chosen::get);
      List<Watched> after = angles(station, s -> chosen.get(s) != (s == side));
      after.stream()
          .filter(w -> before.stream().noneMatch(b -> b.key() == w.key()))
          .forEach(w -> change.added().add(w.row()));
      before.stream()
          .filter(w -> after.stream().noneMatch(b -> b.key() == w.key()))
          .forEach(w -> change.removed().add(w.row()));
    }
  }
}
