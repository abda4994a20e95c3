package org.surveynet.internal.operation;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.declare.Arguments;
import org.surveynet.internal.declare.Param;
import org.surveynet.internal.declare.Run;
import org.surveynet.internal.figures.Figures;
import org.surveynet.internal.input.StandardFile;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.output.Columns;
import org.surveynet.internal.standards.Assessment;
import org.surveynet.internal.standards.NetworkAccuracy;
import org.surveynet.internal.standards.Order;
import org.surveynet.internal.standards.Rule;
import org.surveynet.internal.standards.Standard;
import org.surveynet.internal.text.Decimals;
import org.surveynet.internal.text.Words;

/** What the network is asked to reach: an order of a standard, the user's own limits, or both. */
record Target(Order order, @Nullable Standard standard) {
  static final Param<String> STANDARD =
      Param.text("standard").with(Param.SUGGESTIONS, new BuiltInOrders());
  static final Param<String> OWN_STANDARD = Param.text("own_standard").advanced();
  static final Param<Double> MAX_POINT_SD = Param.number("max_point_sd", 1e-6, 1e9);
  static final Param<Double> MIN_SIDE_RATIO = Param.number("min_side_ratio", 1, 1e12);

  static final List<Param<?>> PARAMS =
      List.of(STANDARD, OWN_STANDARD, MAX_POINT_SD, MIN_SIDE_RATIO);

  /** The names to suggest, read only when a dialog or a help text asks for them. */
  private static final class BuiltInOrders extends AbstractList<String> {
    private List<String> names = List.of();

    private synchronized List<String> names() {
      if (names.isEmpty()) {
        names =
            StandardFile.BUILT_IN.stream()
                .flatMap(name -> StandardFile.find(name).stream())
                .flatMap(s -> s.orders().stream().map(o -> s.name() + ":" + o.name()))
                .toList();
      }
      return names;
    }

    @Override
    public String get(int index) {
      return names().get(index);
    }

    @Override
    public int size() {
      return names().size();
    }
  }

  static Optional<Target> of(Arguments arguments) {
    Target target =
        arguments
            .find(OWN_STANDARD)
            .or(() -> arguments.find(STANDARD))
            .map(Target::named)
            .orElse(new Target(new Order("", Map.of(), Map.of()), null));
    Order withPoint =
        arguments
            .find(MAX_POINT_SD)
            .map(limit -> target.order.and(Rule.POINT_SD, limit))
            .orElse(target.order);
    Order order =
        arguments
            .find(MIN_SIDE_RATIO)
            .map(limit -> withPoint.and(Rule.SIDE_RATIO, limit))
            .orElse(withPoint);
    return target.standard == null && order.limits().isEmpty()
        ? Optional.empty()
        : Optional.of(new Target(order, target.standard));
  }

  private static Target named(String text) {
    Optional<Standard> whole = StandardFile.find(text);
    int colon = whole.isPresent() ? -1 : text.lastIndexOf(':');
    Optional<Standard> found = colon < 0 ? whole : StandardFile.find(text.substring(0, colon));
    STANDARD.require(
        found.isPresent(), text, "a file or one of " + String.join(", ", StandardFile.BUILT_IN));
    Standard standard = found.orElseThrow();
    Optional<Order> order =
        standard.orders().stream()
            .filter(o -> colon < 0 || o.name().equalsIgnoreCase(text.substring(colon + 1)))
            .findFirst();
    STANDARD.require(
        order.isPresent(),
        text,
        "one of "
            + standard.orders().stream()
                .map(o -> standard.name() + ":" + o.name())
                .collect(Collectors.joining(", ")));
    return new Target(order.orElseThrow(), standard);
  }

  /** Whether any order has a rule on angles or closures, for which the figures must be found. */
  boolean needsFigures() {
    Set<Rule> rules = EnumSet.range(Rule.ANGLE_SD, Rule.LEVEL_CLOSURE);
    return standard != null
        && standard.orders().stream()
            .flatMap(o -> o.limits().keySet().stream())
            .anyMatch(rules::contains);
  }

  /** Judges the evidence and notes the verdict, what failed and what could not be checked. */
  Assessment assess(Run run, NetworkAccuracy evidence) {
    Assessment assessment = new Assessment(order, evidence);
    Network network = evidence.network();
    List<String> failures = new ArrayList<>();
    IntStream.range(0, evidence.sides().size())
        .filter(s -> Assessment.fails(assessment.side(s)))
        .mapToObj(evidence.sides()::get)
        .forEach(s -> failures.add("side " + network.id(s.from()) + "-" + network.id(s.to())));
    IntStream.range(0, network.points().size())
        .filter(p -> Assessment.fails(assessment.point(p)))
        .forEach(p -> failures.add("point " + network.id(p)));
    Figures figures = evidence.figures();
    if (figures != null && network.measured()) {
      figures.closures().stream()
          .filter(
              c ->
                  Assessment.fails(Math.abs(c.misclosure(figures.observed())) / order.tolerance(c)))
          .forEach(c -> failures.add(c.figure().label() + " " + c.name(network)));
    }
    assessment
        .overall()
        .forEach(
            (rule, usage) -> {
              if (Assessment.fails(usage)) {
                failures.add(
                    rule.label()
                        + " "
                        + Decimals.fixed(
                            rule == Rule.MIN_ANGLE
                                ? order.limit(rule) / usage
                                : order.limit(rule) * usage,
                            2)
                        + " against "
                        + Decimals.plain(order.limit(rule)));
              }
            });
    run.judge(Columns.verdict(assessment.worst()));
    boolean byPrecision = failures.isEmpty() && !Double.isNaN(assessment.worstPrecision());
    run.note(
        "margin", 100 * (1 - (byPrecision ? assessment.worstPrecision() : assessment.worst())));
    run.note("target", describe(order.limits()));
    run.note("failures", failures.size());
    run.note("failed", failures.isEmpty() ? null : Words.list(failures));
    if (standard != null) {
      noteStandard(run, standard, evidence, assessment);
    }
    return assessment;
  }

  private void noteStandard(
      Run run, Standard named, NetworkAccuracy evidence, Assessment assessment) {
    run.note("standard", named.title());
    run.note("standard_source", named.source());
    run.note("order", order.name());
    run.note("best_order", Assessment.bestOrder(named, evidence).map(Order::name).orElse("none"));
    Map<Rule, Double> idle = new EnumMap<>(Rule.class);
    order
        .limits()
        .forEach(
            (rule, limit) -> {
              Map<Rule, Double> alone = Map.of(rule, limit);
              if (rule != Rule.RELATIVE95_PPM
                  && !assessment.overall().containsKey(rule)
                  && Double.isNaN(
                      new Assessment(new Order("", alone, Map.of()), evidence).worst())) {
                idle.put(rule, limit);
              }
            });
    run.note("not_applied", describe(idle));
    run.note("not_checked", describe(order.unconfirmed()));
    if (!order.unconfirmed().isEmpty()) {
      run.warn(
          "Not checked, because these limits of "
              + named.name()
              + ":"
              + order.name()
              + " could not be confirmed: "
              + describe(order.unconfirmed())
              + ".");
    }
  }

  private static @Nullable String describe(Map<Rule, Double> limits) {
    return limits.isEmpty()
        ? null
        : limits.entrySet().stream()
            .map(e -> e.getKey().label() + " " + Decimals.plain(e.getValue()))
            .collect(Collectors.joining(", "));
  }
}
