package org.surveynet.internal.export;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.text.Progress;

/** Coordinates as GeoJSON. Any system but WGS 84 is named in the older crs member. */
public final class GeoJsonExport {
  private GeoJsonExport() {}

  public static void write(Coordinates points, Writer out, Progress progress) throws IOException {
    JsonGenerator json = new JsonFactory().createGenerator(out);
    json.writeStartObject();
    json.writeStringField("type", "FeatureCollection");
    if (points.crs().epsg() == 0) {
      progress.warn(
          "GeoJSON cannot name the system of these coordinates; other programs will take them for"
              + " longitude and latitude.");
    } else if (points.crs().epsg() != 4326) {
      json.writeFieldName("crs");
      json.writeRawValue(
          "{\"type\":\"name\",\"properties\":{\"name\":\"urn:ogc:def:crs:EPSG::"
              + points.crs().epsg()
              + "\"}}");
    }
    json.writeArrayFieldStart("features");
    for (int row = 0; row < points.size(); row++) {
      feature(points, row, json);
    }
    json.writeEndArray();
    json.writeEndObject();
    json.flush();
  }

  private static void feature(Coordinates points, int row, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("type", "Feature");
    json.writeFieldName("geometry");
    json.writeRawValue(
        "{\"type\":\"Point\",\"coordinates\":["
            + points.ordinate(row, Point.EAST)
            + ","
            + points.ordinate(row, Point.NORTH)
            + "]}");
    json.writeObjectFieldStart("properties");
    json.writeStringField("id", points.id(row));
    json.writeStringField("role", points.role(row));
    number(json, "height", points.ordinate(row, Point.HEIGHT));
    for (String field : Coordinates.PRECISIONS) {
      number(json, field, points.precision(row, field));
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  private static void number(JsonGenerator json, String field, String digits) throws IOException {
    json.writeFieldName(field);
    json.writeRawValue(digits.isEmpty() ? "null" : digits);
  }
}
