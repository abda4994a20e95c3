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
import org.surveynet.internal.adjust.Adjustment;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.plan.Measure;
import org.surveynet.internal.plan.PlannedSide;

/** A choice among a plan's sides, kept up to date by low-rank updates as sides come and go. */
final class Choice {
  /** Rounding is wiped out by a fresh solution after this many updates. */
  private static final int FRESH_AFTER = 1000;

  /** The usage of a redundancy is capped here. */
  private static final double HOPELESS = 10;

  /** A hair under 1, so that the final rigorous estimate agrees. */
  private static final double MET = 1 - 1e-7;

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

  final PlanRows rows;
  final BitSet chosen = new BitSet();

  /** The least redundancy of observations that cannot reach the general one, by key. */
  private final Map<Long, Double> relaxed = new HashMap<>();

  private final Order order;
  private final double minRedundancy;
  private final List<Gauge> points = new ArrayList<>();
  private final Gauge[][] bySide;
  private final Gauge[][] byStation;
  private double[][] q = {};
  private int updates;

  Choice(PlanRows rows, Order order, double minRedundancy) {
    this.rows = rows;
    this.order = order;
    this.minRedundancy = minRedundancy;
    bySide = new Gauge[rows.plan.sides().size()][];
    byStation = new Gauge[rows.plan.base().points().size()][];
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
    points.clear();
    for (int p = 0; p < byStation.length; p++) {
      Row east = rows.difference(-1, p, Point.EAST);
      Row height = rows.difference(-1, p, Point.HEIGHT);
      boolean plane = east.index().length > 0;
      if (plane) {
        points.add(
            new Gauge(-1, null, east, rows.difference(-1, p, Point.NORTH), q, order::pointUsage));
      }
      if (height.index().length > 0) {
        points.add(
            new Gauge(-1, null, height, null, q, (hh, x, y) -> order.heightUsage(hh, !plane)));
      }
      byStation[p] = stationGauges(p, chosen::get);
    }
    Arrays.setAll(bySide, s -> chosen.get(s) ? sideGauges(s) : new Gauge[0]);
  }

  private Gauge[] stationGauges(int station, IntPredicate sides) {
    return minRedundancy == 0
        ? new Gauge[0]
        : redundancies(rows.atStation(station, sides)).toArray(Gauge[]::new);
  }

  private Stream<Gauge> redundancies(List<PlanRows.Watched> watched) {
    return watched.stream()
        .filter(w -> relaxed.getOrDefault(w.key(), minRedundancy) > 0)
        .map(
            w -> {
              double least = relaxed.getOrDefault(w.key(), minRedundancy);
              return new Gauge(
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
  void relax(Gauge failing) {
    double usage = failing.read(Update.NONE, false);
    relaxed.put(
        requireNonNull(failing.observation),
        usage > 0.99 * HOPELESS ? 0 : minRedundancy / usage / 2);
  }

  private Gauge[] sideGauges(int s) {
    PlannedSide planned = rows.plan.sides().get(s);
    int a = planned.side().from();
    int b = planned.side().to();
    double de = rows.state.east(b) - rows.state.east(a);
    double dn = rows.state.north(b) - rows.state.north(a);
    List<Gauge> gauges = new ArrayList<>(redundancies(rows.alongSide(s)).toList());
    if (Stream.of(Rule.SIDE_RATIO, Rule.RELATIVE95, Rule.SIDE_CIRCLE95)
        .anyMatch(order.limits()::containsKey)) {
      gauges.add(
          new Gauge(
              s,
              null,
              rows.difference(a, b, Point.EAST),
              rows.difference(a, b, Point.NORTH),
              q,
              (ee, en, nn) -> order.sideUsage(ee, en, nn, de, dn)));
    }
    if (planned.has(Measure.LEVELLING)) {
      gauges.add(
          new Gauge(
              s,
              null,
              rows.difference(a, b, Point.HEIGHT),
              null,
              q,
              (hh, x, y) -> order.levelUsage(hh, Math.hypot(de, dn))));
    }
    return gauges.toArray(Gauge[]::new);
  }

  Standing standing() {
    return read(Update.NONE, -1, Set.of(), false);
  }

  /**
   * How the choice would stand with a side added or taken out. If only a pass matters, it stops
   * early.
   */
  Standing tryToggle(int side, boolean onlyIfMet) {
    PlanRows.Change change = rows.toggle(side, chosen);
    Update update = Update.of(q, change.added(), change.removed());
    return update == null ? Standing.BROKEN : read(update, side, change.stations(), onlyIfMet);
  }

  private Standing read(Update update, int toggled, Set<Integer> changed, boolean onlyIfMet) {
    double[] tally = new double[3];
    points.forEach(g -> count(g, update, tally));
    for (int station : changed) {
      Arrays.stream(stationGauges(station, s -> chosen.get(s) != (s == toggled)))
          .forEach(g -> count(g, update, tally));
    }
    for (int k = 0; k < bySide.length + byStation.length; k++) {
      if (onlyIfMet && Math.max(tally[0], tally[1]) > MET) {
        return Standing.BROKEN;
      }
      int station = k - bySide.length;
      if (station < 0 ? k != toggled || !chosen.get(k) : !changed.contains(station)) {
        for (Gauge gauge :
            station >= 0 ? byStation[station] : k == toggled ? sideGauges(k) : bySide[k]) {
          count(gauge, update, tally);
        }
      }
    }
    return new Standing(tally[0], tally[1], tally[2]);
  }

  private static void count(Gauge gauge, Update update, double[] tally) {
    double usage = gauge.read(update, false);
    int kind = gauge.observation == null ? 0 : 1;
    double fourth = usage * usage * usage * usage;
    tally[kind] = Math.max(tally[kind], usage);
    tally[2] += fourth * fourth;
  }

  /** Adds a side, or takes out one that the network can do without. */
  void toggle(int side) {
    PlanRows.Change change = rows.toggle(side, chosen);
    Update update = Update.of(q, change.added(), change.removed());
    chosen.flip(side);
    if (update == null || ++updates > FRESH_AFTER) {
      reset(chosen);
      return;
    }
    update.applyTo(q);
    gauges().forEach(g -> g.read(update, true));
    bySide[side] = chosen.get(side) ? sideGauges(side) : new Gauge[0];
    change.stations().forEach(station -> byStation[station] = stationGauges(station, chosen::get));
  }

  private Stream<Gauge> gauges() {
    return Stream.concat(
        points.stream(),
        Stream.of(bySide, byStation).flatMap(Arrays::stream).flatMap(Arrays::stream));
  }

  /** The gauges that are over their limit. */
  List<Gauge> failing() {
    return gauges().filter(g -> g.read(Update.NONE, false) > MET).toList();
  }
}
