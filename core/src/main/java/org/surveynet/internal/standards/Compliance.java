package org.surveynet.internal.standards;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.figures.Figures;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.quality.Finding;
import org.surveynet.internal.quality.Verdict;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;

/**
 * A network against its target.
 *
 * @param failures the sides, points, closures and rules that are beyond their limits
 * @param bestOrder the strictest order of the standard that is met; null if none is
 * @param idle the limits that had nothing to apply to
 */
public record Compliance(
    Target target,
    Assessment assessment,
    List<Message> failures,
    @Nullable Order bestOrder,
    Map<Rule, Double> idle) {
  public static Compliance of(Target target, NetworkAccuracy accuracy, Progress progress) {
    Order order = target.order();
    Assessment assessment = new Assessment(order, accuracy);
    Standard standard = target.standard();
    if (standard != null && !order.unconfirmed().isEmpty()) {
      progress.warn(
          Message.of(
              "standard.unconfirmed",
              standard.name() + ":" + order.name(),
              describe(order.unconfirmed())));
    }
    return new Compliance(
        target,
        assessment,
        failures(assessment, accuracy),
        standard == null ? null : Assessment.bestOrder(standard, accuracy).orElse(null),
        idle(assessment, accuracy));
  }

  private static List<Message> failures(Assessment assessment, NetworkAccuracy accuracy) {
    Network network = accuracy.network();
    Order order = assessment.order();
    List<Message> failures = new ArrayList<>();
    IntStream.range(0, accuracy.sides().size())
        .filter(s -> Assessment.fails(assessment.side(s)))
        .mapToObj(accuracy.sides()::get)
        .forEach(s -> failures.add(Message.of("failure.side", network.route(s.from(), s.to()))));
    IntStream.range(0, network.points().size())
        .filter(p -> Assessment.fails(assessment.point(p)))
        .forEach(p -> failures.add(Message.of("failure.point", Argument.point(network.id(p)))));
    Figures figures = accuracy.figures();
    if (figures != null && network.measured()) {
      figures.closures().stream()
          .filter(
              c ->
                  Assessment.fails(Math.abs(c.misclosure(figures.observed())) / order.tolerance(c)))
          .forEach(c -> failures.add(c.describe(network)));
    }
    assessment
        .overall()
        .forEach(
            (rule, usage) -> {
              if (Assessment.fails(usage)) {
                double reached =
                    rule == Rule.MIN_ANGLE ? order.limit(rule) / usage : order.limit(rule) * usage;
                failures.add(
                    Message.of(
                        "failure.rule",
                        rule.describe(Argument.number(reached, 2)),
                        Argument.number(order.limit(rule))));
              }
            });
    return failures;
  }

  private static Map<Rule, Double> idle(Assessment assessment, NetworkAccuracy accuracy) {
    Map<Rule, Double> idle = new EnumMap<>(Rule.class);
    Map<Rule, Double> limits = assessment.order().limits();
    limits.forEach(
        (rule, limit) -> {
          if (rule != Rule.RELATIVE95_PPM
              && !assessment.overall().containsKey(rule)
              && Double.isNaN(
                  (limits.size() == 1
                          ? assessment
                          : new Assessment(new Order("", Map.of(rule, limit), Map.of()), accuracy))
                      .worst())) {
            idle.put(rule, limit);
          }
        });
    return idle;
  }

  /** Limits with their values. */
  public static Argument describe(Map<Rule, Double> limits) {
    return Argument.all(
        limits.entrySet().stream()
            .map(e -> e.getKey().describe(Argument.number(e.getValue())))
            .toList());
  }

  /** The share of the limits that is left: of those on precision, unless another one fails. */
  public double margin() {
    return 1
        - (failures.isEmpty() && !Double.isNaN(assessment.worstPrecision())
            ? assessment.worstPrecision()
            : assessment.worst());
  }

  public Verdict verdict() {
    double worst = assessment.worst();
    Verdict verdict =
        Verdict.of(
            Double.isNaN(worst)
                ? Finding.notAssessed("finding.no_limit_applies")
                : Assessment.fails(worst)
                    ? Finding.fail("finding.limits_fail", Argument.list(failures))
                    : Finding.pass("finding.limits_pass"));
    if (!idle.isEmpty()) {
      verdict = verdict.except(Message.of("uncovered.idle", describe(idle)));
    }
    Map<Rule, Double> unconfirmed = target.order().unconfirmed();
    return unconfirmed.isEmpty()
        ? verdict
        : verdict.except(Message.of("uncovered.unconfirmed", describe(unconfirmed)));
  }
}
