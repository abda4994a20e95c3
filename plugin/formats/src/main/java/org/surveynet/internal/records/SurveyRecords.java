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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.crs.Crs;
import org.surveynet.internal.dataset.Dataset;
import org.surveynet.internal.file.FileNames;
import org.surveynet.internal.file.Source;
import org.surveynet.internal.network.Kind;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Decimals;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Refusal;

/** Collects what readers find in the files of one job. */
public final class SurveyRecords {
  private static final int MOST_NAMED = 20;

  /** Between two observations, or components, by their labels. */
  record Correlated(String first, String second, double coefficient, SourceLine line) {}

  private String name;
  private final Progress progress;
  private final Map<String, PointRecord> points = new LinkedHashMap<>();
  private final List<ObservationRecord> observations = new ArrayList<>();
  private final List<Correlated> correlations = new ArrayList<>();
  private final Map<String, String> settings = new HashMap<>();

  private final Map<String, Integer> passedOver = new LinkedHashMap<>();
  private final List<Message> leftOut = new ArrayList<>();
  private final InstrumentPoints instrumentPoints = new InstrumentPoints(this);
  private final Map<String, String> usual = new HashMap<>();
  private boolean unitStated;
  private int setups;
  private Crs crs = Crs.NONE;

  private SurveyRecords(Path file, Progress progress) {

    this.progress = progress;
    name = FileNames.name(file);
  }

  /** The files, in this order, as one job. */
  public static Dataset read(Map<Path, RecordFormat> files, Source source) {
    SurveyRecords records = new SurveyRecords(files.keySet().iterator().next(), source.progress());
    files.forEach((file, format) -> records.add(format, file, source));
    return records.toDataset(
        files.keySet().stream().map(FileNames::name).collect(Collectors.joining(", ")), source);
  }

  /** Adds a file, and says what of it was not used. */
  private void add(RecordFormat format, Path next, Source source) {

    name = FileNames.name(next);
    EarlierFiles earlier = new EarlierFiles(points.values(), settings);
    int before = observations.size();
    format.read(next, source, this);
    disableRepeated(before);
    earlier.compare(points, settings, name, progress);
    if (!passedOver.isEmpty()) {
      List<Message> counts =
          passedOver.entrySet().stream()
              .map(e -> Message.of("record.count", e.getKey(), e.getValue()))
              .toList();
      progress.note(Message.of("record.passed_over", name, Argument.all(counts)));
    }
    if (!leftOut.isEmpty()) {
      progress.warn(
          Message.sentences(
              Message.of("record.left_out", name, leftOut.size()),
              new Message(
                  "verbatim",
                  List.of(
                      new Argument.Listing(List.copyOf(leftOut), "join.sentences", MOST_NAMED)))));
    }
    passedOver.clear();
    leftOut.clear();
  }

  private void disableRepeated(int before) {
    List<ObservationRecord> repeated =
        before == 0
            ? List.of()
            : RepeatedDownloads.among(
                observations.subList(before, observations.size()), observations.subList(0, before));
    repeated.forEach(o -> o.enabled = false);
    if (!repeated.isEmpty()) {
      warn(
          "record.repeated",
          repeated.size(),
          Argument.points(repeated.stream().map(o -> o.station).distinct().toList()));
    }
  }

  /** Counts a record that cannot change a result, under the file's own name for its type. */
  public void passOver(String type) {
    passedOver.merge(type, 1, Integer::sum);
  }

  /**
   * Reads a measurement that the rest of the file can do without. If that is refused, nothing of it
   * is kept and a warning says why.
   */
  public void orLeaveOut(Runnable reading) {
    int before = observations.size();
    try {
      reading.run();
    } catch (Refusal e) {
      observations.subList(before, observations.size()).clear();
      leftOut.add(e.reason());
    }
  }

  /** The number of a new set-up, which no other of the job has. */
  public int nextSetup() {
    return ++setups;
  }

  /** For a file that gives coordinates without saying which of them are to be held. */
  public InstrumentPoints instrumentPoints() {
    return instrumentPoints;
  }

  Progress progress() {
    return progress;
  }

  /** A line of this file, counted from 1. */
  public SourceLine line(int number) {
    return new SourceLine(name, number);
  }

  /** With a key of the catalogue whose first argument is the file, and its other arguments. */
  public void warn(String key, Object... arguments) {
    progress.warn(about(key, arguments));
  }

  /** As {@link #warn}, for what casts no doubt. */
  public void note(String key, Object... arguments) {
    progress.note(about(key, arguments));
  }

  private Message about(String key, Object... arguments) {
    return new Message(key, Stream.concat(Stream.of(name), Arrays.stream(arguments)).toList());
  }

  /** A value that the file sets for a parameter of the processes. */
  public void set(String parameter, String value) {
    settings.put(parameter, value);
  }

  /**
   * Gives the points their coordinate system. Their east and north are metres, whatever the unit of
   * its grid, or else degrees of longitude and latitude.
   */
  public void placeIn(Crs system) {
    if (!crs.isNone() && !crs.wkt().equals(system.wkt())) {
      throw Refusal.of(Problem.BAD_CRS, "record.two_systems", name, system.name(), crs.name());
    }
    crs = system;
  }

  /** The same for a value that is merely usual for such files. */
  void setUnlessStated(String parameter, String value) {
    usual.put(parameter, value);
  }

  /**
   * Says that the file states its unit, so its lengths may be given in any that the user asks for.
   */
  public void unitIsStated() {
    unitStated = true;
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

  /** Without such evidence the job is computed on a plane, and warns of its long sights. */
  private void allowForCurvature() {
    if (usual.containsKey("distances")
        && !settings.containsKey("refraction")
        && Curvature.shownBy(observations)) {
      usual.put("refraction", Decimals.plain(Curvature.REFRACTION));
      progress.note(Message.of("record.curvature", Argument.number(Curvature.REFRACTION)));
    }
  }

  private Dataset toDataset(String names, Source source) {
    instrumentPoints.assignRoles();
    allowForCurvature();
    usual.forEach(settings::putIfAbsent);
    if (points.isEmpty()) {
      throw Refusal.of(Problem.BAD_FILE, "record.no_points", name);
    }
    if (crs.inDegrees()
        && points.values().stream().anyMatch(p -> Math.abs(p.coordinate(Point.EAST)) > 360)) {
      throw Refusal.of(Problem.BAD_CRS, "record.degrees_and_grid");
    }
    unitStated |= instrumentPoints.used();
    JobUnits units = unitStated ? JobUnits.wanted(crs, source) : new JobUnits(crs, "m");
    if (unitStated) {
      set("length_unit", units.lengthUnit());
    }
    Map<String, Supplier<Layer>> layers = new LinkedHashMap<>();
    layers.put("points", () -> RecordLayers.points(names, List.copyOf(points.values()), units));
    layers.put("observations", () -> RecordLayers.observations(names, observations, units));
    if (!correlations.isEmpty()) {
      layers.put("correlations", () -> RecordLayers.correlations(names, correlations));
    }
    return Dataset.of(names, layers, settings);
  }
}
