package org.surveynet.internal.declare;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.AngleUnit;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Decimals;
import org.surveynet.internal.text.Refusal;

/** The checked values of one call of a process. */
public final class Arguments {
  private final Map<String, Object> values = new LinkedHashMap<>();

  /** Takes layers as {@link Layer}s, and other values as their own type or as text. */
  public Arguments(List<Param<?>> declared, Map<String, ?> input) {
    Set<String> unknown = new TreeSet<>(input.keySet());
    for (Param<?> param : declared) {
      unknown.remove(param.key());
      Object value = input.get(param.key());
      if (value != null && !(value instanceof String text && text.isBlank())) {
        values.put(param.key(), param.accept(value));
      } else if (param.isRequired()) {
        throw missing(param);
      }
    }
    if (!unknown.isEmpty()) {
      throw Refusal.of(
          Problem.BAD_OPTION,
          "call.unknown_parameter",
          Argument.all(unknown),
          Argument.all(declared.stream().map(Param::key).toList()));
    }
  }

  private Arguments(Map<String, Object> values) {
    this.values.putAll(values);
  }

  private static Refusal missing(Param<?> param) {
    Argument option = Argument.option(param.key());
    return param.isLayer()
        ? Refusal.of(Problem.MISSING_FIELD, "call.no_layer", param.key(), option)
        : Refusal.of(Problem.BAD_OPTION, "call.needed", option);
  }

  /** Whether the caller gave a value, as opposed to leaving the default. */
  public boolean given(Param<?> param) {
    return values.containsKey(param.key());
  }

  public <T> Optional<T> find(Param<T> param) {
    return Optional.ofNullable(
        param.type().cast(values.getOrDefault(param.key(), param.fallback())));
  }

  /** The given value or the default. */
  public <T> T get(Param<T> param) {
    return find(param).orElseThrow(() -> missing(param));
  }

  public Optional<Layer> findLayer(Param<Layer> param) {
    return find(param);
  }

  public Layer layer(Param<Layer> param) {
    return get(param);
  }

  /** The unit in which this call's user reads angles; degrees where the process does not ask. */
  public AngleUnit angleUnit() {
    return AngleUnit.valueOf(
        values.getOrDefault("angle_unit", "deg").toString().toUpperCase(Locale.ROOT));
  }

  /** The same call with one value changed. */
  public <T> Arguments with(Param<T> param, T value) {
    Arguments changed = new Arguments(values);
    changed.values.put(param.key(), value);
    return changed;
  }

  /** The same call with these values left at their defaults. */
  public Arguments without(List<? extends Param<?>> params) {
    Arguments changed = new Arguments(values);
    params.forEach(param -> changed.values.remove(param.key()));
    return changed;
  }

  /** The given values other than layers, as text. */
  public Map<String, String> settings() {
    Map<String, String> settings = new LinkedHashMap<>();
    values.forEach(
        (key, value) -> {
          if (!(value instanceof Layer)) {
            settings.put(
                key, value instanceof Double number ? Decimals.plain(number) : value.toString());
          }
        });
    return settings;
  }
}
