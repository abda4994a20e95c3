package org.surveynet.internal.declare;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Catalogue;
import org.surveynet.internal.text.Decimals;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Refusal;

/**
 * One parameter of a process. GeoTools sees it under its key, the command line as {@code --key}
 * with hyphens, and QGIS in capitals, under its title.
 */
public record Param<T>(
    String key, Class<T> type, @Nullable T fallback, Map<String, Object> metadata) {
  /**
   * Metadata: what a dialog should offer. One of point, line, polygon, table, crs, file-in,
   * files-in, layer-file, file-out.
   */
  public static final String WIDGET = "surveynet.widget";

  /** Metadata: the key of the layer whose field this parameter names. */
  public static final String FIELD_OF = "surveynet.fieldOf";

  /** Metadata: it says how to read the data, so a result passes it on when it is used as input. */
  public static final String DESCRIBES_DATA = "surveynet.describesData";

  /** Metadata: values to suggest; unlike options, others are allowed. */
  public static final String SUGGESTIONS = "surveynet.suggestions";

  private static final String REQUIRED = "surveynet.required";
  private static final String ADVANCED = "surveynet.advanced";
  private static final String CHOICES = "surveynet.choices";
  private static final String RANGE = "surveynet.range";

  /** The least and the greatest value allowed, of the parameter's own type. */
  public record Range(Number min, Number max) {}

  public static Param<Layer> layer(String key, String widget) {
    return new Param<>(key, Layer.class, null, Map.of(WIDGET, widget));
  }

  public static Param<String> text(String key) {
    return new Param<>(key, String.class, null, Map.of());
  }

  public static Param<String> field(String key, Param<Layer> layer) {
    return text(key).with(FIELD_OF, layer.key).advanced();
  }

  public static Param<String> choice(String key, String... options) {
    return text(key).with(CHOICES, List.of(options));
  }

  public static Param<Double> number(String key, double min, double max) {
    return new Param<>(key, Double.class, null, Map.of(RANGE, new Range(min, max)));
  }

  public static Param<Integer> count(String key, int min, int max) {
    return new Param<>(key, Integer.class, null, Map.of(RANGE, new Range(min, max)));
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
    return with(ADVANCED, true);
  }

  /** The same among the common parameters, for a short dialog. */
  public Param<T> common() {
    Map<String, Object> rest = new HashMap<>(metadata);
    rest.remove(ADVANCED);
    return new Param<>(key, type, fallback, rest);
  }

  public Param<T> required() {
    return with(REQUIRED, true);
  }

  public Param<T> describesData() {
    return with(DESCRIBES_DATA, true);
  }

  public boolean isRequired() {
    return metadata.containsKey(REQUIRED);
  }

  public boolean isAdvanced() {
    return metadata.containsKey(ADVANCED);
  }

  public boolean isLayer() {
    return type == Layer.class;
  }

  /** See {@link #WIDGET}; empty if a plain field will do. */
  public String widget() {
    return String.valueOf(metadata.getOrDefault(WIDGET, ""));
  }

  /** The only values allowed; none if it is no choice. */
  public List<?> choices() {
    return (List<?>) metadata.getOrDefault(CHOICES, List.of());
  }

  public Optional<Range> range() {
    return Optional.ofNullable((Range) metadata.get(RANGE));
  }

  /** Its label in a process. */
  public Message title(String process) {
    return title(process, key);
  }

  /** The label of any option, also of one that this process lacks. */
  public static Message title(String process, String key) {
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

  /** Takes the value as its own type or as text, and checks it. */
  Object accept(Object value) {
    if (isLayer()) {
      require(value instanceof Layer, value, Message.of("expected.features"));
      return value;
    }
    String text =
        value instanceof Double number ? Decimals.plain(number) : value.toString().strip();
    if (type == Boolean.class) {
      require(text.matches("(?i)true|false"), value, Message.of("expected.true_or_false"));
      return Boolean.valueOf(text);
    }
    if (!choices().isEmpty()) {
      String choice = text.toLowerCase(Locale.ROOT);
      require(
          choices().contains(choice),
          value,
          Message.of("expected.one_of", Argument.all(choices())));
      return choice;
    }
    return range().isPresent() ? numberIn(range().get(), text, value) : text;
  }

  private Object numberIn(Range range, String text, Object given) {
    double min = range.min().doubleValue();
    double max = range.max().doubleValue();
    double number =
        text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
            ? Double.parseDouble(text)
            : Double.NaN;
    boolean whole = type == Integer.class;
    require(
        number >= min && number <= max && (!whole || number == Math.rint(number)),
        given,
        Message.of(
            whole ? "expected.whole_number_between" : "expected.number_between",
            Argument.number(min),
            Argument.number(max)));
    return whole ? (Object) (int) number : (Object) number;
  }

  /**
   * Refuses a value unless it is acceptable.
   *
   * @param expected what the value must be, such as "a number from 0 to 1"
   */
  public void require(boolean acceptable, Object value, Message expected) {
    if (!acceptable) {
      throw Refusal.of(
          Problem.BAD_OPTION, "call.bad_value", Argument.option(key), expected, value.toString());
    }
  }
}
