package org.surveynet.internal.records;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;

/**
 * Sums the set-ups between two marks into one height difference, with the checks of the stations.
 */
final class LevelSections {
  private final SurveyRecords records;
  private final List<Message> doubts;

  LevelSections(SurveyRecords records, List<Message> doubts) {
    this.records = records;
    this.doubts = doubts;
  }

  void add(List<LevelPoint> points) {
    for (LevelPoint end : points.stream().filter(p -> p.from != null && !p.id.isEmpty()).toList()) {
      List<LevelPoint> way = new ArrayList<>(List.of(end));
      for (LevelPoint p = end.from; p != null; p = p.id.isEmpty() ? p.from : null) {
        way.add(p);
      }
      Collections.reverse(way);
      if (!way.get(0).id.equals(end.id)) {
        observe(way);
      } else if (way.size() == 2) {
        doubts.add(
            Message.of(
                "level.to_itself", Argument.number(end.line.number()), Argument.point(end.id)));
      } else {
        // A loop shows its misclosure only as two sections.
        int middle = way.size() / 2;
        way.get(middle).id = UniqueName.add(records, way.get(middle).name, way.get(middle).line);
        observe(way.subList(0, middle + 1));
        observe(way.subList(middle, way.size()));
      }
    }
  }

  private void observe(List<LevelPoint> way) {
    List<LevelPoint.Leg> legs = way.stream().skip(1).map(p -> p.leg).toList();
    LevelPoint end = way.get(way.size() - 1);
    ObservationRecord section = records.observe(Kinds.DH, way.get(0).id, end.id, end.line);
    section.value = RecordedValue.length(rounded(sum(legs, LevelPoint.Leg::rise), 7));
    double length = sum(legs, leg -> leg.backSight() + leg.foreSight());
    section.kilometres = length > 0 ? rounded(length / 1000, 7) : Double.NaN;
    section.setFigure("sd_default", 1);
    section.setFigure("n_setups", legs.size());
    ToDoubleFunction<LevelPoint.Leg> difference = leg -> 1000 * leg.difference();
    ToDoubleFunction<LevelPoint.Leg> balance = leg -> leg.backSight() - leg.foreSight();
    section.setFigure("max_diff", largest(legs, difference));
    section.setFigure("sum_diff", rounded(sum(legs, difference), 4));
    section.setFigure("max_bal", largest(legs, balance));
    section.setFigure("sum_bal", rounded(sum(legs, balance), 4));
    section.setFigure(
        "max_sight", largest(legs, leg -> Math.max(leg.backSight(), leg.foreSight())));
  }

  /** NaN unless every set-up has the figure. */
  private static double sum(List<LevelPoint.Leg> legs, ToDoubleFunction<LevelPoint.Leg> figure) {
    return legs.stream().mapToDouble(figure).sum();
  }

  /** In size, among the set-ups that have the figure. */
  private static double largest(
      List<LevelPoint.Leg> legs, ToDoubleFunction<LevelPoint.Leg> figure) {
    return legs.stream()
        .mapToDouble(figure)
        .filter(Double::isFinite)
        .map(value -> rounded(Math.abs(value), 4))
        .max()
        .orElse(Double.NaN);
  }

  private static double rounded(double value, int decimals) {
    double scale = Math.pow(10, decimals);
    return Math.rint(value * scale) / scale;
  }
}
