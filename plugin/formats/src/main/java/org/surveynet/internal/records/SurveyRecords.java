package org.surveynet.internal.records;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.dataset.Dataset;
import org.surveynet.internal.file.FileNames;
import org.surveynet.internal.network.Kind;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Refusal;

/** Collects what a reader finds in one file. */
public final class SurveyRecords {
  /** Between two observations, or components, by their labels. */
  record Correlated(String first, String second, double coefficient, SourceLine line) {}

  private final Path file;
  private final String name;
  private final Progress progress;
  private final Map<String, PointRecord> points = new LinkedHashMap<>();
  private final List<ObservationRecord> observations = new ArrayList<>();
  private final List<Correlated> correlations = new ArrayList<>();
  private final Map<String, String> settings = new HashMap<>();

  SurveyRecords(Path file, Progress progress) {
    this.file = file;
    this.progress = progress;
    name = FileNames.name(file);
  }

  /** A line of this file, counted from 1. */
  public SourceLine line(int number) {
    return new SourceLine(name, number);
  }

  /** With a key of the catalogue whose first argument is the file, and its other arguments. */
  public void warn(String key, Object... arguments) {
    progress.warn(
        new Message(key, Stream.concat(Stream.of(name), Arrays.stream(arguments)).toList()));
  }

  /** A value that the file sets for a parameter of the processes. */
  public void set(String parameter, String value) {
    settings.put(parameter, value);
  }

  /** The point of this name, new if it has not been met. */
  public PointRecord point(String id, SourceLine line) {
    return points.computeIfAbsent(id, key -> new PointRecord(id, line));
  }

  public boolean hasPoint(String id) {
    return points.containsKey(id);
  }

  /** In the order in which they were met. Removing one from the collection leaves it out. */
  public Collection<PointRecord> points() {
    return points.values();
  }

  /** Adds an observation, and those of its two points that have not been met. */
  public ObservationRecord observe(Kind kind, String station, String target, SourceLine line) {
    point(station, line);
    point(target, line);
    return observeListed(kind, station, target, line);
  }

  /** Adds an observation, for a format that must list its points itself. */
  public ObservationRecord observeListed(
      Kind kind, String station, String target, SourceLine line) {
    ObservationRecord observation = new ObservationRecord(kind, station, target, line);
    observations.add(observation);
    return observation;
  }

  public List<ObservationRecord> observations() {
    return Collections.unmodifiableList(observations);
  }

  public void correlate(String first, String second, double coefficient, SourceLine line) {
    correlations.add(new Correlated(first, second, coefficient, line));
  }

  Dataset toDataset() {
    if (points.isEmpty()) {
      throw Refusal.of(Problem.BAD_FILE, "record.no_points", name);
    }
    Map<String, Supplier<Layer>> layers = new LinkedHashMap<>();
    layers.put("points", () -> RecordLayers.points(name, List.copyOf(points.values())));
    layers.put("observations", () -> RecordLayers.observations(name, observations));
    if (!correlations.isEmpty()) {
      layers.put("correlations", () -> RecordLayers.correlations(name, correlations));
    }
    return Dataset.of(file, layers, settings);
  }
}
