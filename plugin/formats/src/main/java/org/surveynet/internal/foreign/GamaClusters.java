package org.surveynet.internal.foreign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.text.AngleUnit;
import org.surveynet.internal.text.Decimals;
import org.surveynet.internal.text.Words;

/** The groups of observations in gama-local's input, each with its optional covariance matrix. */
final class GamaClusters {
  private static final Map<String, String> KINDS =
      Map.of(
          "direction",
          "direction",
          "angle",
          "angle",
          "azimuth",
          "azimuth",
          "z-angle",
          "zenith",
          "distance",
          "distance",
          "s-distance",
          "slope",
          "dh",
          "dh");

  /**
   * One observed value, as the covariance matrix counts them.
   *
   * @param axis our axis for a vector's component, else -1
   * @param sign -1 where our value runs the other way
   * @param unit that of its standard deviation
   */
  private record Value(Tables.Row row, int axis, int sign, String unit) {}

  private final Tables tables;
  private final GamaAxes axes;
  private final boolean anticlockwise;
  private final double sigmaApriori;
  private int sets;
  private int labels;
  private int gonMinusDegrees;

  GamaClusters(Tables tables, GamaAxes axes, boolean anticlockwise, double sigmaApriori) {
    this.tables = tables;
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

  private String needed(XmlElement element, String attribute, String fallback) {
    String value = element.get(attribute, fallback);
    if (value.isEmpty()) {
      throw tables.error(
          element.line(), "<" + element.name() + "> needs the attribute " + attribute + ".");
    }
    return value;
  }

  private double number(XmlElement element, String attribute, String fallback) {
    return element.get(attribute, fallback).isEmpty()
        ? Double.NaN
        : tables.number(element.get(attribute, fallback), element.line());
  }

  private Value scalar(XmlElement element, XmlElement cluster, XmlElement section) {
    String kind = KINDS.get(element.name());
    if (kind == null) {
      throw tables.error(
          element.line(), "<" + element.name() + "> is not an observation that gama-local knows.");
    }
    Tables.Row row =
        tables.row(
            kind,
            needed(element, "from", cluster.get("from", "")),
            kind.equals("angle")
                ? needed(element, "fs", element.get("rs", ""))
                : needed(element, "to", ""),
            element.line());
    row.put("backsight", kind.equals("angle") ? needed(element, "bs", element.get("to", "")) : null)
        .put("setup", kind.equals("direction") ? String.valueOf(sets) : null)
        .put("remark", element.get("extern", ""));
    if (kind.equals("slope") || kind.equals("zenith")) {
      row.put("hi", number(element, "from_dh", cluster.get("from_dh", "")))
          .put("ht", number(element, "to_dh", ""));
    }
    String text = needed(element, "val", "");
    if (kind.equals("dh") || kind.equals("distance") || kind.equals("slope")) {
      double length = tables.number(text, element.line());
      row.put("value", Decimals.plain(length))
          .put(
              "length_km",
              number(element, "dist", "") > 0 ? number(element, "dist", "") : Double.NaN);
      return withSd(
          new Value(row, -1, 1, ""),
          element.has("stdev")
              ? number(element, "stdev", "")
              : kind.equals("dh")
                  ? sigmaApriori * Math.sqrt(row.number("length_km"))
                  : usualForLength(section, length));
    }
    boolean degrees = text.indexOf('-', 1) > 0 && !text.matches(".*[eE].*");
    gonMinusDegrees += degrees ? -1 : 1;
    int sign = anticlockwise && !kind.equals("zenith") ? -1 : 1;
    String angle =
        tables.angle(
            degrees || AngleUnit.isBare(text)
                ? text
                : Decimals.plain(tables.number(text, element.line())),
            AngleUnit.GON,
            element.line());
    row.put(
        "value",
        sign > 0
            ? angle
            : angle.startsWith("-") ? angle.substring(1) : "-" + angle.replace("+", ""));
    return withSd(
        new Value(row, -1, sign, degrees ? "" : "cc"),
        number(
            element,
            "stdev",
            section.get((kind.equals("zenith") ? "zenith-angle" : kind) + "-stdev", "")));
  }

  /** a + b Dᶜ with D in kilometres. */
  private double usualForLength(XmlElement section, double length) {
    double[] abc =
        Arrays.stream(section.get("distance-stdev", "").split("\\s+", -1))
            .filter(t -> !t.isEmpty())
            .mapToDouble(t -> tables.number(t, section.line()))
            .toArray();
    return abc.length == 0
        ? Double.NaN
        : abc[0]
            + (abc.length > 1 ? abc[1] * Math.pow(length / 1000, abc.length > 2 ? abc[2] : 1) : 0);
  }

  private static Value withSd(Value value, double sd) {
    value.row().put("sd", sd > 0 && Double.isFinite(sd) ? Decimals.plain(sd) + value.unit() : null);
    return value;
  }

  private void coordinates(XmlElement point, List<Value> values) {
    for (int axis = 0; axis < 3; axis++) {
      double value = number(point, "xyz".substring(axis, axis + 1), "");
      if (!Double.isNaN(value)) {
        values.add(
            new Value(
                tables
                    .row(
                        Kinds.COORDINATE.get(axes.ours(axis)).name(),
                        needed(point, "id", ""),
                        "",
                        point.line())
                    .put("value", Decimals.plain(axes.sign(axis) * value)),
                -1,
                axes.sign(axis),
                ""));
      }
    }
  }

  private void vector(XmlElement element, List<Value> values) {
    Tables.Row row =
        tables
            .row("vector", needed(element, "from", ""), needed(element, "to", ""), element.line())
            .put("hi", number(element, "from_dh", ""))
            .put("ht", number(element, "to_dh", ""))
            .put("remark", element.get("extern", ""));
    for (int axis = 0; axis < 3; axis++) {
      row.put(
          "d" + "xyz".charAt(axes.ours(axis)),
          axes.sign(axis)
              * tables.number(needed(element, "d" + "xyz".charAt(axis), ""), element.line()));
      values.add(new Value(row, axes.ours(axis), axes.sign(axis), ""));
    }
  }

  /** The upper band, row by row. */
  private void covariances(XmlElement matrix, List<Value> values) {
    int size = values.size();
    long band = (long) Math.min(size - 1, number(matrix, "band", ""));
    double[] numbers =
        Arrays.stream(matrix.text().toString().strip().split("\\s+", -1))
            .mapToDouble(t -> tables.number(t, matrix.line()))
            .toArray();
    if (number(matrix, "dim", "") != size
        || band < 0
        || numbers.length != size * (band + 1) - band * (band + 1) / 2) {
      throw tables.error(
          matrix.line(),
          "the covariance matrix does not match its dim and band, or the "
              + Words.count(size, "value")
              + " before it.");
    }
    int[] start = new int[size + 1];
    for (int i = 0; i < size; i++) {
      start[i + 1] = start[i] + (int) Math.min(band + 1, size - i);
      if (!(numbers[start[i]] > 0)) {
        throw tables.error(
            matrix.line(), "variance " + (i + 1) + " of the covariance matrix is not above zero.");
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

  private void store(Value a, Value b, double covariance, double product, int line) {
    double signed = a.sign() * b.sign() * covariance;
    boolean sameRow = a.row().cells() == b.row().cells();
    if (sameRow && a.axis() >= 0) {
      a.row()
          .put(
              "c"
                  + "xyz".charAt(Math.min(a.axis(), b.axis()))
                  + "xyz".charAt(Math.max(a.axis(), b.axis())),
              signed);
    } else if (sameRow) {
      withSd(a, Math.sqrt(covariance));
    } else if (covariance != 0) {
      tables.correlate(label(a), label(b), signed / product, line);
    }
  }

  private String label(Value value) {
    return value.row().cells().computeIfAbsent("label", k -> "o" + ++labels)
        + (value.axis() < 0 ? "" : "." + "xyz".charAt(value.axis()));
  }
}
