package org.surveynet.internal.records;

import java.util.LinkedHashMap;
import java.util.Map;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;

/**
 * The coordinates in instruments' files, by where they come from. Such a file does not say which
 * points are to be held, so the roles are settled when all has been read. Metres; NaN is not given.
 */
public final class InstrumentPoints {
  /** Coordinates that differ by less, in metres, are the same ones rounded. */
  public static final double SAME = 0.0015;

  /** Coordinates with the line that gave them. */
  record Given(double east, double north, double height, SourceLine line) {
    boolean hasPosition() {
      return !Double.isNaN(east + north);
    }

    /** In what both have. A height of zero is a placeholder. */
    double distance(Given other) {
      double plane = Math.hypot(east - other.east, north - other.north);
      double rise = height == 0 || other.height == 0 ? 0 : Math.abs(height - other.height);
      return Math.max(Double.isNaN(plane) ? 0 : plane, Double.isNaN(rise) ? 0 : rise);
    }

    Given filledFrom(Given other) {
      return new Given(
          hasPosition() ? east : other.east,
          hasPosition() ? north : other.north,
          Double.isNaN(height) || (height == 0 && !Double.isNaN(other.height))
              ? other.height
              : height,
          line);
    }
  }

  final Map<String, Given> known = new LinkedHashMap<>();
  final Map<String, Given> stations = new LinkedHashMap<>();
  final Map<String, Given> computed = new LinkedHashMap<>();
  private final SurveyRecords records;
  private boolean used;

  InstrumentPoints(SurveyRecords records) {
    this.records = records;
  }

  /** Says that the job holds an instrument's file, even one without coordinates. */
  public InstrumentPoints use() {
    used = true;
    return this;
  }

  /** Keyed in, uploaded, or measured by GNSS: not derived from the readings of this job. */
  public void known(String id, double east, double north, double height, SourceLine line) {
    Given given = new Given(east, north, height, line);
    Given first = known.get(id);
    if (first != null && first.distance(given) > SAME) {
      records
          .progress()
          .warn(
              Message.of(
                  "record.point_twice",
                  Argument.point(id),
                  Argument.smallLength(first.distance(given)),
                  first.line().place(),
                  line.place()));
    }
    keep(known, id, given);
  }

  /**
   * From the record of a station or of the start of a levelling line: known, computed, or a
   * placeholder.
   */
  public void station(String id, double east, double north, double height, SourceLine line) {
    keep(stations, id, new Given(east, north, height, line));
  }

  /** Computed by the instrument from its readings, also by resection. */
  public void computed(String id, double east, double north, double height, SourceLine line) {
    // Instruments write zeros for a sighting without a distance.
    if (east != 0 || north != 0) {
      keep(computed, id, new Given(east, north, height, line));
    }
  }

  private void keep(Map<String, Given> list, String id, Given given) {
    used = true;
    records.point(id, given.line());
    list.merge(id, given, Given::filledFrom);
  }

  boolean used() {
    return used;
  }

  void assignRoles() {
    if (used) {
      new InstrumentDatum(records, this).assign();
    }
  }
}
