package org.surveynet.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.surveynet.internal.declare.Run;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Decimals;

/** One self-contained, printable HTML file: verdict, drawing, settings and tables. */
public final class Report {
  private static final List<String> FACTS =
      List.of(
          "method",
          "crs",
          "variance",
          "distances",
          "north",
          "datum_defect",
          "iterations",
          "test",
          "alpha",
          "critical_w",
          "critical_tau",
          "control_test",
          "precision_from",
          "standard_source",
          "not_applied",
          "not_checked");

  private final Map<String, Layer> layers;
  private final Map<String, String> summary;
  private final Messages messages;
  private final Html html = new Html();

  public Report(Map<String, Layer> layers, Messages messages) {
    this.layers = layers;
    this.messages = messages;
    summary = requireNonNull(layers.get("summary")).asSummary();
  }

  public String html() throws IOException {
    String title = messages.say("title." + summary.get("process"));
    try (InputStream css = requireNonNull(Report.class.getResourceAsStream("report.css"))) {
      html.raw(
              "<!DOCTYPE html>\n<html lang=\""
                  + messages.language()
                  + "\"><head><meta charset=\"utf-8\"><meta name=\"viewport\""
                  + " content=\"width=device-width\">")
          .element("title", title)
          .raw("<style>\n" + new String(css.readAllBytes(), UTF_8) + "</style></head><body>\n");
    }
    html.element("h1", title)
        .element("p class=\"by\"", summary.get("program") + " · " + LocalDate.now(ZoneOffset.UTC));
    verdict();
    warnings();
    NetworkDrawing.of(layers, summary, messages)
        .ifPresent(drawing -> drawing.addTo(html.element("h2", messages.say("h.network"))));
    settings();
    new ReportTables(layers, summary, messages, html).addAll();
    return html.raw("</body></html>\n").toString();
  }

  private void verdict() {
    List<String> lines = new Headlines(summary, messages).lines();
    String verdict = summary.getOrDefault("verdict", "");
    html.raw("<section class=\"verdict " + (verdict.matches("pass|fail") ? verdict : "") + "\">")
        .element("p", lines.get(0))
        .raw("<ul>");
    lines.stream().skip(1).forEach(line -> html.element("li", line));
    html.raw("</ul></section>\n");
  }

  private void warnings() {
    List<String> warnings =
        summary.entrySet().stream()
            .filter(row -> row.getKey().startsWith("warning_"))
            .map(Map.Entry::getValue)
            .toList();
    if (!warnings.isEmpty()) {
      html.raw("<section class=\"warnings\">")
          .element("p", messages.say("h.warnings"))
          .raw("<ul lang=\"en\">");
      warnings.forEach(warning -> html.element("li", warning));
      html.raw("</ul></section>\n");
    }
  }

  private void settings() {
    List<List<String>> rows = new ArrayList<>();
    FACTS.stream()
        .filter(summary::containsKey)
        .forEach(
            key -> {
              String value = summary.getOrDefault(key, "");
              rows.add(
                  List.of(
                      messages.say("fact." + key),
                      key.startsWith("critical")
                          ? Decimals.fixed(Double.parseDouble(value), 2)
                          : messages.word(value)));
            });
    String options =
        summary.entrySet().stream()
            .filter(row -> row.getKey().startsWith(Run.OPTION))
            .map(
                row ->
                    "--"
                        + row.getKey().substring(Run.OPTION.length()).replace('_', '-')
                        + " "
                        + row.getValue())
            .collect(Collectors.joining("  "));
    if (!options.isEmpty()) {
      rows.add(List.of(messages.say("fact.options"), options));
    }
    html.element("h2", messages.say("h.settings")).raw("<dl>");
    rows.forEach(row -> html.element("dt", row.get(0)).element("dd", row.get(1)));
    html.raw("</dl>\n");
  }
}
