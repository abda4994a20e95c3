package org.surveynet.internal.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Refusal;

/**
 * What is asked of the program: the words of a command line, or a job from the QGIS plugin.
 *
 * <p>A job comes on standard input as JSON in UTF-8, which Windows cannot spoil: <code>
 * {"exchange": 2, "arguments": ["adjust", ...], "layers": {"points": {"name": "My points", "ids":
 * [17, ...]}}}</code>. In version 1 it is an array of the version and the arguments.
 *
 * @param layers by the key of the parameter whose file is a copy of that layer
 * @param fromDialog whether the answer is wanted as {@link Records}
 */
record Request(List<String> arguments, Map<String, UserLayer> layers, boolean fromDialog) {
  /**
   * The version of the declarations, jobs and records that the plugin and this program exchange.
   */
  static final int VERSION = 2;

  /** The name of a layer in the user's project, and the id of each feature that was copied. */
  record UserLayer(String name, List<Long> ids) {}

  static Request of(List<String> arguments) {
    return new Request(arguments, Map.of(), false);
  }

  static Request read(InputStream in) {
    try (JsonParser json = new JsonFactory().createParser(in)) {
      json.nextToken();
      if (json.isExpectedStartArrayToken()) {
        require("1".equals(nextText(json)));
        return of(texts(json));
      }
      return readObject(json);
    } catch (IOException e) {
      throw mismatch();
    }
  }

  private static Request readObject(JsonParser json) throws IOException {
    int version = 0;
    List<String> arguments = List.of();
    Map<String, UserLayer> layers = new HashMap<>();
    require(json.isExpectedStartObjectToken());
    for (String member = json.nextFieldName(); member != null; member = json.nextFieldName()) {
      switch (member) {
        case "exchange" -> version = json.nextIntValue(0);
        case "arguments" -> {
          require(json.nextToken() == JsonToken.START_ARRAY);
          arguments = texts(json);
        }
        case "layers" -> {
          require(json.nextToken() == JsonToken.START_OBJECT);
          for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
            layers.put(key, readLayer(json));
          }
        }
        default -> throw mismatch();
      }
    }
    require(version == VERSION);
    return new Request(arguments, layers, true);
  }

  private static UserLayer readLayer(JsonParser json) throws IOException {
    String name = "";
    List<Long> ids = new ArrayList<>();
    require(json.nextToken() == JsonToken.START_OBJECT);
    for (String member = json.nextFieldName(); member != null; member = json.nextFieldName()) {
      if (member.equals("name")) {
        name = nextText(json);
      } else {
        require(member.equals("ids") && json.nextToken() == JsonToken.START_ARRAY);
        while (json.nextToken() != JsonToken.END_ARRAY) {
          ids.add(json.getLongValue());
        }
      }
    }
    return new UserLayer(name, ids);
  }

  /** The rest of an array. */
  private static List<String> texts(JsonParser json) throws IOException {
    List<String> texts = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      require(json.currentToken().isScalarValue());
      texts.add(json.getText());
    }
    return texts;
  }

  private static String nextText(JsonParser json) throws IOException {
    require(json.nextToken().isScalarValue());
    return json.getText();
  }

  private static void require(boolean wellFormed) {
    if (!wellFormed) {
      throw mismatch();
    }
  }

  private static Refusal mismatch() {
    return Refusal.of(Problem.BAD_OPTION, "exchange.other_version", VERSION);
  }

  /** The layer as its user knows it, where the job says so. */
  Layer asKnown(String key, Layer copy) {
    UserLayer known = layers.get(key);
    if (known == null) {
      return copy;
    }
    if (known.ids().size() != copy.size()) {
      throw Refusal.of(
          Problem.BAD_FILE, "exchange.rows_lost", known.name(), known.ids().size(), copy.size());
    }
    return copy.namedAs(known.name(), known.ids().stream().mapToLong(id -> id).toArray());
  }
}
