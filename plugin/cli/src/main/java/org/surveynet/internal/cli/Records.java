package org.surveynet.internal.cli;

import java.io.PrintStream;
import java.util.Locale;
import java.util.Map;
import org.surveynet.internal.declare.Param;
import org.surveynet.internal.report.Headlines;
import org.surveynet.internal.text.AngleUnit;
import org.surveynet.internal.text.Catalogue;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Wording;

/**
 * Typed records for the QGIS plugin: one JSON object on each line of standard output, with a {@code
 * type} and a {@code text}. An option is named by its label in the dialog.
 */
final class Records implements Channel {
  private final PrintStream out;

  Records(PrintStream out) {
    this.out = out;
  }

  static Wording dialogWording(String process) {
    return new Wording(Catalogue.ENGLISH, key -> label(process, key), AngleUnit.DEG);
  }

  private static String label(String process, String key) {
    Message title = Param.title(process, key);
    return Wording.PLAIN.say(
        Message.of("dialog.label", Catalogue.ENGLISH.has(title.key()) ? title : key));
  }

  @Override
  public Wording wording(String process) {
    return dialogWording(process);
  }

  @Override
  public void progress(double done, String phase) {
    send("progress", phase, Map.of("percent", Math.round(100 * done)));
  }

  @Override
  public void remark(Remark kind, String text) {
    send(kind.label(), text, Map.of());
  }

  @Override
  public void headlines(Headlines headlines) {
    for (Headlines.Line line : headlines.lines()) {
      send(
          line.role().name().toLowerCase(Locale.ROOT),
          line.text(),
          Map.of("verdict", headlines.verdict()));
    }
  }

  @Override
  public void print(String text) {
    send("text", text, Map.of());
  }

  private void send(String type, String text, Map<String, ?> more) {
    out.println(
        Json.line(
            json -> {
              Json.field(json, "type", type);
              Json.field(json, "text", text);
              for (Map.Entry<String, ?> member : more.entrySet()) {
                Json.field(json, member.getKey(), member.getValue());
              }
            }));
  }
}
