package org.surveynet.internal.records;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.text.Argument;

/**
 * The readings of a total station, in the order of its file. Every instrument's reader fills one,
 * with readings as they were recorded: faces and rounds are reduced later. Lengths are metres.
 */
public final class StationBook {
  /** The name of the station of a file that names none. */
  private static final String UNNAMED = "STATION";

  private record Backsight(String id, double circle) {}

  private final SurveyRecords records;
  private final List<Sight> sights = new ArrayList<>();
  private String station = "";
  private int setup;
  private int round;
  private double instrumentHeight = Double.NaN;
  private double targetHeight = Double.NaN;
  private @Nullable Backsight backsight;

  /** Many a backsight has only a direction, so points that are not determined are left out. */
  public StationBook(SurveyRecords records) {
    this.records = records;
    records.instrumentPoints().use();
    records.setUnlessStated("distances", "instrument");

    records.setUnlessStated("skip_undetermined", "true");
  }

  /** Empty before the first set-up. */
  public String station() {
    return station;
  }

  /** Begins a set-up, with an orientation of its own. The height may be NaN. */
  public void setUp(String id, double height, SourceLine line) {
    finish();
    records.point(id, line);
    station = id;
    instrumentHeight = height;
    setup = records.nextSetup();
    round = 0;
  }

  /** Holds until the next set-up. */
  public void instrumentHeight(double height) {
    instrumentHeight = height;
  }

  /** Holds until it is changed. */
  public void targetHeight(double height) {
    targetHeight = height;
  }

  /** For a format that marks its rounds. */
  public void newRound() {
    round++;
  }

  /**
   * The point on which the circle was set to this reading, in radians. If the set-up has no reading
   * to it, its other readings become angles from it.
   */
  public void backsight(String id, double circle) {
    backsight = new Backsight(id, circle);
  }

  /** Begins a sighting from the station, with the heights as they stand. */
  public Sight sight(String target, SourceLine line) {
    if (station.isEmpty()) {
      String name =
          Stream.iterate(1, k -> k + 1)
              .map(k -> k == 1 ? UNNAMED : UNNAMED + k)
              .filter(id -> !records.hasPoint(id))
              .findFirst()
              .orElseThrow();
      setUp(name, instrumentHeight, line);
      records.warn("record.no_station", Argument.point(name));
    }
    if (target.equals(station)) {
      throw line.error("record.same_point", Argument.point(station));
    }
    Sight sight = new Sight(target, line, instrumentHeight, targetHeight, round);
    sights.add(sight);
    return sight;
  }

  /** Ends the set-up. A reader calls it once, at the end of its file. */
  public void finish() {
    Backsight back = backsight;
    boolean byAngles =
        back != null
            && !back.id().isEmpty()
            && !back.id().equals(station)
            && sights.stream().noneMatch(s -> s.target.equals(back.id()) && s.hasDirection());
    for (Sight sight : sights) {
      if (back != null && byAngles) {
        sight.turnFrom(back.id(), back.circle());
      }
      sight.addTo(records, station, setup);
    }
    sights.clear();
    backsight = null;
  }
}
