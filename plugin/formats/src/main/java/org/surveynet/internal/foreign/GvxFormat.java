package org.surveynet.internal.foreign;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.surveynet.internal.file.FileHead;
import org.surveynet.internal.file.Source;
import org.surveynet.internal.records.ObservationRecord;
import org.surveynet.internal.records.RecordFormat;
import org.surveynet.internal.records.RecordedVector;
import org.surveynet.internal.records.SourceLine;
import org.surveynet.internal.records.SurveyRecords;
import org.surveynet.internal.text.Argument;

/** The GNSS Vector Exchange format of the US National Geodetic Survey, whose lengths are metres. */
public final class GvxFormat implements RecordFormat {
  private static final List<String> AXES = List.of("X", "Y", "Z");

  @Override
  public List<String> endings() {
    return List.of("gvx", "xml");
  }

  @Override
  public boolean recognises(FileHead head) {
    return head.text().stripLeading().startsWith("<")
        && Pattern.compile("<(\\w+:)?GVX[\\s>]").matcher(head.text()).find();
  }

  @Override
  public void read(Path file, Source source, SurveyRecords records) {
    XmlElement root = XmlElement.parse(file, source);
    Baselines baselines = new Baselines(records, source);
    Map<String, String> names = new HashMap<>();
    Map<String, ObservationRecord> vectors = new HashMap<>();
    root.all("POINT").forEach(point -> point(point, names, baselines));
    for (XmlElement element : root.children()) {
      switch (element.name()) {
        case "GNSS_VECTOR" ->
            records.orLeaveOut(
                () -> vectors.put(element.textOf("ID"), vector(element, names, baselines)));
        case "POINT", "SESSION", "REFERENCE_SYSTEM" -> {}
        case "SOURCE_DATA", "PROJECT_INFORMATION", "EQUIPMENT", "SURVEY_SETUP" ->
            records.passOver(element.name());
        default -> throw element.line().error("gvx.element_unknown", element.name());
      }
    }
    root.all("SESSION")
        .flatMap(session -> session.all("CROSS_CORRELATION_MATRIX"))
        .forEach(matrix -> correlate(matrix, vectors, records));
    baselines.finish(frame(root, records));
  }

  /** A mark that was occupied several times has several ids, and one name. */
  private static void point(XmlElement point, Map<String, String> names, Baselines baselines) {
    String id = point.child("ID").text().toString().strip();
    String name = point.textOf("NAME").isEmpty() ? id : point.textOf("NAME");
    if (names.put(id, name) != null) {
      throw point.line().error("gvx.id_twice", id);
    }
    XmlElement position = point.child("COORDINATES").child("GEODETIC_COORDINATES");
    Baselines.Place place =
        new Baselines.Place(
            position.numberOf("LATITUDE"),
            position.numberOf("LONGITUDE"),
            position.numberOf("ELLIPSOIDAL_HEIGHT"),
            point.line());
    if (point.textOf("POINT_TYPE").equalsIgnoreCase("Keyed-in")) {
      baselines.known(name, place);
    } else {
      baselines.computed(name, place);
    }
  }

  private static ObservationRecord vector(
      XmlElement element, Map<String, String> names, Baselines baselines) {
    XmlElement deltas = element.child("ECEF_DELTAS");
    XmlElement matrix = element.child("CORRELATION_MATRIX");
    RecordedVector vector =
        new RecordedVector(deltas.numberOf("DX"), deltas.numberOf("DY"), deltas.numberOf("DZ"));
    double[] sd = AXES.stream().mapToDouble(axis -> 1000 * matrix.numberOf("SD" + axis)).toArray();
    for (int a = 0; a < 3; a++) {
      for (int b = a; b < 3; b++) {
        double correlation = a == b ? 1 : matrix.numberOf("P" + AXES.get(a) + AXES.get(b));
        vector.setCovariance(a, b, correlation * sd[a] * sd[b]);
      }
    }
    ObservationRecord row =
        baselines.vector(
            end(element, "INITIAL_POINT_ID", names),
            end(element, "TERMINAL_POINT_ID", names),
            vector,
            element.line());
    row.remark = element.textOf("ID");
    return row;
  }

  private static String end(XmlElement vector, String field, Map<String, String> names) {
    String name = names.get(vector.textOf(field));
    if (name == null) {
      throw vector.child(field).line().error("gvx.no_such_id", vector.textOf(field));
    }
    return name;
  }

  /** The correlations between the vectors of a session, in blocks of three rows of three. */
  private static void correlate(
      XmlElement matrix, Map<String, ObservationRecord> vectors, SurveyRecords records) {
    String order = matrix.get("ORDER", "XYZ").toLowerCase(Locale.ROOT);
    if (!order.matches("xyz|xzy|yxz|yzx|zxy|zyx")) {
      throw matrix.line().error("xml.bad_choice", "ORDER", order, "XYZ");
    }
    for (XmlElement block : matrix.all("CCM_BLOCK").toList()) {
      records.orLeaveOut(
          () -> {
            SourceLine line = block.line();
            double[] values =
                Arrays.stream(block.textOf("CORRELATIONS").split(",", -1))
                    .mapToDouble(line::decimal)
                    .toArray();
            if (values.length != 9) {
              throw line.error("gvx.nine_expected");
            }
            String row = label(block, "VECTOR_ID_ROW", vectors);
            String column = label(block, "VECTOR_ID_COL", vectors);
            for (int k = 0; k < 9; k++) {
              records.correlate(
                  row + "." + order.charAt(k / 3),
                  column + "." + order.charAt(k % 3),
                  values[k],
                  line);
            }
          });
    }
  }

  private static String label(
      XmlElement block, String attribute, Map<String, ObservationRecord> vectors) {
    String id = block.needed(attribute, "");
    ObservationRecord row = vectors.get(id);
    if (row == null) {
      throw block.line().error("gvx.no_such_id", id);
    }
    row.label = row.line.file() + ":" + id;
    return row.label;
  }

  /** The name of the system of the points; of the first, if they differ. */
  private static String frame(XmlElement root, SurveyRecords records) {
    List<String> frames =
        root.all("POINT")
            .map(point -> point.child("COORDINATES").textOf("REFERENCE_SYSTEM_ID"))
            .distinct()
            .map(
                id ->
                    root.all("REFERENCE_SYSTEM")
                        .filter(system -> system.textOf("ID").equals(id))
                        .findFirst()
                        .map(system -> system.textOf("NAME"))
                        .orElse(id))
            .distinct()
            .toList();
    if (frames.size() > 1) {
      records.warn("gvx.several_frames", Argument.and(frames));
    }
    return frames.isEmpty() ? "" : frames.get(0);
  }
}
