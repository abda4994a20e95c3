package org.surveynet.internal.declare;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.geotools.api.util.ProgressListener;
import org.geotools.util.SimpleInternationalString;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.features.LayerFeatures;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.AngleUnit;
import org.surveynet.internal.text.Catalogue;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Wording;

/**
 * One execution of a process: its arguments, its listener, and the layers and summary it builds.
 */
public final class Run implements Progress {
  /** The version of the layers and fields that results have. */
  public static final int FORMAT_VERSION = 1;

  /** The prefix of the summary's keys that hold the options of the run. */
  public static final String OPTION = "option.";

  public static final Wording WORDING =
      new Wording(Catalogue.ENGLISH, key -> "--" + key.replace('_', '-'), AngleUnit.DEG);

  private final Declaration declaration;
  private final Arguments arguments;
  private final ProgressListener listener;
  private final Map<String, Layer> layers = new HashMap<>();
  private final Map<String, @Nullable String> summary = new LinkedHashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private float done;

  Run(Declaration declaration, Arguments arguments, ProgressListener listener) {
    this.declaration = declaration;
    this.arguments = arguments;
    this.listener = listener;
    note("format_version", FORMAT_VERSION);
    note("program", "Surveynet " + version());
    note("process", declaration.name());
  }

  /** The version of the jar that holds this class. */
  public static String version() {
    return Objects.requireNonNullElse(
        Run.class.getPackage().getImplementationVersion(), "development");
  }

  public Arguments arguments() {
    return arguments;
  }

  public void put(Output output, Layer layer) {
    layers.put(output.key(), layer);
  }

  /** Sets a row of the summary. */
  public void note(String key, @Nullable String value) {
    summary.put(key, value);
  }

  /** Adds a verdict to those so far. The worst one stands. */
  public void judge(String verdict) {
    List<String> order = List.of("pass", "not assessed", "fail");
    String earlier = summary.get("verdict");
    if (earlier == null || order.indexOf(verdict) > order.indexOf(earlier)) {
      note("verdict", verdict);
    }
  }

  /** Sets a row of the summary to a message in words. */
  public void tell(String key, Message value) {
    summary.put(key, say(value));
  }

  /** How this run's front end words messages, with angles in the user's unit. */
  public Wording wording() {
    return WORDING.with(
        AngleUnit.valueOf(
            arguments.settings().getOrDefault("angle_unit", "deg").toUpperCase(Locale.ROOT)));
  }

  public String say(Message message) {
    return wording().say(message);
  }

  /** Sets a row of the summary; NaN is NULL. */
  public void note(String key, double value) {
    summary.put(
        key,
        Double.isFinite(value)
            ? new BigDecimal(value).round(new MathContext(10)).stripTrailingZeros().toPlainString()
            : null);
  }

  @Override
  public void phase(Message name, double fraction) {
    checkpoint();
    done = Math.max(done, (float) (100 * fraction));
    listener.setTask(new SimpleInternationalString(say(name)));
    listener.progress(done);
  }

  @Override
  public void warn(Message warning) {
    String message = say(warning);
    if (warnings.add(message)) {
      listener.warningOccurred("surveynet", declaration.name(), message);
    }
  }

  @Override
  public void checkpoint() {
    if (listener.isCanceled()) {
      throw new CancellationException("Cancelled.");
    }
  }

  Map<String, Object> results() {
    int number = 0;
    for (String warning : warnings) {
      note("warning_" + ++number, warning);
    }
    arguments.settings().forEach((key, value) -> note(OPTION + key, value));
    List<String> keys = List.copyOf(summary.keySet());
    layers.put(
        "summary",
        Layer.table(
            "summary",
            keys.size(),
            List.of(
                Column.text("key", keys::get),
                Column.text("value", row -> summary.get(keys.get(row))))));
    Map<String, Object> results = new LinkedHashMap<>();
    for (Output output : declaration.outputs()) {
      Layer layer = layers.get(output.key());
      if (layer != null) {
        results.put(output.key(), new LayerFeatures(output.key(), layer));
      }
    }
    return results;
  }
}
