package org.surveynet.internal.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** JSON objects as text. */
final class Json {
  /** Writes the members of an object. */
  interface Members {
    void to(JsonGenerator json) throws IOException;
  }

  private Json() {}

  static String line(Members members) {
    return object(members, false);
  }

  static String indented(Members members) {
    return object(members, true);
  }

  private static String object(Members members, boolean indented) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      if (indented) {
        json.useDefaultPrettyPrinter();
      }
      json.writeStartObject();
      members.to(json);
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** A list becomes an array of texts; null is left out. */
  static void field(JsonGenerator json, String name, @Nullable Object value) throws IOException {
    if (value instanceof List<?> list) {
      json.writeFieldName(name);
      json.writeArray(list.stream().map(String::valueOf).toArray(String[]::new), 0, list.size());
    } else if (value != null) {
      json.writeObjectField(name, value);
    }
  }
}
