package org.surveynet.internal.classical;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.network.Mounting;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.Side;
import org.surveynet.internal.network.State;
import org.surveynet.internal.plan.Plan;

/**
 * The approximate methods work on angles: this turns each direction set into the angles between
 * neighbours.
 */
final class AnglesFromDirections {
  private AnglesFromDirections() {}

  static Network of(Network network, State start) {
    Set<Long> joined =
        network.sides().stream().map(s -> Side.key(s.from(), s.to())).collect(Collectors.toSet());
    Plan rule = new Plan(network, List.of(), Mounting.EXACT);
    List<Observation> observations = new ArrayList<>();
    Map<Integer, List<Observation>> sets =
        network.observations().stream()
            .filter(o -> o.set() >= 0)
            .collect(
                Collectors.groupingBy(Observation::set, LinkedHashMap::new, Collectors.toList()));
    for (List<Observation> set : sets.values()) {
      Map<Integer, List<Observation>> rays =
          set.stream()
              .collect(
                  Collectors.groupingBy(
                      Observation::target, LinkedHashMap::new, Collectors.toList()));
      Map<Integer, Double> sds = new LinkedHashMap<>();
      Map<Integer, Double> readings = new HashMap<>();
      rays.forEach(
          (target, same) -> {
            double first = same.get(0).value();
            readings.put(
                target,
                first
                    + same.stream().mapToDouble(o -> Angles.wrap(o.value() - first)).sum()
                        / same.size());
            sds.put(target, same.get(0).sd() * Math.sqrt(2.0 / same.size()));
          });
      for (Observation angle :
          rule.angles(
              start, set.get(0).station(), sds, (a, b) -> joined.contains(Side.key(a, b)))) {
        observations.add(
            angle.withValue(
                Angles.positive(
                    readings.getOrDefault(angle.target(), 0.0)
                        - readings.getOrDefault(angle.backsight(), 0.0))));
      }
    }
    network.observations().stream().filter(o -> o.set() < 0).forEach(observations::add);
    return network.withObservations(observations);
  }
}
