package org.surveynet.internal.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.surveynet.internal.declare.Output;
import org.surveynet.internal.declare.Param;
import org.surveynet.internal.network.Kind;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Wording;

/**
 * The declarations as JSON, from which the QGIS plugin builds its dialogs, and the kinds of
 * observation with one value, which its forms offer.
 */
final class Dialogs {
  /** A short form of adjust, for the files that a surveyor brings back from the field. */
  static final String FIELD_FILES = "adjust_files";

  private static final List<String> COMMON =
      List.of(
          "control",
          "crs",
          "sd_direction",
          "sd_distance",
          "centring",
          "sd_levelling",
          "standard",
          "reject");

  private Dialogs() {}

  private static List<Param<?>> ofFieldFiles(Command adjust) {
    List<Param<?>> params =
        new ArrayList<>(
            List.of(
                Param.text("files").with(Param.WIDGET, "files-in").required(),
                Param.text("control_file").with(Param.WIDGET, "layer-file")));
    COMMON.forEach(
        key ->
            adjust.parameters().stream()
                .filter(p -> p.key().equals(key))
                .map(Param::common)
                .forEach(params::add));
    adjust.parameters().stream()
        .filter(
            p ->
                !COMMON.contains(p.key())
                    && !p.isLayer()
                    && !p.metadata().containsKey(Param.FIELD_OF)
                    && !p.key().matches("snap|measure|fields"))
        .map(Param::advanced)
        .forEach(params::add);
    return params;
  }

  static String describe() {
    return Json.indented(
        json -> {
          Json.field(json, "exchange", Request.VERSION);
          Json.field(
              json,
              "kinds",
              Kinds.MEASURED.stream().filter(kind -> !kind.isVector()).map(Kind::name).toList());
          json.writeArrayFieldStart("processes");
          for (Command command : Command.all()) {
            process(json, command, command.word(), command.parameters());
            if (command.word().equals("adjust")) {
              process(json, command, FIELD_FILES, ofFieldFiles(command));
            }
          }
          json.writeEndArray();
        });
  }

  private static void process(
      JsonGenerator json, Command command, String name, List<Param<?>> params) throws IOException {
    Wording wording = Records.dialogWording(command.word());
    json.writeStartObject();
    Json.field(json, "name", name);
    Json.field(json, "command", command.word());
    Json.field(json, "title", wording.say(Message.of("process." + name)));
    Json.field(json, "description", wording.say(Message.of("process." + name + ".help")));
    Json.field(json, "report", command.hasReport());
    json.writeArrayFieldStart("parameters");
    for (Param<?> param : params) {
      parameter(json, param, command.word(), wording);
    }
    if (command.hasReport()) {
      parameter(json, Options.LANGUAGE, command.word(), wording);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("results");
    for (Output output : command.declaration().outputs()) {
      json.writeStartObject();
      Json.field(json, "key", output.key());
      Json.field(json, "title", wording.say(output.title()));
      Json.field(json, "widget", output.widget());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void parameter(JsonGenerator json, Param<?> param, String process, Wording wording)
      throws IOException {
    json.writeStartObject();
    Json.field(json, "key", param.key());
    Json.field(
        json,
        "type",
        param.isLayer() ? "layer" : param.type().getSimpleName().toLowerCase(Locale.ROOT));
    Json.field(json, "title", wording.say(param.title(process)));
    Json.field(json, "help", wording.say(param.help(process)));
    Json.field(json, "required", param.isRequired());
    Json.field(json, "advanced", param.isAdvanced());
    Json.field(json, "default", param.fallback());
    Json.field(json, "min", param.range().map(Param.Range::min).orElse(null));
    Json.field(json, "max", param.range().map(Param.Range::max).orElse(null));
    Json.field(json, "options", param.choices().isEmpty() ? null : param.choices());
    Json.field(json, "suggestions", param.metadata().get(Param.SUGGESTIONS));
    Json.field(json, "widget", param.metadata().get(Param.WIDGET));
    Json.field(json, "field_of", param.metadata().get(Param.FIELD_OF));
    json.writeEndObject();
  }
}
