package org.surveynet.internal.dataset;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.file.FileNames;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Refusal;

/**
 * The layers of one input, each read when it is first asked for, and the settings that come with
 * them.
 */
public final class Dataset {

  private static final Map<String, String> OTHER_NAMES =
      Map.of(
          "点",
          "points",
          "控制点",
          "points",
          "点位",
          "points",
          "边",
          "sides",
          "观测",
          "observations",
          "观测值",
          "observations");

  /** The input of a run that names each of its layers. */
  public static final Dataset EMPTY = new Dataset(Message.of("file.the_input"), Map.of(), Map.of());

  private final Message name;
  private final Map<String, Supplier<Layer>> layers;
  private final Map<String, String> settings;

  private Dataset(Message name, Map<String, Supplier<Layer>> layers, Map<String, String> settings) {
    this.name = name;
    this.layers = layers;
    this.settings = settings;
  }

  /** With the values for parameters that its files set, by key. */
  public static Dataset of(
      String name, Map<String, Supplier<Layer>> layers, Map<String, String> settings) {
    return new Dataset(Message.verbatim(name), layers, settings);
  }

  public static Dataset of(Path file, Map<String, Supplier<Layer>> layers) {
    return of(FileNames.name(file.toAbsolutePath().normalize()), layers, Map.of());
  }

  /** A file that is one table, which is named after it. */
  public static Dataset ofTable(Path file, Supplier<Layer> table) {
    return of(file, Map.of(FileNames.stem(file), table));
  }

  /** The layer of this name, in any letter case or in Chinese. */
  public Optional<Layer> find(String layer) {
    return layers.entrySet().stream()
        .filter(
            e ->
                e.getKey().strip().replaceFirst("^main\\.", "").equalsIgnoreCase(layer)
                    || layer.equals(OTHER_NAMES.get(e.getKey())))
        .findFirst()
        .map(e -> e.getValue().get());
  }

  /** The layer of this name, or the only one there is. */
  public Layer only(String layer) {
    return layers.size() == 1 ? layers.values().iterator().next().get() : named(layer);
  }

  public Layer named(String layer) {
    return find(layer)
        .orElseThrow(
            () ->
                Refusal.of(
                    Problem.BAD_FILE,
                    layers.isEmpty() ? "file.no_layers" : "file.no_such_layer",
                    name,
                    layer,
                    Argument.list(layers.keySet())));
  }

  public Set<String> layerNames() {
    return layers.keySet();
  }

  /** Values for parameters that the file itself sets, by key. */
  public Map<String, String> settings() {
    return settings;
  }
}
