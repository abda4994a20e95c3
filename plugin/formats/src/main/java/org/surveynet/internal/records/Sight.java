package org.surveynet.internal.records;

import java.util.LinkedHashMap;
import java.util.Map;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.network.Kind;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Sensor;
import org.surveynet.internal.text.AngleUnit;

/**
 * One pointing of a total station. It is recorded only once it is {@link #done}, so a reading that
 * is refused leaves nothing behind.
 */
public final class Sight {
  final String target;
  private final SourceLine line;
  private final double instrumentHeight;
  private final double targetHeight;
  private final int round;
  private final Map<Kind, RecordedValue> values = new LinkedHashMap<>();
  private String backsight = "";
  private String remark = "";
  private int face;
  private boolean enabled = true;
  private boolean done;

  Sight(String target, SourceLine line, double instrumentHeight, double targetHeight, int round) {
    this.target = target;
    this.line = line;
    this.instrumentHeight = instrumentHeight;
    this.targetHeight = targetHeight;
    this.round = round;
  }

  /** Adds a reading. One that is none, and a distance of zero, were not measured. */
  public Sight with(Kind kind, RecordedValue value) {
    boolean length = kind.sensor() == Sensor.DISTANCE;
    if (value.amount() < 0 && (length || kind.equals(Kinds.ZENITH))) {
      throw line.error("record.bad_reading", value.spelling());
    }
    if (!value.isNone() && !(length && value.amount() == 0)) {
      values.put(kind, value);
    }
    return this;
  }

  /** 1 or 2, where the file says so. */
  public Sight face(int number) {
    face = number;
    return this;
  }

  /** Such as the code of the point. */
  public Sight remark(String text) {
    remark = text;
    return this;
  }

  /** Keeps the readings in the layer, but out of the computation. */
  public Sight disabled() {
    enabled = false;
    return this;
  }

  public void done() {
    done = true;
  }

  boolean hasDirection() {
    return done && enabled && values.containsKey(Kinds.DIRECTION);
  }

  /** Makes its direction an angle on face 1, from a point with this circle reading. */
  void turnFrom(String point, double circle) {
    RecordedValue direction = target.equals(point) ? null : values.remove(Kinds.DIRECTION);
    if (direction != null) {
      boolean second =
          face == 2 || values.getOrDefault(Kinds.ZENITH, RecordedValue.NONE).amount() > Math.PI;
      double turn = circle + (second ? Math.PI : 0);
      backsight = point;
      values.put(
          Kinds.ANGLE,
          turn == 0
              ? direction
              : RecordedValue.angle(
                  Angles.positive(direction.amount() - turn),
                  direction.spelling().endsWith("gon") ? AngleUnit.GON : AngleUnit.DMS));
    }
  }

  void addTo(SurveyRecords records, String station, int setup) {
    if (!done) {
      return;
    }
    values.forEach(
        (kind, value) -> {
          ObservationRecord record = records.observe(kind, station, target, line);
          record.value = value;
          record.setup = setup;
          record.round = round;
          record.enabled = enabled;
          record.remark = remark;
          record.setFigure("sd_default", 1);
          if (kind.equals(Kinds.ANGLE)) {
            record.backsight = records.point(backsight, line).id;
          } else {
            record.face = face;
          }
          if (kind.usesHeight() && kind.usesPlane()) {
            record.instrumentHeight = instrumentHeight;
            record.targetHeight = targetHeight;
          }
        });
  }
}
