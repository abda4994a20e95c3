package org.surveynet.internal.declare;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.geotools.api.data.Parameter;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.util.SimpleInternationalString;
import org.jspecify.annotations.Nullable;
import org.surveynet.SurveyException;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.features.LayerFeatures;
import org.surveynet.internal.text.Words;

/**
 * One parameter of a process. GeoTools sees it under its key, the command line as {@code --key}
 * with hyphens, and QGIS in capitals.
 */
public record Param<T>(
    String key,
    Class<T> type,
    String title,
    String help,
    @Nullable T fallback,
    Map<String, Object> metadata) {
  /**
   * Metadata: what a dialog should offer. One of point, line, polygon, table, crs, file-in,
   * file-out.
   */
  public static final String WIDGET = "surveynet.widget";

  /** Metadata: the key of the layer whose field this parameter names. */
  public static final String FIELD_OF = "surveynet.fieldOf";

  /** Metadata: it says how to read the data, so a result passes it on when it is used as input. */
  public static final String DESCRIBES_DATA = "surveynet.describesData";

  /** Metadata: values to suggest; unlike options, others are allowed. */
  public static final String SUGGESTIONS = "surveynet.suggestions";

  private static final String REQUIRED = "surveynet.required";

  public static Param<SimpleFeatureCollection> layer(
      String key, String widget, String title, String help) {
    return new Param<>(
        key, SimpleFeatureCollection.class, title, help, null, Map.of(WIDGET, widget));
  }

  public static Param<String> text(String key, String title, String help) {
    return new Param<>(key, String.class, title, help, null, Map.of());
  }

  public static Param<String> field(
      String key, Param<SimpleFeatureCollection> layer, String title) {
    return text(
            key, title, "The field of " + layer.key + " to use, if its name is not a usual one.")
        .with(FIELD_OF, layer.key)
        .advanced();
  }

  public static Param<String> choice(String key, String title, String help, String... options) {
    return text(key, title, help).with(Parameter.OPTIONS, List.of(options));
  }

  public static Param<Double> number(
      String key, String title, String help, double min, double max) {
    return new Param<>(
        key, Double.class, title, help, null, Map.of(Parameter.MIN, min, Parameter.MAX, max));
  }

  public static Param<Integer> count(String key, String title, String help, int min, int max) {
    return new Param<>(
        key, Integer.class, title, help, null, Map.of(Parameter.MIN, min, Parameter.MAX, max));
  }

  public static Param<Boolean> flag(String key, String title, String help) {
    return new Param<>(key, Boolean.class, title, help, false, Map.of());
  }

  public Param<T> or(T value) {
    return new Param<>(key, type, title, help, value, metadata);
  }

  public Param<T> with(String name, Object value) {
    Map<String, Object> more = new HashMap<>(metadata);
    more.put(name, value);
    return new Param<>(key, type, title, help, fallback, Map.copyOf(more));
  }

  public Param<T> advanced() {
    return with(Parameter.LEVEL, "advanced");
  }

  public Param<T> required() {
    return with(REQUIRED, true);
  }

  public Param<T> describesData() {
    return with(DESCRIBES_DATA, true);
  }

  boolean isRequired() {
    return metadata.containsKey(REQUIRED);
  }

  /** Its name on the command line, which messages use. */
  public String flag() {
    return "--" + key.replace('_', '-');
  }

  Parameter<T> toParameter() {
    return new Parameter<>(
        key,
        type,
        new SimpleInternationalString(title),
        new SimpleInternationalString(help),
        isRequired(),
        isRequired() ? 1 : 0,
        1,
        fallback,
        metadata);
  }

  /** Takes the value as its own type or as text, and checks it. */
  Object accept(Object value) {
    if (type == SimpleFeatureCollection.class) {
      require(value instanceof SimpleFeatureCollection, value, "a simple feature collection");
      return LayerFeatures.toLayer(key, (SimpleFeatureCollection) value);
    }
    String text = value instanceof Double number ? Words.plain(number) : value.toString().strip();
    if (type == Boolean.class) {
      require(text.matches("(?i)true|false"), value, "true or false");
      return Boolean.valueOf(text);
    }
    if (metadata.get(Parameter.MIN) instanceof Number min
        && metadata.get(Parameter.MAX) instanceof Number max) {
      double number =
          text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
              ? Double.parseDouble(text)
              : Double.NaN;
      require(
          number >= min.doubleValue()
              && number <= max.doubleValue()
              && (type == Double.class || number == Math.rint(number)),
          value,
          (type == Double.class ? "a number" : "a whole number")
              + " from "
              + Words.plain(min.doubleValue())
              + " to "
              + Words.plain(max.doubleValue()));
      return type == Double.class ? (Object) number : (Object) (int) number;
    }
    if (metadata.get(Parameter.OPTIONS) instanceof List<?> options) {
      require(
          options.contains(text.toLowerCase(Locale.ROOT)),
          value,
          "one of " + options.stream().map(String::valueOf).collect(Collectors.joining(", ")));
      return text.toLowerCase(Locale.ROOT);
    }
    return text;
  }

  /** Refuses a value unless it is acceptable. */
  public void require(boolean acceptable, Object value, String expected) {
    if (!acceptable) {
      throw new SurveyException(
          Problem.BAD_OPTION, flag() + " must be " + expected + ", not '" + value + "'.");
    }
  }
}
