package org.surveynet.internal.instrument;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.records.SourceLine;
import org.surveynet.internal.records.SurveyRecords;

/** Gives the sightings of a stationing in M5 to the station whose record follows them. */
final class M5Stationing {
  /** Radians within which two pointings are to one spot. */
  private static final double SAME_SPOT = 1e-4;

  private final SurveyRecords records;
  private final StationLog log;

  /** Sightings since the last heading that may be a stationing's. */
  private final List<Pointing> waiting = new ArrayList<>();

  /** Those of the last stationing, until the first sighting after it. */
  private final List<Pointing> references = new ArrayList<>();

  private boolean announced;
  private boolean polar;
  private boolean fresh;
  private double turn = Double.NaN;

  M5Stationing(SurveyRecords records, StationLog log) {
    this.records = records;
    this.log = log;
  }

  boolean isUnderWay() {
    return announced;
  }

  /** Another program begins. A stationing that was given up leaves sightings from nowhere. */
  void heading(boolean stationing, boolean polarSurvey) {
    if (announced && !waiting.isEmpty()) {
      takeWaiting();
      records.warn("m5.no_station", StationLog.numbers(waiting.stream().map(p -> p.line).toList()));
    }
    waiting.clear();
    turn = Double.NaN;
    announced = stationing;
    polar = polarSurvey;
    fresh &= !stationing;
  }

  void sighted(Pointing pointing) {
    if (fresh) {
      // The instrument asks for no target height with an orientation, but it may be sighted again.
      references.stream()
          .filter(p -> Double.isNaN(p.horizontalDistance()) && isSameSpot(p, pointing))
          .forEach(p -> p.targetHeight = pointing.targetHeight);
      fresh = false;
    }
    if (announced || (!polar && pointing.remark.matches("[A-J]"))) {
      waiting.add(pointing);
    } else {
      waiting.clear();
    }
  }

  private static boolean isSameSpot(Pointing a, Pointing b) {
    return Math.abs(Angles.wrap(a.direction() - b.direction())) < SAME_SPOT
        && Math.abs(a.amount(Kinds.ZENITH) - b.amount(Kinds.ZENITH)) < SAME_SPOT;
  }

  void station(String name, Position position, SourceLine line) {
    Occupation before = log.current();
    boolean heightOnly = !position.inPlane() && !position.isEmpty();
    if (heightOnly && (name.isEmpty() || name.equals(before.station))) {
      before.position =
          new Position(before.position.east(), before.position.north(), position.height());
    } else {
      List<Pointing> own = takeWaiting();
      Occupation at = log.setUp(name, line);
      at.position = position;
      at.instrumentHeight = before.instrumentHeight;

      at.turn = turn;
      at.adopt(own);
      references.clear();
      references.addAll(own);
      fresh = true;
    }
    waiting.clear();
    announced = false;
  }

  /** Takes them from the station before, with what was derived from them. */
  private List<Pointing> takeWaiting() {
    Set<SourceLine> lines = waiting.stream().map(p -> p.line).collect(Collectors.toSet());
    List<Pointing> own =
        log.current().pointings.stream().filter(p -> lines.contains(p.line)).toList();
    log.current().pointings.removeAll(own);
    return own;
  }

  /** The record Om, which stands before that of the station or after it. */
  void orient(double angle, SourceLine line) {
    if (fresh && Double.isNaN(log.current().turn)) {
      log.current().turn = angle;
      references.forEach(pointing -> pointing.turn(angle));
    } else if (announced || !waiting.isEmpty()) {
      turn = angle;
    } else if (!fresh) {
      log.turnCircle(line);
    }
  }

  /** The height is keyed in only after the stationing, and holds for its sightings too. */
  void instrumentHeight(double height) {
    log.current().instrumentHeight = height;
    if (fresh) {
      references.forEach(pointing -> pointing.instrumentHeight = height);
    }
  }
}
