package org.surveynet.internal.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.network.Kind;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Mounting;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.NetworkBuilder;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.ObservationGroup;
import org.surveynet.internal.network.State;
import org.surveynet.internal.weights.StochasticModel;

/**
 * Points and the sides to be measured between them.
 *
 * @param base the points, the earth, and any observations that exist beside the sides
 * @param mounting the centring errors of every planned sight
 */
public record Plan(Network base, List<PlannedSide> sides, Mounting mounting) {

  public Plan withSides(List<PlannedSide> others) {
    return new Plan(base, others, mounting);
  }

  /** The planned observations, without values: the base's, each side's own, then the angles. */
  public Network network() {
    NetworkBuilder observations = NetworkBuilder.from(base.withoutValues());
    Map<Integer, Integer> sets = new HashMap<>();
    Map<Integer, Map<Integer, Double>> rays = new LinkedHashMap<>();
    for (PlannedSide planned : sides) {
      for (int end : new int[] {planned.side().from(), planned.side().to()}) {
        if (planned.has(Measure.DIRECTIONS)) {
          observations.add(
              direction(planned, end, sets.computeIfAbsent(end, k -> base.sets() + sets.size())));
        }
        if (planned.has(Measure.ANGLES)) {
          rays.computeIfAbsent(end, k -> new LinkedHashMap<>())
              .put(planned.side().other(end), planned.sd(Measure.ANGLES));
        }
      }
      alongSide(planned).forEach(observations::add);
    }
    State state = new State(base);
    rays.forEach(
        (station, targets) ->
            angles(state, station, targets, (a, b) -> rays.getOrDefault(a, Map.of()).containsKey(b))
                .forEach(observations::add));
    return observations.build(
        base.points(),
        base.earth(),
        sides.stream().map(PlannedSide::side).toList(),
        i -> i < base.observations().size() ? base.origin(i) : null);
  }

  /** The direction along a side from one of its ends. */
  public Observation direction(PlannedSide planned, int station, int set) {
    return Observation.direction(
            station, planned.side().other(station), set, Double.NaN, planned.sd(Measure.DIRECTIONS))
        .withMounting(mounting);
  }

  /** The observations of a side that do not depend on other sides. */
  public List<ObservationGroup> alongSide(PlannedSide planned) {
    List<ObservationGroup> found = new ArrayList<>();
    planned
        .sd()
        .forEach(
            (measure, sd) -> {
              Function<Kind, Observation> of =
                  kind ->
                      Observation.of(
                              kind, planned.side().from(), planned.side().to(), Double.NaN, sd)
                          .withMounting(mounting);
              switch (measure) {
                case DISTANCE, AZIMUTH -> found.add(ObservationGroup.of(of.apply(measure.kind())));
                case LEVELLING ->
                    found.add(
                        ObservationGroup.of(of.apply(Kinds.DH).withLevelled(planned.levelled())));
                case GNSS ->
                    found.add(
                        StochasticModel.vector(
                            Kinds.VECTOR.stream().map(of).toList(), base.points(), base.earth()));
                case DIRECTIONS, ANGLES -> {}
              }
            });
    return found;
  }

  /**
   * One angle between each two neighbouring rays, with the larger of their standard deviations.
   * Unless triangles close the horizon, the widest gap that is not inside a triangle is left out.
   *
   * @param targets the standard deviation of each ray, by its target
   * @param joined whether a side joins two targets
   */
  public List<Observation> angles(
      State state,
      int station,
      Map<Integer, Double> targets,
      BiPredicate<Integer, Integer> joined) {
    List<Integer> around =
        targets.keySet().stream()
            .sorted(Comparator.comparingDouble(t -> Angles.positive(state.azimuth(station, t))))
            .toList();
    List<Observation> angles = new ArrayList<>();
    int open = -1;
    double widest = -1;
    for (int i = 0; i < around.size() && around.size() > 1; i++) {
      int back = around.get(i);
      int fore = around.get((i + 1) % around.size());
      double gap = Angles.positive(state.azimuth(station, fore) - state.azimuth(station, back));
      if (gap > widest && !(gap < Math.PI - 1e-9 && joined.test(back, fore))) {
        widest = gap;
        open = i;
      }
      angles.add(
          Observation.angle(
                  station,
                  back,
                  fore,
                  Double.NaN,
                  Math.max(targets.getOrDefault(back, 0.0), targets.getOrDefault(fore, 0.0)))
              .withMounting(mounting));
    }
    if (open >= 0) {
      angles.remove(open);
    }
    return angles;
  }
}
