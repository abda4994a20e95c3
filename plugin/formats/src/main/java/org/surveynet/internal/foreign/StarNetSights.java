package org.surveynet.internal.foreign;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.network.Kind;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.network.Sensor;
import org.surveynet.internal.records.ObservationRecord;
import org.surveynet.internal.records.RecordedSd;
import org.surveynet.internal.records.RecordedValue;
import org.surveynet.internal.records.SurveyRecords;
import org.surveynet.internal.text.AngleUnit;
import org.surveynet.internal.text.Argument;

/** Turns the values, standard errors and heights on a STAR*NET line into observations. */
final class StarNetSights {
  /**
   * The points of a line; the backsight is empty unless it holds an angle.
   *
   * @param setup of a direction set; else 0
   * @param first changes the first value, such as an angle from a bearing into an azimuth
   */
  record Ends(
      String station, String backsight, String target, int setup, DoubleUnaryOperator first) {
    Ends(String station, String backsight, String target) {
      this(station, backsight, target, 0, AS_READ);
    }
  }

  static final DoubleUnaryOperator AS_READ = value -> value;

  private final StarNetJob job;
  private final SurveyRecords records;
  private final StarNetReductions reductions;
  private final StarNetWeights weights;
  private final Set<String> sideShots = new LinkedHashSet<>();

  StarNetSights(StarNetJob job) {
    this.job = job;
    records = job.records;
    weights = new StarNetWeights(job);
    reductions = new StarNetReductions(job);
  }

  /** What follows the horizontal reading on a line of several values. */
  static List<Kind> after(Kind horizontal, StarNetLayout layout) {
    return layout.spatial()
        ? List.of(horizontal, length(layout), vertical(layout))
        : List.of(horizontal, Kinds.DISTANCE);
  }

  static Kind length(StarNetLayout layout) {
    return layout.spatial() && !layout.delta() ? Kinds.SLOPE : Kinds.DISTANCE;
  }

  static Kind vertical(StarNetLayout layout) {
    return layout.delta() ? Kinds.DH : Kinds.ZENITH;
  }

  /** A line of the wrong shape is an error; one with a value that cannot be read is left out. */
  void read(StarNetLine line, StarNetOptions options, Ends ends, List<Kind> kinds) {
    List<String> values = kinds.stream().map(kind -> line.value()).toList();
    double[] heights = line.words().isEmpty() ? null : line.heights(options.layout.metres());
    if (!line.words().isEmpty() && line.words().size() < kinds.size()) {
      throw line.error("starnet.errors_expected", kinds.size());
    }
    List<String> errors =
        kinds.stream().map(kind -> line.words().isEmpty() ? "&" : line.next()).toList();
    line.requireEnd();
    if (job.project.type().equals("LEV")) {
      records.passOver(line.code());
      return;
    }
    if (line.code().equals("SS")) {
      sideShots.add(ends.target());
    }
    kinds.forEach(kind -> settle(kind, options, line));
    review(kinds, values, heights != null, line, options);
    records.orLeaveOut(
        () -> {
          List<RecordedValue> read =
              IntStream.range(0, kinds.size())
                  .mapToObj(
                      i ->
                          value(
                              kinds.get(i),
                              values.get(i),
                              i == 0 ? ends.first() : AS_READ,
                              line,
                              options.layout))
                  .toList();
          add(line, options, ends, kinds, read, errors, heights);
        });
  }

  /** Options that STAR*NET can change from line to line hold for the whole of our job. */
  private void settle(Kind kind, StarNetOptions options, StarNetLine line) {
    if (kind.equals(Kinds.ZENITH) && !job.settle("refraction", options.refraction())) {
      job.warnOnce(line.place(), "starnet.curvature_changes");
    }
    if (kind.sensor() == Sensor.DISTANCE
        && !job.settle("sd_combine", options.propagated ? "rss" : "")) {
      job.warnOnce(line.place(), "starnet.edm_changes");
    }
    if ((kind.sensor() == Sensor.DISTANCE && !job.settle("distances", options.distances))
        || (kind.equals(Kinds.AZIMUTH) && !job.settle("azimuths", options.azimuths))) {
      throw line.error("starnet.grid_and_measured");
    }
  }

  private void review(
      List<Kind> kinds,
      List<String> values,
      boolean heights,
      StarNetLine line,
      StarNetOptions options) {
    int zenith = kinds.indexOf(Kinds.ZENITH);
    if (zenith >= 0
        ? AngleUnit.isBare(values.get(zenith))
        : kinds.contains(Kinds.SLOPE) && !heights) {
      options.layout.assumeZeniths();
    }
    if (heights && !options.layout.delta() && kinds.stream().noneMatch(Kind::usesHeight)) {
      job.warnOnce(line.place(), "starnet.heights_unused");
    }
  }

  private static RecordedValue value(
      Kind kind, String word, DoubleUnaryOperator change, StarNetLine line, StarNetLayout layout) {
    if (word.isEmpty()) {
      return RecordedValue.NONE;
    }
    RecordedValue value = kind.angular() ? layout.angle(word, line) : layout.length(word, line);
    if (kind.sensor() == Sensor.DISTANCE && value.amount() <= 0) {
      throw line.error("record.bad_reading", word);
    }
    double changed = change.applyAsDouble(value.amount());
    return changed == value.amount()
        ? value
        : RecordedValue.angle(Angles.positive(changed), layout.angleUnit());
  }

  private void add(
      StarNetLine line,
      StarNetOptions options,
      Ends ends,
      List<Kind> kinds,
      List<RecordedValue> values,
      List<String> errors,
      double @Nullable [] heights) {
    errors.stream().filter(word -> !word.matches("[!*&]")).forEach(line::number);
    boolean plane = job.project.type().equals("2D");
    double zenith =
        kinds.contains(Kinds.ZENITH)
            ? values.get(kinds.indexOf(Kinds.ZENITH)).amount()
            : Double.NaN;
    // A zenith angle that is not adjusted still tells the face of its direction.
    boolean zenithUsed = !plane && !errors.get(errors.size() - 1).equals("*");
    reductions.zenith(ends.station(), ends.target(), zenith);
    double length =
        kinds.contains(Kinds.DISTANCE) ? values.get(kinds.indexOf(Kinds.DISTANCE)).amount() : 0;
    if (!ends.backsight().isEmpty()) {
      records.point(ends.backsight(), line.place());
    }
    for (int i = 0; i < kinds.size(); i++) {
      Kind kind = kinds.get(i);
      if (plane && (kind.equals(Kinds.ZENITH) || kind.equals(Kinds.DH))) {
        continue;
      }
      ObservationRecord row =
          records.observe(
              plane && kind.equals(Kinds.SLOPE) ? Kinds.DISTANCE : kind,
              ends.station(),
              ends.target(),
              line.place());
      row.value = values.get(i);
      row.backsight = kind.equals(Kinds.ANGLE) ? ends.backsight() : "";
      row.setup = ends.setup();
      row.face =
          kind.equals(Kinds.DIRECTION) && !zenithUsed && zenith > 0
              ? (zenith > Math.PI ? 2 : 1)
              : 0;
      mount(row, heights);
      weights.weigh(row, errors.get(i), Double.isNaN(length) ? 0 : length, line, options);
      reductions.add(row, kind, zenith, options);
    }
  }

  /** A height difference from instrument to target becomes one from mark to mark. */
  private static void mount(ObservationRecord row, double @Nullable [] heights) {
    if (heights == null || !row.kind.usesHeight()) {
      return;
    }
    if (row.kind.usesPlane()) {
      row.instrumentHeight = heights[0];
      row.targetHeight = heights[1];
    } else if (!row.value.isNone()) {
      row.value = RecordedValue.length(row.value.amount() + heights[0] - heights[1], 7);
    }
  }

  /** An L record: a height difference, the section's length or turns, and a standard error. */
  void level(StarNetLine line, StarNetOptions options) {
    List<String> ends = options.layout.names(line, 2);
    String rise = line.value();
    String section = line.value();
    String error = line.words().isEmpty() ? "&" : line.next();
    line.requireEnd();
    if (job.project.type().equals("2D")) {
      records.passOver(line.code());
      return;
    }
    records.orLeaveOut(
        () -> {
          boolean turns = job.project.levelsByTurns();
          RecordedValue value = value(Kinds.DH, rise, AS_READ, line, options.layout);
          double size =
              section.isEmpty()
                  ? Double.NaN
                  : line.number(section) * (turns ? 1 : options.layout.metres());
          ObservationRecord row = records.observe(Kinds.DH, ends.get(0), ends.get(1), line.place());
          row.value = value;
          if (turns) {
            row.setFigure("n_setups", size);
          } else {
            row.kilometres = size / 1000;
          }
          if (!weights.ownError(row, error, line, options.layout) && options.levelling * size > 0) {
            row.sd = RecordedSd.ofMetres(options.levelling * Math.sqrt(size));
          }
          if (!section.isEmpty() && job.project.text("level_section_type").isEmpty()) {
            job.guesses.add(StarNetJob.Guess.SECTIONS);
          }
        });
  }

  void finish() {
    reductions.apply();
    new StarNetAzimuthMarks(job, weights).replace();
    weights.finish();
    StarNetRepeats.mark(weights.rows(), job);
    warnOfSideShots();
  }

  /** STAR*NET computes side shots after the adjustment, so there they cannot move the network. */
  private void warnOfSideShots() {
    Map<String, Set<String>> neighbours = new LinkedHashMap<>();
    sideShots.forEach(id -> neighbours.put(id, new HashSet<>()));
    for (ObservationRecord row : weights.rows()) {
      if (row.enabled && sideShots.contains(row.target)) {
        neighbours.computeIfAbsent(row.target, id -> new HashSet<>()).add(row.station);
      }
    }
    List<String> tied =
        neighbours.entrySet().stream()
            .filter(
                e ->
                    e.getValue().size() > 1
                        || (!e.getValue().isEmpty()
                            && records.point(e.getKey(), records.line(1)).role != Role.NEW))
            .map(Map.Entry::getKey)
            .toList();
    if (!tied.isEmpty()) {
      records.warn("starnet.side_shots_tie", Argument.points(tied));
    }
  }
}
