package org.surveynet.internal.declare;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Wording;

/**
 * What a run gave. It keeps its messages as such, so that the stored layers and a report in another
 * language can each word them.
 */
public final class Result {
  private final Map<String, Function<Wording, Layer>> layers;
  private final Map<String, @Nullable Message> rows;
  private final List<Message> warnings;
  private final List<Message> notes;

  Result(
      Map<String, Function<Wording, Layer>> layers,
      Map<String, @Nullable Message> rows,
      List<Message> warnings,
      List<Message> notes) {
    this.layers = layers;
    this.rows = rows;
    this.warnings = warnings;
    this.notes = notes;
  }

  /**
   * The same result with other warnings and notes, for a front end that heard more than the run's.
   */
  public Result withRemarks(List<Message> allWarnings, List<Message> allNotes) {
    return new Result(layers, rows, List.copyOf(allWarnings), List.copyOf(allNotes));
  }

  /** The layers in the order of their declaration, and the summary last. */
  public Map<String, Layer> layers(Wording wording) {
    Map<String, Layer> worded = new LinkedHashMap<>();
    layers.forEach((name, layer) -> worded.put(name, layer.apply(wording)));
    Map<String, @Nullable String> summary = rows(wording);
    List<String> keys = List.copyOf(summary.keySet());
    worded.put(
        "summary",
        Layer.table(
            "summary",
            keys.size(),
            List.of(
                Column.text("key", keys::get),
                Column.text("value", row -> summary.get(keys.get(row))))));
    return worded;
  }

  /** The rows of the summary that have a value. */
  public Summary summary(Wording wording) {
    Map<String, String> filled = new LinkedHashMap<>();
    rows(wording)
        .forEach(
            (key, value) -> {
              if (value != null) {
                filled.put(key, value);
              }
            });
    return new Summary(filled);
  }

  private Map<String, @Nullable String> rows(Wording wording) {
    Map<String, @Nullable String> worded = new LinkedHashMap<>();
    rows.forEach((key, value) -> worded.put(key, value == null ? null : wording.say(value)));
    number("warning_", warnings, wording, worded);
    number("note_", notes, wording, worded);
    return worded;
  }

  private static void number(
      String prefix, List<Message> remarks, Wording wording, Map<String, @Nullable String> rows) {
    List<String> texts = remarks.stream().map(wording::say).distinct().toList();
    for (int k = 0; k < texts.size(); k++) {
      rows.put(prefix + (k + 1), texts.get(k));
    }
  }
}
