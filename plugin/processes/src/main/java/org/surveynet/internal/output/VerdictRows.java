package org.surveynet.internal.output;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.declare.Run;
import org.surveynet.internal.quality.Finding;
import org.surveynet.internal.quality.Verdict;
import org.surveynet.internal.standards.Compliance;
import org.surveynet.internal.standards.Order;
import org.surveynet.internal.standards.Rule;
import org.surveynet.internal.standards.Standard;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Decimals;
import org.surveynet.internal.text.Message;

/** The one place where a verdict enters the summary. */
public final class VerdictRows {
  private VerdictRows() {}

  public static void addTo(Run run, Verdict verdict) {
    run.note("verdict", verdict.grade().label());
    numbered(run, "reason_", verdict.reasons());
    numbered(
        run,
        "not_covered_",
        verdict.grade() == Finding.Grade.PASS ? verdict.notCovered() : List.of());
  }

  /** The limits, what fails them and what they could not be applied to. */
  public static void addTo(Run run, Compliance compliance) {
    Order order = compliance.target().order();
    run.note("margin", 100 * compliance.margin());
    limits(run, "target", order.limits());
    tell(run, "limits", order.limits().isEmpty() ? null : Compliance.describe(order.limits()));
    run.note("failures", compliance.failures().size());
    tell(
        run,
        "failed",
        compliance.failures().isEmpty() ? null : Argument.list(compliance.failures()));
    Standard standard = compliance.target().standard();
    if (standard != null) {
      Order best = compliance.bestOrder();
      run.note("standard", standard.title());
      run.note("standard_source", standard.source());
      run.note("order", order.name());
      run.note("best_order", best == null ? "none" : best.name());
      limits(run, "not_applied", compliance.idle());
      limits(run, "not_checked", order.unconfirmed());
    }
  }

  /** By the rules' names, for programs. */
  private static void limits(Run run, String key, Map<Rule, Double> limits) {
    run.note(
        key,
        limits.isEmpty()
            ? null
            : limits.entrySet().stream()
                .map(e -> e.getKey().label() + " " + Decimals.plain(e.getValue()))
                .collect(Collectors.joining(", ")));
  }

  private static void tell(Run run, String key, @Nullable Argument value) {
    if (value == null) {
      run.note(key, null);
    } else {
      run.tell(key, Message.of("verbatim", value));
    }
  }

  /** Rows whose keys count from 1. */
  static void numbered(Run run, String prefix, List<Message> rows) {
    IntStream.range(0, rows.size()).forEach(k -> run.tell(prefix + (k + 1), rows.get(k)));
  }
}
