package org.surveynet.internal.foreign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.surveynet.internal.network.Kind;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.records.ObservationRecord;
import org.surveynet.internal.records.RecordedSd;
import org.surveynet.internal.records.RecordedValue;
import org.surveynet.internal.records.RecordedVector;
import org.surveynet.internal.records.SourceLine;
import org.surveynet.internal.records.SurveyRecords;
import org.surveynet.internal.text.AngleUnit;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Decimals;

/** The groups of observations in gama-local's input, each with its optional covariance matrix. */
final class GamaClusters {
  private static final Map<String, Kind> KINDS =
      Map.of(
          "direction",
          Kinds.DIRECTION,
          "angle",
          Kinds.ANGLE,
          "azimuth",
          Kinds.AZIMUTH,
          "z-angle",
          Kinds.ZENITH,
          "distance",
          Kinds.DISTANCE,
          "s-distance",
          Kinds.SLOPE,
          "dh",
          Kinds.DH);

  /**
   * One observed value, as the covariance matrix counts them.
   *
   * @param axis our axis for a vector's component, else -1
   * @param sign -1 where our value runs the other way
   * @param unit that of its standard deviation
   */
  private record Value(ObservationRecord row, int axis, int sign, RecordedSd.Unit unit) {}

  private final SurveyRecords records;
  private final GamaAxes axes;
  private final boolean anticlockwise;
  private final double sigmaApriori;
  private int sets;
  private int labels;
  private int gonMinusDegrees;

  GamaClusters(SurveyRecords records, GamaAxes axes, boolean anticlockwise, double sigmaApriori) {
    this.records = records;
    this.axes = axes;
    this.anticlockwise = anticlockwise;
    this.sigmaApriori = sigmaApriori;
  }

  boolean mostlyGon() {
    return gonMinusDegrees > 0;
  }

  /** The section holds the default standard deviations. */
  void read(XmlElement cluster, XmlElement section) {
    sets++;
    List<Value> values = new ArrayList<>();
    for (XmlElement element : cluster.children()) {
      if (element.name().equals("point") && cluster.name().equals("coordinates")) {
        coordinates(element, values);
      } else if (element.name().equals("vec")) {
        vector(element, values);
      } else if (!element.name().equals("cov-mat")) {
        values.add(scalar(element, cluster, section));
      }
    }
    cluster.all("cov-mat").forEach(matrix -> covariances(matrix, values));
  }

  private Value scalar(XmlElement element, XmlElement cluster, XmlElement section) {
    Kind kind = KINDS.get(element.name());
    if (kind == null) {
      throw element.line().error("gama.unknown_observation", element.name());
    }
    boolean angle = kind.equals(Kinds.ANGLE);
    ObservationRecord row =
        records.observeListed(
            kind,
            element.needed("from", cluster.get("from", "")),
            angle ? element.needed("fs", element.get("rs", "")) : element.needed("to", ""),
            element.line());
    row.backsight = angle ? element.needed("bs", element.get("to", "")) : "";
    row.setup = kind.equals(Kinds.DIRECTION) ? sets : 0;
    row.remark = element.get("extern", "");
    if (kind.equals(Kinds.SLOPE) || kind.equals(Kinds.ZENITH)) {
      row.instrumentHeight = element.number("from_dh", cluster.get("from_dh", ""));
      row.targetHeight = element.number("to_dh", "");
    }
    return kind.angular() ? angular(row, element, section) : linear(row, element, section);
  }

  private Value linear(ObservationRecord row, XmlElement element, XmlElement section) {
    double length = element.line().decimal(element.needed("val", ""));
    row.value = RecordedValue.length(length);
    row.kilometres = element.number("dist", "") > 0 ? element.number("dist", "") : Double.NaN;
    return withSd(
        new Value(row, -1, 1, RecordedSd.Unit.MILLIMETRE),
        element.has("stdev")
            ? element.number("stdev", "")
            : row.kind.equals(Kinds.DH)
                ? sigmaApriori * Math.sqrt(row.kilometres)
                : usualForLength(section, length));
  }

  /** In gon, or in degrees where hyphens part them from minutes and seconds. */
  private Value angular(ObservationRecord row, XmlElement element, XmlElement section) {
    String text = element.needed("val", "");
    boolean degrees = text.indexOf('-', 1) > 0 && !text.matches(".*[eE].*");
    gonMinusDegrees += degrees ? -1 : 1;
    boolean zenith = row.kind.equals(Kinds.ZENITH);
    int sign = anticlockwise && !zenith ? -1 : 1;
    RecordedValue angle =
        element
            .line()
            .angle(
                degrees || AngleUnit.isBare(text)
                    ? text
                    : Decimals.plain(element.line().decimal(text)),
                AngleUnit.GON);
    row.value = sign > 0 ? angle : angle.negated();
    return withSd(
        new Value(row, -1, sign, degrees ? RecordedSd.Unit.ARCSECOND : RecordedSd.Unit.CC),
        element.number(
            "stdev", section.get((zenith ? "zenith-angle" : element.name()) + "-stdev", "")));
  }

  /** a + b Dᶜ with D in kilometres. */
  private double usualForLength(XmlElement section, double length) {
    double[] abc =
        Arrays.stream(section.get("distance-stdev", "").split("\\s+", -1))
            .filter(t -> !t.isEmpty())
            .mapToDouble(section.line()::decimal)
            .toArray();
    return abc.length == 0
        ? Double.NaN
        : abc[0]
            + (abc.length > 1 ? abc[1] * Math.pow(length / 1000, abc.length > 2 ? abc[2] : 1) : 0);
  }

  private static Value withSd(Value value, double sd) {
    if (sd > 0 && Double.isFinite(sd)) {
      value.row().sd = RecordedSd.of(sd, value.unit());
    }
    return value;
  }

  private void coordinates(XmlElement point, List<Value> values) {
    for (int axis = 0; axis < 3; axis++) {
      double value = point.number(GamaAxes.letter(axis), "");
      if (!Double.isNaN(value)) {
        ObservationRecord row =
            records.observeListed(
                Kinds.COORDINATE.get(axes.ours(axis)), point.needed("id", ""), "", point.line());
        row.value = RecordedValue.length(axes.sign(axis) * value);
        values.add(new Value(row, -1, axes.sign(axis), RecordedSd.Unit.MILLIMETRE));
      }
    }
  }

  private void vector(XmlElement element, List<Value> values) {
    ObservationRecord row =
        records.observeListed(
            Kinds.VECTOR.get(0),
            element.needed("from", ""),
            element.needed("to", ""),
            element.line());
    row.instrumentHeight = element.number("from_dh", "");
    row.targetHeight = element.number("to_dh", "");
    row.remark = element.get("extern", "");
    double[] components = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      components[axes.ours(axis)] =
          axes.sign(axis) * element.line().decimal(element.needed("d" + GamaAxes.letter(axis), ""));
      values.add(new Value(row, axes.ours(axis), axes.sign(axis), RecordedSd.Unit.MILLIMETRE));
    }
    row.vector = new RecordedVector(components[0], components[1], components[2]);
  }

  /** The upper band, row by row. */
  private void covariances(XmlElement matrix, List<Value> values) {
    int size = values.size();
    long band = (long) Math.min(size - 1, matrix.number("band", ""));
    double[] numbers =
        Arrays.stream(matrix.text().toString().strip().split("\\s+", -1))
            .mapToDouble(matrix.line()::decimal)
            .toArray();
    if (matrix.number("dim", "") != size
        || band < 0
        || numbers.length != size * (band + 1) - band * (band + 1) / 2) {
      throw matrix.line().error("gama.matrix_size", size);
    }
    int[] start = new int[size + 1];
    for (int i = 0; i < size; i++) {
      start[i + 1] = start[i] + (int) Math.min(band + 1, size - i);
      if (!(numbers[start[i]] > 0)) {
        throw matrix.line().error("gama.bad_variance", Argument.number(i + 1));
      }
    }
    for (int i = 0; i < size; i++) {
      for (int j = i; j < i + start[i + 1] - start[i]; j++) {
        store(
            values.get(i),
            values.get(j),
            numbers[start[i] + j - i],
            Math.sqrt(numbers[start[i]] * numbers[start[j]]),
            matrix.line());
      }
    }
  }

  private void store(Value a, Value b, double covariance, double product, SourceLine line) {
    double signed = a.sign() * b.sign() * covariance;
    boolean sameRow = a.row().equals(b.row());
    RecordedVector vector = a.row().vector;
    if (sameRow && vector != null) {
      vector.setCovariance(a.axis(), b.axis(), signed);
    } else if (sameRow) {
      withSd(a, Math.sqrt(covariance));
    } else if (covariance != 0) {
      records.correlate(label(a), label(b), signed / product, line);
    }
  }

  private String label(Value value) {
    if (value.row().label.isEmpty()) {
      value.row().label = "o" + ++labels;
    }
    return value.row().label + (value.axis() < 0 ? "" : "." + GamaAxes.letter(value.axis()));
  }
}
