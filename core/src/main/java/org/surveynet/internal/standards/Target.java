package org.surveynet.internal.standards;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the network is asked to reach: an order of a standard, the user's own limits, or both. */
public record Target(Order order, @Nullable Standard standard) {
  /** Whether any order has a rule on angles or closures, for which the figures must be found. */
  public boolean needsFigures() {
    Set<Rule> rules = EnumSet.range(Rule.ANGLE_SD, Rule.LEVEL_CLOSURE);
    return standard != null
        && standard.orders().stream()
            .flatMap(o -> o.limits().keySet().stream())
            .anyMatch(rules::contains);
  }

  /** Whether it limits a precision, which more sides or a better instrument can reach. */
  public boolean limitsPrecision() {
    return EnumSet.range(Rule.SIDE_RATIO, Rule.LEVEL_SD).stream()
        .anyMatch(order.limits()::containsKey);
  }
}
