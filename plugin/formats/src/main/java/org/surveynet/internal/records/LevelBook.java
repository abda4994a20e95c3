package org.surveynet.internal.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;

/**
 * The staff readings of a digital level, in the order of its file. At the end they become sections
 * between marks; {@link LevelMarks} says what a mark is. The readings decide, and the instrument's
 * own heights only check them.
 */
public final class LevelBook {
  /** The staff behind, or the one ahead. */
  public enum Side {
    BACK,
    FORE
  }

  /** Metres between the two height differences of a set-up that even ordinary levelling refuses. */
  private static final double GROSS_DIFFERENCE = 0.005;

  private final SurveyRecords records;
  private final List<LevelSetup> setups = new ArrayList<>();
  private final List<LevelPoint> points = new ArrayList<>();
  private final List<LevelValue> closingHeights = new ArrayList<>();
  private final List<Message> doubts = new ArrayList<>();
  private @Nullable LevelPoint last;
  private @Nullable LevelValue lastIntermediate;
  private int pairs = 1;
  private boolean alternating = true;
  private int discarded;

  public LevelBook(SurveyRecords records) {
    this.records = records;
  }

  /**
   * Begins a line.
   *
   * @param readings to each staff: 1 for BF, 2 for BFFB
   * @param foreFirst whether a set-up may begin with its foresight
   */
  public void startLine(int readings, boolean foreFirst) {
    endLine();
    pairs = readings;
    alternating = foreFirst;
  }

  /** Whether the line has neither a start nor a reading yet. */
  public boolean awaitsStart() {
    return last == null && setups.isEmpty();
  }

  /** The height of the line's start, or else the instrument's own for the staff last sighted. */
  public void height(LevelValue height) {
    if (setups.isEmpty()) {
      last = add(height, null, LevelPoint.Leg.NONE, height);
    } else if (lastIntermediate != null) {
      current().intermediateHeights.put(lastIntermediate, height);
    } else if (current().result == null) {
      current().result = height;
    }
    lastIntermediate = null;
  }

  /** The known height on which the observer closed the line. */
  public void closingHeight(LevelValue height) {
    LevelPoint start = last == null ? null : last.start;
    closingHeights.add(height);
    if (start != null && start.recorded != null) {
      closingHeights.add(start.recorded);
    }
  }

  /** For a format that does not number its readings: whether the next is this staff's second. */
  public boolean awaitsSecond(Side side) {
    return pairs == 2 && isOpen() && readings(current(), side).size() == 1;
  }

  public void read(Side side, boolean second, LevelValue reading) {
    boolean belongs =
        isOpen()
            && readings(current(), side).size() <= (second ? 1 : 0)
            && (second || alternating || side == Side.FORE || current().fores.isEmpty());
    if (!belongs) {
      setups.add(new LevelSetup(reading.line()));
    }
    readings(current(), side).add(reading);
    lastIntermediate = null;
  }

  /** A sight to a point beside the line, from the last backsight. */
  public void intermediate(LevelValue reading) {
    if (setups.isEmpty()) {
      setups.add(new LevelSetup(reading.line()));
    }
    current().intermediates.add(reading);
    lastIntermediate = reading;
  }

  /** The observer begins the set-up anew. A finished one goes only if it is indeed repeated. */
  public void discardSetup() {
    if (isOpen()) {
      setups.remove(setups.size() - 1);
      discarded++;
    } else if (!setups.isEmpty()) {
      current().recalled = true;
    }
    lastIntermediate = null;
  }

  /** The observer takes a reading again, and with it all that followed it in the set-up. */
  public void discardFrom(Side side, boolean second) {
    int index = second ? 1 : 0;
    if (!setups.isEmpty() && readings(current(), side).size() > index) {
      int from = readings(current(), side).get(index).line().number();
      current().backs.removeIf(reading -> reading.line().number() >= from);
      current().fores.removeIf(reading -> reading.line().number() >= from);
      current().result = null;
      discarded++;
    }
  }

  /** A reader calls it once, at the end of its file. */
  public void finish() {
    endLine();
    if (!points.isEmpty()) {
      new LevelMarks(records, points).name();
      new LevelSections(records, doubts).add(points);
      giveHeights();
    }
    if (discarded > 0) {
      records.note("level.discarded", discarded);
    }
    if (!doubts.isEmpty()) {
      records.warn("level.doubts", new Argument.Listing(List.copyOf(doubts), "join.sentences", 20));
    }
  }

  private void giveHeights() {
    InstrumentPoints given = records.instrumentPoints().use();
    for (LevelPoint point : points) {
      if (point.from == null && point.recorded != null) {
        given.station(point.id, Double.NaN, Double.NaN, point.recorded.value(), point.line);
      }
    }
    for (LevelValue height : closingHeights) {
      points.stream()
          .filter(p -> p.endsOrStarts() && p.name.equals(height.point()))
          .filter(p -> p.line.number() <= height.line().number() && height.value() != 0)
          .reduce((earlier, later) -> later)
          .ifPresent(p -> given.known(p.id, Double.NaN, Double.NaN, height.value(), height.line()));
    }
  }

  private LevelSetup current() {
    return setups.get(setups.size() - 1);
  }

  private boolean isOpen() {
    return !setups.isEmpty() && current().result == null;
  }

  private static List<LevelValue> readings(LevelSetup setup, Side side) {
    return side == Side.BACK ? setup.backs : setup.fores;
  }

  private void endLine() {
    for (int i = 0; i < setups.size(); i++) {
      if (i + 1 < setups.size() && setups.get(i).isRepeatedBy(setups.get(i + 1))) {
        discarded++;
      } else {
        follow(setups.get(i));
      }
    }
    setups.clear();
    last = null;
    lastIntermediate = null;
  }

  private void follow(LevelSetup setup) {
    if (setup.backs.isEmpty() || (setup.fores.isEmpty() && setup.intermediates.isEmpty())) {
      doubt("level.one_sided", setup.line);
      last = setup.fores.isEmpty() && setup.result == null ? last : null;
      return;
    }
    LevelPoint back = backPoint(setup.backs.get(0));
    for (LevelValue sight : setup.intermediates) {
      add(sight, back, setup.legTo(List.of(sight)), setup.intermediateHeights.get(sight))
              .intermediate =
          true;
      back.branches = true;
    }
    if (!setup.fores.isEmpty()) {
      LevelPoint.Leg leg = setup.legTo(setup.fores);
      if (!setup.isRegular(pairs)) {
        doubt("level.irregular", setup.line);
      } else if (Math.abs(leg.difference()) > GROSS_DIFFERENCE) {
        doubt("level.pairs_differ", setup.line, Argument.smallLength(Math.abs(leg.difference())));
      }
      back.next = add(setup.fores.get(0), back, leg, setup.result);
    }
    last = back.next == null ? back : back.next;
  }

  private LevelPoint backPoint(LevelValue reading) {
    if (last != null && last.name.equals(reading.point())) {
      return last;
    }
    if (last != null) {
      doubt(
          "level.broken",
          reading.line(),
          Argument.point(reading.point()),
          Argument.point(last.name));
    }
    return add(reading, null, LevelPoint.Leg.NONE, null);
  }

  private LevelPoint add(
      LevelValue staff, @Nullable LevelPoint from, LevelPoint.Leg leg, @Nullable LevelValue own) {
    LevelPoint point = new LevelPoint(staff, from, leg);
    point.recorded = own;
    points.add(point);
    if (own != null && from != null && from.recorded != null) {
      double miss = Math.abs(own.value() - from.recorded.value() - leg.rise());
      // Two heights and two readings, each rounded to half a step.
      if (miss > 1.1 * (Math.max(own.step(), from.recorded.step()) + leg.step()) + 2e-5) {
        doubt("level.height_disagrees", own.line(), Argument.smallLength(miss));
      }
    }
    return point;
  }

  private void doubt(String key, SourceLine line, Object... more) {
    doubts.add(
        new Message(
            key,
            Stream.concat(Stream.of(Argument.number(line.number())), Arrays.stream(more))
                .toList()));
  }
}
