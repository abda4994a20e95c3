package org.surveynet.internal.design;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.plan.Measure;
import org.surveynet.internal.plan.PlannedSide;
import org.surveynet.internal.solve.Adjustment;
import org.surveynet.internal.standards.Order;
import org.surveynet.internal.standards.Rule;

/** A choice among a plan's sides, kept up to date by low-rank updates as sides come and go. */
final class SideSelection {
  /** Rounding is wiped out by a fresh solution after this many updates. */
  private static final int FRESH_AFTER = 1000;

  /** The usage of a redundancy is capped here. */
  private static final double HOPELESS = 10;

  /** A hair under 1, so that the final rigorous estimate agrees. */
  static final double MET = 1 - 1e-7;

  /**
   * How a choice stands against the target.
   *
   * @param precision the worst usage among the precisions
   * @param redundancy the worst usage among the redundancies
   * @param strain a smooth measure of closeness to the limits: the sum of the usages' 8th powers
   */
  record Standing(double precision, double redundancy, double strain) {
    static final Standing BROKEN =
        new Standing(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    double worst() {
      return Math.max(precision, redundancy);
    }

    boolean met() {
      return worst() <= MET;
    }
  }

  final PlanEquations rows;
  final BitSet chosen = new BitSet();

  /** The least redundancy of observations that cannot reach the general one, by key. */
  private final Map<Long, Double> relaxed = new HashMap<>();

  private final Order order;
  private final double minRedundancy;
  private Criterion[] points = {};
  private final Criterion[][] bySide;
  private final Criterion[][] byStation;
  private final BitSet everyStation = new BitSet();
  private double[][] q = {};
  private int updates;

  SideSelection(PlanEquations rows, Order order, double minRedundancy) {
    this.rows = rows;
    this.order = order;
    this.minRedundancy = minRedundancy;
    bySide = new Criterion[rows.plan.sides().size()][];
    byStation = new Criterion[rows.plan.base().points().size()][];
    everyStation.set(0, byStation.length);
  }

  /** Takes these sides, with a fresh solution. */
  void reset(BitSet sides) {
    BitSet wanted = (BitSet) sides.clone();
    chosen.clear();
    chosen.or(wanted);
    q =
        Adjustment.fullCovariance(
            rows.plan
                .withSides(chosen.stream().mapToObj(rows.plan.sides()::get).toList())
                .network(),
            rows.parameters);
    updates = 0;
    List<Criterion> atPoints = new ArrayList<>();
    for (int p = 0; p < byStation.length; p++) {
      SparseVector east = rows.difference(-1, p, Point.EAST);
      SparseVector height = rows.difference(-1, p, Point.HEIGHT);
      boolean plane = east.index().length > 0;
      if (plane) {
        atPoints.add(
            new Criterion(
                -1, null, east, rows.difference(-1, p, Point.NORTH), q, order::pointUsage));
      }
      if (height.index().length > 0) {
        atPoints.add(
            new Criterion(-1, null, height, null, q, (hh, x, y) -> order.heightUsage(hh, !plane)));
      }
      byStation[p] = stationGauges(p, chosen::get);
    }
    points = atPoints.toArray(Criterion[]::new);
    Arrays.setAll(bySide, s -> chosen.get(s) ? sideGauges(s) : new Criterion[0]);
  }

  private Criterion[] stationGauges(int station, IntPredicate sides) {
    return minRedundancy == 0
        ? new Criterion[0]
        : redundancies(rows.atStation(station, sides)).toArray(Criterion[]::new);
  }

  private Stream<Criterion> redundancies(List<PlanEquations.Watched> watched) {
    return watched.stream()
        .filter(w -> relaxed.getOrDefault(w.key(), minRedundancy) > 0)
        .map(
            w -> {
              double least = relaxed.getOrDefault(w.key(), minRedundancy);
              return new Criterion(
                  w.side(),
                  w.key(),
                  w.row(),
                  null,
                  q,
                  (h, x, y) -> least / Math.max(w.base() - h, least / HOPELESS));
            });
  }

  /**
   * Lets an observation that fails keep half the redundancy that it has now, or none if that is
   * next to nothing.
   */
  void relax(Criterion failing) {
    double usage = failing.read(CovarianceUpdate.NONE, false);
    relaxed.put(
        requireNonNull(failing.observation),
        usage > 0.99 * HOPELESS ? 0 : minRedundancy / usage / 2);
  }

  private Criterion[] sideGauges(int s) {
    PlannedSide planned = rows.plan.sides().get(s);
    int a = planned.side().from();
    int b = planned.side().to();
    double de = rows.state.east(b) - rows.state.east(a);
    double dn = rows.state.north(b) - rows.state.north(a);
    List<Criterion> gauges = new ArrayList<>(redundancies(rows.alongSide(s)).toList());
    if (Stream.of(Rule.SIDE_RATIO, Rule.RELATIVE95, Rule.SIDE_CIRCLE95)
        .anyMatch(order.limits()::containsKey)) {
      gauges.add(
          new Criterion(
              s,
              null,
              rows.difference(a, b, Point.EAST),
              rows.difference(a, b, Point.NORTH),
              q,
              (ee, en, nn) -> order.sideUsage(ee, en, nn, de, dn)));
    }
    if (planned.has(Measure.LEVELLING)) {
      gauges.add(
          new Criterion(
              s,
              null,
              rows.difference(a, b, Point.HEIGHT),
              null,
              q,
              (hh, x, y) ->
                  order.levelUsage(
                      hh,
                      Double.isNaN(planned.levelled()) ? Math.hypot(de, dn) : planned.levelled())));
    }
    return gauges.toArray(Criterion[]::new);
  }

  Standing standing() {
    return read(
        CovarianceUpdate.NONE, -1, Set.of(), Double.POSITIVE_INFINITY, chosen, everyStation);
  }

  /**
   * How the choice would stand with a side added or taken out. If only a pass matters, it stops
   * early.
   */
  Standing tryToggle(int side, boolean onlyIfMet) {
    return tryToggle(side, onlyIfMet ? MET : Double.POSITIVE_INFINITY);
  }

  /** The same, but BROKEN as soon as some usage is seen to exceed the ceiling. */
  Standing tryToggle(int side, double ceiling) {
    PlanEquations.Change change = rows.toggle(side, chosen);
    CovarianceUpdate update = CovarianceUpdate.of(q, change.added(), change.removed());
    return update == null
        ? Standing.BROKEN
        : read(update, side, change.stations(), ceiling, chosen, everyStation);
  }

  /**
   * The strain that taking out a side adds, judged by the points and by what lies next to it;
   * infinite if one of these then fails. Much quicker than judging everything.
   */
  double strainWithout(int side) {
    PlanEquations.Change change = rows.toggle(side, chosen);
    CovarianceUpdate update = CovarianceUpdate.of(q, change.added(), change.removed());
    if (update == null) {
      return Double.POSITIVE_INFINITY;
    }
    BitSet sides = new BitSet();
    BitSet stations = new BitSet();
    for (int station : change.stations()) {
      stations.set(station);
      for (int s : rows.sidesAt.of(station)) {
        if (chosen.get(s)) {
          sides.set(s);
          stations.set(rows.plan.sides().get(s).side().other(station));
        }
      }
    }
    return read(update, side, change.stations(), MET, sides, stations).strain()
        - read(CovarianceUpdate.NONE, -1, Set.of(), Double.POSITIVE_INFINITY, sides, stations)
            .strain();
  }

  private Standing read(
      CovarianceUpdate update,
      int toggled,
      Set<Integer> changed,
      double ceiling,
      BitSet sides,
      BitSet stations) {
    double[] tally = new double[3];
    boolean within = count(points, update, tally, ceiling);
    BitSet unchanged = (BitSet) stations.clone();
    for (int station : changed) {
      unchanged.clear(station);
      within =
          within
              && count(
                  stationGauges(station, s -> chosen.get(s) != (s == toggled)),
                  update,
                  tally,
                  ceiling);
    }
    if (toggled >= 0 && !chosen.get(toggled)) {
      within = within && count(sideGauges(toggled), update, tally, ceiling);
    }
    for (int s = sides.nextSetBit(0); within && s >= 0; s = sides.nextSetBit(s + 1)) {
      within = s == toggled || count(bySide[s], update, tally, ceiling);
    }
    for (int p = unchanged.nextSetBit(0); within && p >= 0; p = unchanged.nextSetBit(p + 1)) {
      within = count(byStation[p], update, tally, ceiling);
    }
    return within ? new Standing(tally[0], tally[1], tally[2]) : Standing.BROKEN;
  }

  /** Adds gauges to the worst precision, worst redundancy and strain; false above the ceiling. */
  private static boolean count(
      Criterion[] gauges, CovarianceUpdate update, double[] tally, double ceiling) {
    for (Criterion gauge : gauges) {
      double usage = gauge.read(update, false);
      if (usage > ceiling) {
        return false;
      }
      int kind = gauge.observation == null ? 0 : 1;
      double fourth = usage * usage * usage * usage;
      if (usage > tally[kind]) {
        tally[kind] = usage;
      }
      tally[2] += fourth * fourth;
    }
    return true;
  }

  /** Adds a side, or takes out one that the network can do without. */
  void toggle(int side) {
    PlanEquations.Change change = rows.toggle(side, chosen);
    CovarianceUpdate update = CovarianceUpdate.of(q, change.added(), change.removed());
    chosen.flip(side);
    if (update == null || ++updates > FRESH_AFTER) {
      reset(chosen);
      return;
    }
    update.applyTo(q);
    keep(update, points);
    chosen.stream().forEach(s -> keep(update, bySide[s]));
    Stream<Criterion[]> stations = Arrays.stream(byStation);
    (q.length > CovarianceUpdate.WORTH_THREADS ? stations.parallel() : stations)
        .forEach(gauges -> keep(update, gauges));
    bySide[side] = chosen.get(side) ? sideGauges(side) : new Criterion[0];
    change.stations().forEach(station -> byStation[station] = stationGauges(station, chosen::get));
  }

  private static void keep(CovarianceUpdate update, Criterion[] gauges) {
    for (Criterion gauge : gauges) {
      gauge.read(update, true);
    }
  }

  private Stream<Criterion> gauges() {
    return Stream.concat(
        Arrays.stream(points),
        Stream.of(bySide, byStation).flatMap(Arrays::stream).flatMap(Arrays::stream));
  }

  /** The gauges that are over their limit. */
  List<Criterion> failing() {
    return gauges().filter(g -> g.read(CovarianceUpdate.NONE, false) > MET).toList();
  }
}
