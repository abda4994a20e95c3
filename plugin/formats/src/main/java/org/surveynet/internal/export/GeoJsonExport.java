package org.surveynet.internal.export;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.surveynet.internal.crs.Crs;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;

/** Coordinates as GeoJSON. Any system but WGS 84 is named in the older crs member. */
final class GeoJsonExport implements ExportFormat {
  @Override
  public String name() {
    return "geojson";
  }

  @Override
  public List<String> endings() {
    return List.of("geojson", "json");
  }

  @Override
  public Written write(ExportRequest request, Path file) throws IOException {
    Coordinates points =
        Coordinates.placed(
            request, request.points().crs().isLocal() ? Optional.empty() : Optional.of(Crs.WGS84));
    try (Writer out = Files.newBufferedWriter(file)) {
      collection(points, out, request.progress());
    }
    return points.written();
  }

  private static void collection(Coordinates points, Writer out, Progress progress)
      throws IOException {
    JsonGenerator json = new JsonFactory().createGenerator(out);
    json.writeStartObject();
    json.writeStringField("type", "FeatureCollection");
    if (points.crs().epsg() == 0) {
      progress.warn(Message.of("export.geojson_unnamed_crs"));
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
