package org.surveynet.internal.records;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One set-up of a level: one or two readings to each staff, and any intermediate sights. */
final class LevelSetup {
  final SourceLine line;
  final List<LevelValue> backs = new ArrayList<>();
  final List<LevelValue> fores = new ArrayList<>();
  final List<LevelValue> intermediates = new ArrayList<>();

  /** The instrument's own heights, by the intermediate sight. */
  final Map<LevelValue, LevelValue> intermediateHeights = new HashMap<>();

  /** The instrument's own height of the foresight, which ends the set-up. */
  @Nullable LevelValue result;

  /** Whether the observer asked to repeat a set-up just after this one. */
  boolean recalled;

  LevelSetup(SourceLine line) {
    this.line = line;
  }

  boolean hasBothSides() {
    return !backs.isEmpty() && !fores.isEmpty();
  }

  /** The same staffs, each read as often as the method asks. */
  boolean isRegular(int pairs) {
    return backs.size() == fores.size()
        && backs.size() >= pairs
        && Stream.of(backs, fores)
            .allMatch(side -> side.stream().map(LevelValue::point).distinct().count() == 1);
  }

  boolean isRepeatedBy(LevelSetup next) {
    return recalled
        && hasBothSides()
        && next.hasBothSides()
        && next.backs.get(0).point().equals(backs.get(0).point())
        && !next.backs.get(0).point().equals(fores.get(0).point());
  }

  /** From the back staff to the staff of these readings. */
  LevelPoint.Leg legTo(List<LevelValue> ahead) {
    double difference =
        backs.size() == 2 && ahead.size() == 2
            ? (backs.get(0).value() - ahead.get(0).value())
                - (backs.get(1).value() - ahead.get(1).value())
            : Double.NaN;
    return new LevelPoint.Leg(
        mean(backs, LevelValue::value) - mean(ahead, LevelValue::value),
        mean(backs, LevelValue::sight),
        mean(ahead, LevelValue::sight),
        difference,
        Math.max(backs.get(0).step(), ahead.get(0).step()));
  }

  private static double mean(List<LevelValue> values, ToDoubleFunction<LevelValue> part) {
    return values.stream().mapToDouble(part).filter(Double::isFinite).average().orElse(Double.NaN);
  }
}
