package org.surveynet.internal.cli;

import java.math.BigDecimal;
import java.util.Map;
import java.util.regex.Pattern;
import org.surveynet.internal.declare.Summary;
import org.surveynet.internal.text.AngleUnit;

/** The summary for scripts: its rows, and the warnings and the verdict's sentences as arrays. */
final class JsonSummary {
  /** Keys whose values are names, even if they look like numbers. */
  private static final Pattern NAMES =
      Pattern.compile(
          "weakest_(point|side|height)|.*_point|control_suspect|left_out|(best_)?order|crs|option\\..*");

  private JsonSummary() {}

  static String of(Summary summary) {
    return Json.indented(
        json -> {
          for (Map.Entry<String, String> row : summary.rows().entrySet()) {
            if (!row.getKey().startsWith("warning_")) {
              Json.field(
                  json,
                  row.getKey(),
                  AngleUnit.isBare(row.getValue()) && !NAMES.matcher(row.getKey()).matches()
                      ? new BigDecimal(row.getValue())
                      : row.getValue());
            }
          }
          if (summary.has("verdict")) {
            Json.field(json, "reasons", summary.numbered("reason"));
            Json.field(json, "not_covered", summary.numbered("not_covered"));
          }
          Json.field(json, "warnings", summary.numbered("warning"));
        });
  }
}
