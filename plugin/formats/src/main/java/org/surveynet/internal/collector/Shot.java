package org.surveynet.internal.collector;

import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.records.RecordedValue;
import org.surveynet.internal.records.Sight;
import org.surveynet.internal.records.SourceLine;
import org.surveynet.internal.records.StationBook;

/** One pointing as a reader fills it in. Heights are metres; NaN is not given. */
final class Shot {
  final String target;
  final SourceLine line;

  /** A reading of the circle, unless {@link #isAzimuth}. */
  RecordedValue horizontal = RecordedValue.NONE;

  boolean isAzimuth;
  RecordedValue zenith = RecordedValue.NONE;

  /** Along the sight, unless {@link #isLevel}. */
  RecordedValue distance = RecordedValue.NONE;

  boolean isLevel;
  double instrumentHeight;
  double targetHeight;

  /** 1 or 2, if the file says. */
  int face;

  String code = "";
  boolean enabled = true;
  boolean startsRound;

  /** The type of its record, if the collector computed it from readings; else empty. */
  String reducedAs = "";

  Shot(String target, SourceLine line, double instrumentHeight, double targetHeight) {
    if (target.isEmpty()) {
      throw line.error("collector.no_name");
    }
    this.target = target;
    this.line = line;
    this.instrumentHeight = instrumentHeight;
    this.targetHeight = targetHeight;
  }

  /**
   * Takes a horizontal distance, and the rise from the instrument's axis to the prism as the zenith
   * angle that it stands for. The face must be set before.
   */
  void level(RecordedValue length, double rise, Units units) {
    distance = length;
    isLevel = true;
    if (!Double.isNaN(rise)) {
      double angle = Math.atan2(length.amount(), rise);
      zenith = units.derived(face == 2 ? -angle : angle);
    }
  }

  boolean isReduced() {
    return !reducedAs.isEmpty();
  }

  boolean isEmpty() {
    return horizontal.isNone() && zenith.isNone() && distance.isNone();
  }

  /** The zenith reading decides, since some collectors write every sighting as face 1. */
  private boolean onSecondFace() {
    return zenith.isNone() ? face == 2 : zenith.amount() > Math.PI;
  }

  /** The circle reading brought to face 1, or NaN. */
  double direction() {
    return isAzimuth || !enabled
        ? Double.NaN
        : horizontal.amount() + (onSecondFace() ? Math.PI : 0);
  }

  /** Metres, or NaN. */
  double planLength() {
    return distance.amount() * (isLevel ? 1 : Math.abs(Math.sin(zenith.amount())));
  }

  void addTo(StationBook book) {
    book.instrumentHeight(instrumentHeight);
    book.targetHeight(targetHeight);
    if (startsRound) {
      book.newRound();
    }
    Sight sight =
        book.sight(target, line)
            .with(isAzimuth ? Kinds.AZIMUTH : Kinds.DIRECTION, horizontal)
            .with(Kinds.ZENITH, zenith)
            .with(isLevel ? Kinds.DISTANCE : Kinds.SLOPE, distance)
            .face(face == 0 ? 0 : onSecondFace() ? 2 : 1)
            .remark(code);
    (enabled ? sight : sight.disabled()).done();
  }
}
