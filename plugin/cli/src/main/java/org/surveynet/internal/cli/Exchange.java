package org.surveynet.internal.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.geotools.api.data.Parameter;
import org.jspecify.annotations.Nullable;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.declare.Param;
import org.surveynet.internal.text.AngleUnit;
import org.surveynet.internal.text.Refusal;

/** JSON for programs: the summary, the processes' declarations, and jobs sent on standard input. */
final class Exchange {
  /** The version of the declarations and jobs that the QGIS plugin and this program exchange. */
  private static final int VERSION = 1;

  /** Summary keys whose values are names, even if they look like numbers. */
  private static final Pattern NAMES =
      Pattern.compile(
          "weakest_(point|side|height)|.*_point|control_suspect|left_out|(best_)?order|crs|option\\..*");

  private interface Writing {
    void to(JsonGenerator json) throws IOException;
  }

  private Exchange() {}

  private static void write(PrintStream out, Writing members) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text).useDefaultPrettyPrinter()) {
      json.writeStartObject();
      members.to(json);
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    out.println(text);
  }

  static void writeSummary(Map<String, String> summary, PrintStream out) {
    write(
        out,
        json -> {
          for (Map.Entry<String, String> row : summary.entrySet()) {
            if (!row.getKey().startsWith("warning_")) {
              field(
                  json,
                  row.getKey(),
                  AngleUnit.isBare(row.getValue()) && !NAMES.matcher(row.getKey()).matches()
                      ? new BigDecimal(row.getValue())
                      : row.getValue());
            }
          }
          field(
              json,
              "warnings",
              summary.entrySet().stream()
                  .filter(row -> row.getKey().startsWith("warning_"))
                  .map(Map.Entry::getValue)
                  .toList());
        });
  }

  private static void field(JsonGenerator json, String name, @Nullable Object value)
      throws IOException {
    if (value instanceof List<?> list) {
      json.writeFieldName(name);
      json.writeArray(list.stream().map(String::valueOf).toArray(String[]::new), 0, list.size());
    } else if (value != null) {
      json.writeObjectField(name, value);
    }
  }

  static int describe(PrintStream out) {
    write(
        out,
        json -> {
          field(json, "exchange", VERSION);
          json.writeArrayFieldStart("processes");
          for (Command command : Command.all()) {
            json.writeStartObject();
            field(json, "name", command.word());
            field(json, "title", command.title());
            field(json, "description", command.description());
            field(json, "report", command.hasReport());
            parameters(json, "parameters", command.parameters());
            parameters(json, "results", command.results());
            json.writeEndObject();
          }
          json.writeEndArray();
        });
    return Main.DONE;
  }

  private static void parameters(
      JsonGenerator json, String name, Collection<Parameter<?>> parameters) throws IOException {
    json.writeArrayFieldStart(name);
    for (Parameter<?> p : parameters) {
      json.writeStartObject();
      field(json, "key", p.key);
      field(
          json,
          "type",
          Command.isLayer(p) ? "layer" : p.type.getSimpleName().toLowerCase(Locale.ROOT));
      field(json, "title", p.title.toString());
      field(json, "help", p.description.toString());
      field(json, "required", p.required);
      field(json, "advanced", "advanced".equals(p.getLevel()));
      field(json, "default", p.sample);
      for (Map.Entry<String, String> extra :
          new TreeMap<>(
                  Map.of(
                      "min",
                      Parameter.MIN,
                      "max",
                      Parameter.MAX,
                      "options",
                      Parameter.OPTIONS,
                      "suggestions",
                      Param.SUGGESTIONS,
                      "widget",
                      Param.WIDGET,
                      "field_of",
                      Param.FIELD_OF))
              .entrySet()) {
        field(json, extra.getKey(), p.metadata.get(extra.getValue()));
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /**
   * A job is a JSON array in UTF-8: the exchange version, then the arguments. Windows cannot spoil
   * those.
   */
  static List<String> readJob(InputStream in) {
    List<String> words = new ArrayList<>();
    try (JsonParser json = new JsonFactory().createParser(in)) {
      for (JsonToken token = json.nextToken();
          token != null && token != JsonToken.END_ARRAY;
          token = json.nextToken()) {
        if (token.isScalarValue()) {
          words.add(json.getText());
        }
      }
    } catch (IOException e) {
      words.clear();
    }
    if (words.isEmpty() || !words.get(0).equals(String.valueOf(VERSION))) {
      throw new Refusal(
          Problem.BAD_OPTION,
          "The job is not of exchange version "
              + VERSION
              + ". Install the plugin again, so that it matches its program.");
    }
    return words.subList(1, words.size());
  }
}
