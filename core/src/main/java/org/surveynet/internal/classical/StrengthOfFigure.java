package org.surveynet.internal.classical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.surveynet.internal.figures.Figures;
import org.surveynet.internal.figures.Graph;
import org.surveynet.internal.figures.Triangle;
import org.surveynet.internal.geodesy.Earth;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.network.Side;
import org.surveynet.internal.network.State;
import org.surveynet.internal.plan.Simulation;
import org.surveynet.internal.text.Argument;

/**
 * Side errors of a triangulation by the textbook: each triangle on the best route from a baseline
 * adds (2/3)(cot²a + cot²b + cot a cot b). The two best baselines are combined as a weighted mean.
 * Without a baseline the central side counts as errorless, and a linear chain gets its closed
 * forms.
 */
final class StrengthOfFigure {
  /**
   * A route to a side: its relative variance, the baseline it starts from, the side before it and
   * the triangle between.
   */
  private record Route(long side, double variance, long baseline, Side via, int triangle) {}

  private final Network plan;
  private final State state;
  private final Sheet sheet = new Sheet();
  private final List<Triangle> triangles;
  private final Map<Long, List<Integer>> trianglesOn;
  private final List<Side> sides;
  private final double angleVariance;
  private final Shortcut result =
      new Shortcut(new LinkedHashMap<>(), new LinkedHashMap<>(), Map.of(), sheet);

  private StrengthOfFigure(
      Network plan, State state, List<Triangle> triangles, double angleVariance) {
    this.plan = plan;
    this.state = state;
    this.triangles = triangles;
    this.angleVariance = angleVariance;
    trianglesOn = TriangleChain.bySide(triangles);
    sides = plan.sides().stream().filter(s -> trianglesOn.containsKey(key(s))).toList();
  }

  static Shortcut estimate(Network plan) {
    State state = new State(plan);
    List<Triangle> triangles =
        Figures.of(Simulation.measure(plan.withEarth(Earth.FLAT), 0, 0)).triangles().stream()
            .filter(Triangle::closed)
            .toList();
    MethodNotApplicable.unless(!triangles.isEmpty(), "unsuited.no_planned_triangle");
    double angleVariance =
        plan.observations().stream()
            .filter(o -> o.is(Kinds.ANGLE) || o.is(Kinds.DIRECTION))
            .mapToDouble(o -> Math.pow(o.wholeSd(state), 2) * (o.is(Kinds.ANGLE) ? 1 : 2))
            .average()
            .orElse(0);
    return new StrengthOfFigure(plan, state, triangles, angleVariance).run();
  }

  private static long key(Side side) {
    return Side.key(side.from(), side.to());
  }

  private boolean fixed(int point) {
    return plan.point(point).role() == Role.FIXED;
  }

  private Shortcut run() {
    Map<Long, Route> baselines = new LinkedHashMap<>();
    plan.observations().stream()
        .filter(o -> o.is(Kinds.DISTANCE))
        .forEach(
            o ->
                baselines.put(
                    Side.key(o.station(), o.target()),
                    start(
                        new Side(o.station(), o.target()),
                        Math.pow(o.wholeSd(state) / state.length(o.station(), o.target()), 2))));
    sides.stream()
        .filter(s -> fixed(s.from()) && fixed(s.to()))
        .forEach(s -> baselines.put(key(s), start(s, 0)));
    baselines.keySet().retainAll(trianglesOn.keySet());
    MethodNotApplicable.unless(
        2 * baselines.size() <= triangles.size() + 3, "unsuited.no_baselines");
    if (!baselines.isEmpty()) {
      sumAlongRoutes(baselines.values());
    } else if (!linearChain()) {
      sumAlongRoutes(List.of(start(centralSide(), 0)));
    }
    return result;
  }

  private Route start(Side side, double variance) {
    return new Route(key(side), variance, key(side), side, -1);
  }

  private Side centralSide() {
    ToDoubleFunction<Side> east = s -> (state.east(s.from()) + state.east(s.to())) / 2;
    ToDoubleFunction<Side> north = s -> (state.north(s.from()) + state.north(s.to())) / 2;
    int[] ends =
        IntStream.range(0, plan.points().size())
            .filter(p -> fixed(p) || plan.point(p).role() == Role.DATUM)
            .toArray();
    double e = Arrays.stream(ends).mapToDouble(state::east).average().orElse(0);
    double n = Arrays.stream(ends).mapToDouble(state::north).average().orElse(0);
    return Collections.min(
        sides,
        Comparator.comparingDouble(
            s -> Math.hypot(east.applyAsDouble(s) - e, north.applyAsDouble(s) - n)));
  }

  /** Dijkstra's search, letting each side be reached from two different baselines. */
  private void sumAlongRoutes(Collection<Route> baselines) {
    Map<Long, List<Route>> best = new HashMap<>();
    PriorityQueue<Route> open = new PriorityQueue<>(Comparator.comparingDouble(Route::variance));
    open.addAll(baselines);
    while (!open.isEmpty()) {
      Route route = open.remove();
      List<Route> found = best.computeIfAbsent(route.side(), k -> new ArrayList<>());
      if (found.isEmpty()
          || (found.size() == 1
              && found.get(0).baseline() != route.baseline()
              && found.get(0).triangle() >= 0
              && !found.get(0).via().equals(route.via()))) {
        found.add(route);
        trianglesOn.getOrDefault(route.side(), List.of()).stream()
            .filter(t -> t != route.triangle())
            .forEach(t -> cross(t, route, open));
      }
    }
    Sheet.Section section =
        sheet.section(
            "sheet.strength_of_figure",
            "sheet.side",
            "sheet.reached_from",
            "sheet.cofactor",
            "sheet.reached_from",
            "sheet.cofactor",
            "sheet.relative_error");
    for (Side side : sides) {
      List<Route> routes = best.getOrDefault(key(side), List.of());
      double n = Math.sqrt(routes.stream().mapToDouble(r -> 1 / r.variance()).sum());
      if (n > 0 && Double.isFinite(n)) {
        result.sideRatio().put(key(side), n);
        Route second = routes.size() > 1 ? routes.get(1) : null;
        section.add(
            SheetCell.side(plan, side),
            SheetCell.side(plan, routes.get(0).via()),
            SheetCell.factor(routes.get(0).variance() / angleVariance, 4),
            second == null ? SheetCell.EMPTY : SheetCell.side(plan, second.via()),
            second == null
                ? SheetCell.EMPTY
                : SheetCell.factor(second.variance() / angleVariance, 4),
            SheetCell.label(Argument.ratio(n)));
      }
    }
  }

  private void cross(int index, Route route, Queue<Route> open) {
    Triangle triangle = triangles.get(index);
    int entry =
        IntStream.range(0, 3)
            .filter(c -> key(triangle.opposite(c)) == route.side())
            .findFirst()
            .orElseThrow();
    for (int exit : new int[] {(entry + 1) % 3, (entry + 2) % 3}) {
      double a = cotangent(triangle, exit);
      double b = cotangent(triangle, entry);
      open.add(
          new Route(
              key(triangle.opposite(exit)),
              route.variance() + angleVariance * 2 / 3 * (a * a + b * b + a * b),
              route.baseline(),
              triangle.opposite(entry),
              index));
    }
  }

  private double cotangent(Triangle t, int corner) {
    return 1
        / Math.tan(
            state.azimuth(t.points()[corner], t.opposite(corner).to())
                - state.azimuth(t.points()[corner], t.opposite(corner).from()));
  }

  /**
   * Applies the closed forms if the triangles are a chain whose two tips are fixed and on one rail.
   */
  private boolean linearChain() {
    List<Side> rim =
        sides.stream()
            .filter(s -> trianglesOn.getOrDefault(key(s), List.of()).size() == 1)
            .toList();
    int[] tips =
        rim.stream()
            .flatMapToInt(s -> IntStream.of(s.from(), s.to()))
            .distinct()
            .filter(this::fixed)
            .toArray();
    if (!TriangleChain.isSingle(triangles)
        || tips.length != 2
        || triangles.size() % 2 == 0
        || Arrays.stream(tips)
            .anyMatch(p -> sides.stream().filter(s -> s.from() == p || s.to() == p).count() != 2)) {
      return false;
    }
    int[] line = new Graph(plan.points().size(), rim).path(tips[0], tips[1]).nodes();
    int n = line.length - 1;
    if (2 * n - 1 != triangles.size()) {
      return false;
    }
    Sheet.Section section =
        sheet.section("sheet.linear_chain", "sheet.side_or_point", "sheet.cofactor", "sheet.error");
    BiConsumer<Side, Double> side =
        (s, cofactor) -> {
          result.sideRatio().put(key(s), 1 / Math.sqrt(angleVariance * cofactor));
          section.add(
              SheetCell.side(plan, s),
              SheetCell.factor(cofactor, 4),
              SheetCell.label(Argument.ratio(1 / Math.sqrt(angleVariance * cofactor))));
        };
    IntStream.range(0, n)
        .forEach(v -> side.accept(new Side(line[v], line[v + 1]), ChainFormulas.sideOnLine(n, v)));
    rim.stream()
        .filter(s -> (fixed(s.from()) || fixed(s.to())) && !result.sideRatio().containsKey(key(s)))
        .forEach(s -> side.accept(s, ChainFormulas.weakestSide(n)));
    for (int v = 1; v < n; v++) {
      double sd =
          state.length(tips[0], tips[1])
              / n
              * Math.sqrt(2 * angleVariance * ChainFormulas.pointOnLine(n, v));
      result.pointSd().put(line[v], sd);
      section.add(
          SheetCell.point(plan, line[v]),
          SheetCell.factor(2 * ChainFormulas.pointOnLine(n, v), 4),
          new SheetCell.PositionError(sd));
    }
    return true;
  }
}
