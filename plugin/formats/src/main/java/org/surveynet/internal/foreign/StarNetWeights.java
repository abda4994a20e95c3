package org.surveynet.internal.foreign;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.surveynet.internal.network.Kind;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.records.ObservationRecord;
import org.surveynet.internal.records.RecordedSd;
import org.surveynet.internal.text.AngleUnit;

/** The precision of each STAR*NET observation: that on its line, or else its instrument's. */
final class StarNetWeights {
  private final StarNetJob job;
  private final List<ObservationRecord> kept = new ArrayList<>();

  /** Of the rows whose lines state no precision. */
  private final Map<ObservationRecord, StarNetInstrument> instruments = new HashMap<>();

  StarNetWeights(StarNetJob job) {
    this.job = job;
  }

  /** All that have been weighed. */
  List<ObservationRecord> rows() {
    return List.copyOf(kept);
  }

  /** By the word for its standard error; the length is that of the sight, in metres. */
  void weigh(
      ObservationRecord row,
      String error,
      double length,
      StarNetLine line,
      StarNetOptions options) {
    StarNetInstrument own = options.instrument;
    if (ownError(row, error, line, options.layout)) {
      if (options.addsCentring && !error.equals("!")) {
        (own != null ? own : job.project.instrument()).centre(row);
      }
    } else if (row.kind.equals(Kinds.DH)) {
      row.sd = (own != null ? own : job.project.instrument()).ofRise(length);
      if (!job.project.exists()) {
        job.guesses.add(StarNetJob.Guess.RISE);
      }
    } else {
      instruments.put(row, own != null ? own : job.project.instrument());
      if (own != null) {
        own.weigh(row, row.kind);
      }
    }
  }

  /** Gives a row what its line says of it. False if that leaves its precision open. */
  boolean ownError(ObservationRecord row, String error, StarNetLine line, StarNetLayout layout) {
    if (error.equals("!")) {
      row.sd = HeldValues.sd(row.kind);
    } else if (!error.matches("[*&]")) {
      row.sd =
          !row.kind.angular()
              ? RecordedSd.ofMetres(layout.metres() * line.number(error))
              : RecordedSd.of(
                  line.number(error),
                  layout.angleUnit() == AngleUnit.GON
                      ? RecordedSd.Unit.MILLIGON
                      : RecordedSd.Unit.ARCSECOND);
    }
    row.remark = line.description();
    row.enabled = !error.equals("*");
    kept.add(row);
    return row.sd != null;
  }

  /** For a row that takes the place of another. */
  void weighAs(ObservationRecord row, ObservationRecord other) {
    row.sd = other.sd;
    StarNetInstrument instrument = instruments.get(other);
    if (instrument != null && job.project.exists()) {
      instrument.weigh(row, other.kind);
    }
    kept.add(row);
  }

  /** A line without a standard error asks for the default, also beside lines that have one. */
  void finish() {
    Set<Kind> mixed =
        kept.stream()
            .filter(row -> row.sd != null)
            .map(row -> row.kind)
            .collect(Collectors.toSet());
    kept.stream()
        .filter(row -> row.sd == null && mixed.contains(row.kind))
        .forEach(row -> row.setFigure("sd_default", 1));
  }
}
