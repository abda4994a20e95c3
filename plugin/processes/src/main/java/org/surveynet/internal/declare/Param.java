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
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.features.LayerFeatures;
import org.surveynet.internal.text.Catalogue;
import org.surveynet.internal.text.Decimals;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Refusal;

/**
 * One parameter of a process. GeoTools sees it under its key, the command line as {@code --key}
 * with hyphens, and QGIS in capitals.
 */
public record Param<T>(
    String key, Class<T> type, @Nullable T fallback, Map<String, Object> metadata) {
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

  public static Param<SimpleFeatureCollection> layer(String key, String widget) {
    return new Param<>(key, SimpleFeatureCollection.class, null, Map.of(WIDGET, widget));
  }

  public static Param<String> text(String key) {
    return new Param<>(key, String.class, null, Map.of());
  }

  public static Param<String> field(String key, Param<SimpleFeatureCollection> layer) {
    return text(key).with(FIELD_OF, layer.key).advanced();
  }

  public static Param<String> choice(String key, String... options) {
    return text(key).with(Parameter.OPTIONS, List.of(options));
  }

  public static Param<Double> number(String key, double min, double max) {
    return new Param<>(key, Double.class, null, Map.of(Parameter.MIN, min, Parameter.MAX, max));
  }

  public static Param<Integer> count(String key, int min, int max) {
    return new Param<>(key, Integer.class, null, Map.of(Parameter.MIN, min, Parameter.MAX, max));
  }

  public static Param<Boolean> flag(String key) {
    return new Param<>(key, Boolean.class, false, Map.of());
  }

  public Param<T> or(T value) {
    return new Param<>(key, type, value, metadata);
  }

  public Param<T> with(String name, Object value) {
    Map<String, Object> more = new HashMap<>(metadata);
    more.put(name, value);
    return new Param<>(key, type, fallback, Map.copyOf(more));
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

  /** Its label in a process. */
  public Message title(String process) {
    return Message.of(
        Catalogue.ENGLISH.has("option." + process + "." + key)
            ? "option." + process + "." + key
            : "option." + key);
  }

  public Message help(String process) {
    Object layer = metadata.get(FIELD_OF);
    return layer == null
        ? Message.of(title(process).key() + ".help")
        : Message.of("option.field.help", layer);
  }

  Parameter<T> toParameter(String process) {
    return new Parameter<>(
        key,
        type,
        new SimpleInternationalString(Run.WORDING.say(title(process))),
        new SimpleInternationalString(Run.WORDING.say(help(process))),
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
    String text =
        value instanceof Double number ? Decimals.plain(number) : value.toString().strip();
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
              + Decimals.plain(min.doubleValue())
              + " to "
              + Decimals.plain(max.doubleValue()));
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
      throw new Refusal(
          Problem.BAD_OPTION, flag() + " must be " + expected + ", not '" + value + "'.");
    }
  }
}
