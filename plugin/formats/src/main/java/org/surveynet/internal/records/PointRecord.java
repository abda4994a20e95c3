package org.surveynet.internal.records;

import org.jspecify.annotations.Nullable;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.network.Role;

/** A point, as a reader fills it in from one line or several. Axes are those of {@link Point}. */
public final class PointRecord {
  public final String id;

  /** Where it is first named. */
  public final SourceLine line;

  public Role role = Role.NEW;

  /** Null where it follows the role. */
  public @Nullable Role heightRole;

  /** Where an instrument's coordinates come from; empty if the file itself states the roles. */
  String givenAs = "";

  private final double[] coordinates = {Double.NaN, Double.NaN, Double.NaN};
  private final double[] sds = {Double.NaN, Double.NaN, Double.NaN};
  private String remark = "";

  PointRecord(String id, SourceLine line) {
    this.id = id;
    this.line = line;
  }

  /** Metres; NaN if it is not known. */
  public double coordinate(int axis) {
    return coordinates[axis];
  }

  public boolean has(int axis) {
    return !Double.isNaN(coordinates[axis]);
  }

  /** NaN leaves what an earlier line has given. */
  public void setCoordinate(int axis, double metres) {
    coordinates[axis] = Double.isNaN(metres) ? coordinates[axis] : metres;
  }

  double sd(int axis) {
    return sds[axis];
  }

  public void setSd(int axis, double millimetres) {
    sds[axis] = millimetres;
  }

  String remark() {
    return remark;
  }

  /** An empty text leaves what an earlier line has given. */
  public void setRemark(String text) {
    remark = text.isEmpty() ? remark : text;
  }
}
