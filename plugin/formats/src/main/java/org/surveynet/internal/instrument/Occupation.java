package org.surveynet.internal.instrument;

import java.util.ArrayList;
import java.util.List;
import org.surveynet.internal.records.SourceLine;

/** One set-up of a total station, with its sightings in the order of the file. */
final class Occupation {
  /** Empty where the file names none. */
  final String station;

  final SourceLine line;
  final List<Pointing> pointings = new ArrayList<>();
  double instrumentHeight = Double.NaN;
  Position position = Position.NONE;

  /** Whether the instrument computed the position from sightings. */
  boolean resected;

  /** Radians from the circle of the sightings before the station record to that of later ones. */
  double turn = Double.NaN;

  /** How many of the first sightings stood before the station record. */
  int adopted;

  Occupation(String station, SourceLine line) {
    this.station = station;
    this.line = line;
  }

  /** Takes sightings that the file has before this station's record. */
  void adopt(List<Pointing> earlier) {
    for (Pointing pointing : earlier) {
      pointing.turn(Double.isNaN(turn) ? 0 : turn);
      pointing.instrumentHeight = instrumentHeight;
    }
    pointings.addAll(0, earlier);
    adopted = earlier.size();
  }
}
