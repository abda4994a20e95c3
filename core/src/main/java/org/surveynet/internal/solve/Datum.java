package org.surveynet.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Parameters;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.network.State;
import org.surveynet.internal.sparse.Buckets;
import org.surveynet.internal.sparse.Cholesky;
import org.surveynet.internal.sparse.IntList;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Refusal;

/**
 * Places the free parts of a network. While solving, each part holds just enough coordinates; the
 * S-transformation then moves coordinates and cofactors to where its datum points shift least.
 */
final class Datum {
  /**
   * A part with a defect: its unknown coordinates, and those of its datum points with their
   * targets.
   */
  private record Free(
      DatumDefect motions,
      int[] coordinates,
      int[] orientations,
      int[] anchors,
      double[] targets) {}

  private final Network network;
  private final Unknowns unknowns;
  private final List<Free> parts = new ArrayList<>();

  Datum(Network network, Subnetworks all, Unknowns unknowns, State state) {
    this.network = network;
    this.unknowns = unknowns;
    int largest = all.all.stream().mapToInt(part -> part.nodes().size()).max().orElse(0);
    List<UndeterminedPoint> loose = new ArrayList<>();
    for (Subnetworks.Part part : all.all) {
      DatumDefect motions = new DatumDefect(network, part, state);
      if (motions.count() > 0) {
        Free free = free(part, motions, state);
        if (pick(free, free.anchors(), state, true).size() == motions.count()) {
          parts.add(free);
        } else if (free.anchors().length > 0 || movesAll(free, state)) {
          // Where only some points are loose, the factorisation finds and names them instead.
          if (part.nodes().size() == largest && largest > 2) {
            throw noDatum(part, free);
          }
          loose.addAll(
              Subnetworks.findings(
                  part, network, UndeterminedPoint.Cause.LOOSE_PART, motions.describe(true)));
        }
      }
    }
    Undetermined.throwIfAny(loose);
  }

  private Free free(Subnetworks.Part part, DatumDefect motions, State state) {
    int[] coordinates =
        Arrays.stream(Subnetworks.coordinates(part)).filter(i -> unknowns.column[i] >= 0).toArray();
    int[] orientations =
        Arrays.stream(part.observations().toArray())
            .map(i -> network.observation(i).set())
            .filter(set -> set >= 0)
            .distinct()
            .map(state.parameters()::orientation)
            .toArray();
    int[] named = Arrays.stream(coordinates).filter(i -> network.role(i) == Role.DATUM).toArray();
    BitSet axesGiven = new BitSet();
    Arrays.stream(named)
        .filter(i -> !Double.isNaN(given(i)))
        .forEach(i -> axesGiven.set(Parameters.axis(i)));
    int[] anchors =
        Arrays.stream(named)
            .filter(i -> !Double.isNaN(given(i)) || !axesGiven.get(Parameters.axis(i)))
            .toArray();
    return new Free(
        motions,
        coordinates,
        orientations,
        anchors,
        Arrays.stream(anchors)
            .mapToDouble(i -> Double.isNaN(given(i)) ? state.get(i) : given(i))
            .toArray());
  }

  /** Whether the motions move every unknown position, or every unknown height. */
  private static boolean movesAll(Free free, State state) {
    Map<Integer, Double> moved = new HashMap<>();
    Arrays.stream(free.coordinates())
        .forEach(
            i ->
                moved.merge(
                    Subnetworks.nodeOf(i),
                    dot(free.motions().at(state, i), free.motions().at(state, i)),
                    Double::sum));
    return moved.entrySet().stream()
        .collect(
            Collectors.groupingBy(
                e -> Subnetworks.isHeight(e.getKey()),
                Collectors.mapping(Map.Entry::getValue, Collectors.toList())))
        .values()
        .stream()
        .anyMatch(sizes -> sizes.stream().allMatch(size -> size > 1e-14));
  }

  private double given(int parameter) {
    return network.given(parameter);
  }

  private Refusal noDatum(Subnetworks.Part part, Free free) {
    boolean pinned =
        Arrays.stream(part.nodes().toArray())
            .anyMatch(
                node -> !Subnetworks.isHeight(node) && Subnetworks.role(network, node) != Role.NEW);
    return Refusal.of(
        Problem.NO_DATUM,
        "datum.incomplete",
        Argument.points(
            Arrays.stream(free.coordinates())
                .map(Parameters::point)
                .distinct()
                .mapToObj(network::id)
                .toList()),
        free.motions().describe(pinned));
  }

  /**
   * Picks coordinates that stop all the free motions: the most effective ones, or else the first in
   * the list that will do.
   */
  private static IntList pick(Free free, int[] candidates, State state, boolean mostEffective) {
    double[][] rest =
        Arrays.stream(candidates)
            .mapToObj(i -> free.motions().at(state, i))
            .toArray(double[][]::new);
    IntList picked = new IntList();
    while (picked.size() < free.motions().count()) {
      int best = -1;
      double size = 1e-15;
      for (int i = 0; i < rest.length && (mostEffective || best < 0); i++) {
        if (dot(rest[i], rest[i]) > size) {
          best = i;
          size = dot(rest[i], rest[i]);
        }
      }
      if (best < 0) {
        break;
      }
      picked.add(candidates[best]);
      double[] pivot = rest[best].clone();
      for (double[] row : rest) {
        double share = dot(row, pivot) / size;
        Arrays.setAll(row, k -> row[k] - share * pivot[k]);
      }
    }
    return picked;
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }

  int defect() {
    return parts.stream().mapToInt(free -> free.motions().count()).sum();
  }

  /** The columns to hold while solving, far apart for accuracy. */
  BitSet held(State state) {
    return held(free -> pick(free, free.coordinates(), state, true));
  }

  /**
   * Columns to hold on the best tied points, so that it is the loose ones that are seen to move.
   */
  BitSet heldOnFirmPoints(State state, Buckets observationsByPoint) {
    return held(
        free ->
            pick(
                free,
                Arrays.stream(free.coordinates())
                    .boxed()
                    .sorted(
                        Comparator.comparingInt(
                            i -> -observationsByPoint.size(Parameters.point(i))))
                    .mapToInt(i -> i)
                    .toArray(),
                state,
                false));
  }

  private BitSet held(Function<Free, IntList> choice) {
    BitSet held = new BitSet();
    parts.forEach(
        free ->
            Arrays.stream(choice.apply(free).toArray()).forEach(i -> held.set(unknowns.column[i])));
    return held;
  }

  /** Adds to a step the free motion that brings the datum points closest to their given places. */
  void complete(double[] step, State state) {
    for (Free free : parts) {
      double[][] weights = anchorWeights(free, state);
      double[] amount = new double[free.motions().count()];
      for (int a = 0; a < weights.length; a++) {
        int i = free.anchors()[a];
        double gap = free.targets()[a] - state.get(i) - step[unknowns.column[i]];
        for (int k = 0; k < amount.length; k++) {
          amount[k] += weights[a][k] * gap;
        }
      }
      parameters(free)
          .forEach(i -> step[unknowns.column[i]] += dot(amount, free.motions().at(state, i)));
    }
  }

  private static IntStream parameters(Free free) {
    return IntStream.concat(Arrays.stream(free.coordinates()), Arrays.stream(free.orientations()));
  }

  /** The rows of B = G (GᵀG)⁻¹, where G holds the free motions of the datum points. */
  private static double[][] anchorWeights(Free free, State state) {
    DMatrixRMaj g =
        new DMatrixRMaj(
            Arrays.stream(free.anchors())
                .mapToObj(i -> free.motions().at(state, i))
                .toArray(double[][]::new));
    DMatrixRMaj gram = CommonOps_DDRM.multTransA(g, g, null);
    CommonOps_DDRM.invert(gram);
    DMatrixRMaj b = CommonOps_DDRM.mult(g, gram, null);
    return IntStream.range(0, b.numRows)
        .mapToObj(a -> CommonOps_DDRM.extractRow(b, a, null).data)
        .toArray(double[][]::new);
  }

  /** The S-transformation: Q - G Vᵀ - V Gᵀ with V = Q B - G (Bᵀ Q B) / 2, by column. */
  Transformation transformation(Cholesky factor, State state) {
    int width = parts.stream().mapToInt(free -> free.motions().count()).max().orElse(0);
    Transformation s = new Transformation(width == 0 ? 0 : unknowns.count());
    List<double[][]> weights = parts.stream().map(free -> anchorWeights(free, state)).toList();
    double[][] qb = new double[width][];
    for (int k = 0; k < width; k++) {
      double[] b = new double[unknowns.count()];
      for (int p = 0; p < parts.size(); p++) {
        for (int a = 0; a < weights.get(p).length && k < parts.get(p).motions().count(); a++) {
          b[unknowns.column[parts.get(p).anchors()[a]]] = weights.get(p)[a][k];
        }
      }
      qb[k] = factor.solve(b);
    }
    for (int p = 0; p < parts.size(); p++) {
      fill(s, p, weights.get(p), qb, state);
    }
    return s;
  }

  private void fill(Transformation s, int part, double[][] weights, double[][] qb, State state) {
    Free free = parts.get(part);
    int count = free.motions().count();
    double[][] bqb = new double[count][count];
    for (int a = 0; a < weights.length; a++) {
      for (int k = 0; k < count * count; k++) {
        bqb[k / count][k % count] +=
            weights[a][k % count] * qb[k / count][unknowns.column[free.anchors()[a]]];
      }
    }
    parameters(free)
        .forEach(
            i -> {
              int c = unknowns.column[i];
              s.part[c] = part + 1;
              s.g[c] = free.motions().at(state, i);
              s.v[c] =
                  IntStream.range(0, count)
                      .mapToDouble(k -> qb[k][c] - dot(s.g[c], bqb[k]) / 2)
                      .toArray();
            });
  }

  /** What turns cofactors with held coordinates into cofactors on the datum points. */
  static final class Transformation {
    private final int[] part;
    private final double[][] g;
    private final double[][] v;

    private Transformation(int columns) {
      part = new int[columns];
      g = new double[columns][];
      v = new double[columns][];
    }

    double correction(int a, int b) {
      return part.length == 0 || part[a] == 0 || part[a] != part[b]
          ? 0
          : -dot(g[a], v[b]) - dot(v[a], g[b]);
    }
  }
}
