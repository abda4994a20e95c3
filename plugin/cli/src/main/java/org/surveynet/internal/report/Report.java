package org.surveynet.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.surveynet.internal.declare.Result;
import org.surveynet.internal.declare.Run;
import org.surveynet.internal.declare.Summary;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Catalogue;
import org.surveynet.internal.text.Decimals;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Wording;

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
  private final Summary summary;
  private final Wording wording;
  private final Html html = new Html();

  private Report(Map<String, Layer> layers, Summary summary, Wording wording) {
    this.layers = layers;
    this.summary = summary;
    this.wording = wording;
  }

  /** In the wording's language, except for the warnings and notes, which are English. */
  public static String html(Result result, Wording wording) throws IOException {
    return new Report(result.layers(wording), result.summary(wording), wording)
        .page(result.summary(wording.with(Catalogue.ENGLISH)));
  }

  private String say(String key) {
    return wording.say(Message.of(key));
  }

  private String page(Summary english) throws IOException {
    String title = say("title." + summary.text("process"));
    try (InputStream css = requireNonNull(Report.class.getResourceAsStream("report.css"))) {
      html.raw(
              "<!DOCTYPE html>\n<html lang=\""
                  + wording.catalogue().language()
                  + "\"><head><meta charset=\"utf-8\"><meta name=\"viewport\""
                  + " content=\"width=device-width\">")
          .element("title", title)
          .raw("<style>\n" + new String(css.readAllBytes(), UTF_8) + "</style></head><body>\n");
    }
    html.element("h1", title)
        .element("p class=\"by\"", summary.text("program") + " · " + LocalDate.now(ZoneOffset.UTC));
    verdict();
    warnings(english.numbered("warning"));
    NetworkDrawing.of(layers, summary, wording)
        .ifPresent(drawing -> drawing.addTo(html.element("h2", say("heading.network"))));
    settings();
    if (!english.numbered("note").isEmpty()) {
      html.list("ul lang=\"en\"", english.numbered("note"));
    }
    new ReportTables(layers, summary, wording, html).addAll();
    return html.raw("</body></html>\n").toString();
  }

  private void verdict() {
    Headlines headlines = Headlines.of(summary, wording);
    List<String> figures = headlines.texts(Headlines.Role.FIGURE);
    List<String> verdict = headlines.texts(Headlines.Role.VERDICT);
    html.raw(
            "<section class=\"verdict "
                + (headlines.verdict().matches("pass|fail") ? headlines.verdict() : "")
                + "\">")
        .element("p", (verdict.isEmpty() ? figures : verdict).get(0))
        .list("ul class=\"reasons\"", headlines.texts(Headlines.Role.REASON));
    for (String label : headlines.texts(Headlines.Role.NOT_COVERED_LABEL)) {
      html.raw("<div class=\"gaps\">")
          .element("h2", label)
          .list("ul", headlines.texts(Headlines.Role.NOT_COVERED))
          .raw("</div>");
    }
    html.list("ul class=\"figures\"", figures.subList(verdict.isEmpty() ? 1 : 0, figures.size()))
        .raw("</section>\n");
  }

  private void warnings(List<String> warnings) {
    if (!warnings.isEmpty()) {
      html.raw("<section class=\"warnings\">")
          .element("p", say("heading.warnings"))
          .list("ul lang=\"en\"", warnings)
          .raw("</section>\n");
    }
  }

  private void settings() {
    html.element("h2", say("heading.settings")).raw("<dl>");
    for (String key : FACTS) {
      if (summary.has(key)) {
        html.element("dt", say("fact." + key))
            .element(
                "dd",
                key.startsWith("critical")
                    ? Decimals.fixed(summary.number(key), 2)
                    : wording.say(Terms.of(summary.text(key))));
      }
    }
    String options =
        summary.rows().entrySet().stream()
            .filter(row -> row.getKey().startsWith(Run.OPTION))
            .map(
                row ->
                    Message.of(
                        "command.setting",
                        Argument.option(row.getKey().substring(Run.OPTION.length())),
                        row.getValue()))
            .map(wording::say)
            .collect(Collectors.joining("; "));
    if (!options.isEmpty()) {
      html.element("dt", say("fact.options")).element("dd", options);
    }
    html.raw("</dl>\n");
  }
}
