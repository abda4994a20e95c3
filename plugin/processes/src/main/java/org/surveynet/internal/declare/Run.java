package org.surveynet.internal.declare;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.table.Layer;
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

  private final Declaration declaration;
  private final Arguments arguments;
  private final Wording wording;
  private final Progress listener;
  private final Map<String, Function<Wording, Layer>> layers = new HashMap<>();
  private final Map<String, @Nullable Message> summary = new LinkedHashMap<>();
  private final Set<Message> warnings = new LinkedHashSet<>();
  private final Set<Message> notes = new LinkedHashSet<>();
  private double done;

  Run(Declaration declaration, Arguments arguments, Wording wording, Progress listener) {
    this.declaration = declaration;
    this.arguments = arguments;
    this.wording = wording.with(arguments.angleUnit());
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
    put(output, anyWording -> layer);
  }

  /** Sets a layer that holds words, which a report may want in its own language. */
  public void put(Output output, Function<Wording, Layer> worded) {
    layers.put(output.key(), worded);
  }

  /** Sets a row of the summary. */
  public void note(String key, @Nullable String value) {
    summary.put(key, value == null ? null : Message.verbatim(value));
  }

  /** Sets a row of the summary to a message. */
  public void tell(String key, Message value) {
    summary.put(key, value);
  }

  /** How this run's front end words messages, with angles in the user's unit. */
  public Wording wording() {
    return wording;
  }

  public String say(Message message) {
    return wording.say(message);
  }

  /** Sets a row of the summary; NaN is NULL. */
  public void note(String key, double value) {
    note(
        key,
        Double.isFinite(value)
            ? new BigDecimal(value).round(new MathContext(10)).stripTrailingZeros().toPlainString()
            : null);
  }

  @Override
  public void phase(Message name, double fraction) {
    checkpoint();
    done = Math.max(done, fraction);
    listener.phase(name, done);
  }

  @Override
  public void warn(Message warning) {
    if (warnings.add(warning)) {
      listener.warn(warning);
    }
  }

  @Override
  public void note(Message note) {
    if (notes.add(note)) {
      listener.note(note);
    }
  }

  @Override
  public void checkpoint() {
    listener.checkpoint();
  }

  Result result() {
    arguments.settings().forEach((key, value) -> note(OPTION + key, value));
    Map<String, Function<Wording, Layer>> declared = new LinkedHashMap<>();
    for (Output output : declaration.outputs()) {
      Function<Wording, Layer> layer = layers.get(output.key());
      if (layer != null) {
        declared.put(output.key(), layer);
      }
    }
    return new Result(declared, summary, List.copyOf(warnings), List.copyOf(notes));
  }
}
