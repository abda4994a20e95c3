package org.surveynet.internal.records;

import org.jspecify.annotations.Nullable;

/** One stand of a staff. Its name alone does not say whether it is the place of another. */
final class LevelPoint {
  /**
   * The step from the back staff, in metres.
   *
   * @param difference (B1 − F1) − (B2 − F2); NaN with one pair of readings
   * @param step the worth of the readings' last digit
   */
  record Leg(double rise, double backSight, double foreSight, double difference, double step) {
    static final Leg NONE = new Leg(0, Double.NaN, Double.NaN, Double.NaN, 0);
  }

  final String name;
  final SourceLine line;

  /** Null where a line starts. */
  final @Nullable LevelPoint from;

  final Leg leg;

  /** The start of its line, and its height above that by the readings. */
  final LevelPoint start;

  final double height;

  /** The next on the line; null at its end, and for an intermediate sight. */
  @Nullable LevelPoint next;

  /** The height that the instrument has for it. */
  @Nullable LevelValue recorded;

  boolean intermediate;

  /** Whether an intermediate sight was taken from it. */
  boolean branches;

  /** Its name in the job; empty for a turning point inside a section. */
  String id = "";

  LevelPoint(LevelValue staff, @Nullable LevelPoint from, Leg leg) {
    name = staff.point();
    line = staff.line();
    this.from = from;
    this.leg = leg;
    start = from == null ? this : from.start;
    height = from == null ? 0 : from.height + leg.rise();
  }

  boolean endsOrStarts() {
    return !intermediate && (from == null || next == null);
  }
}
