package org.surveynet.internal.fieldbook;

import java.util.List;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.network.Kind;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Refusal;

/**
 * One value of a field book, as it was read.
 *
 * @param value radians or metres, in the sense of its kind
 */
public record Reading(
    Line line,
    Sighting sighting,
    Kind kind,
    double value,
    Technique technique,
    Weight weight,
    LevelSection section) {

  /**
   * Where it is written. Readings with the same number were taken in one sighting.
   *
   * @param place for messages
   * @param alone the same without its file
   */
  public record Line(int number, Message place, Message alone) {
    /** What the place says beside the number. */
    Object file() {
      return place.arguments().stream().limit(1).toList();
    }
  }

  /**
   * How much a reading counts; NaN for what the book does not say.
   *
   * @param sd the stated standard deviation
   * @param relative its weight among the readings of one quantity
   * @param rounds how many rounds the value is the mean of already
   */
  public record Weight(double sd, double relative, double rounds) {
    public static final Weight UNSTATED = new Weight(Double.NaN, Double.NaN, Double.NaN);
  }

  /** The size of a levelled section; NaN for what the book does not say. */
  public record LevelSection(double kilometres, double setups) {
    public static final LevelSection NONE = new LevelSection(Double.NaN, Double.NaN);
  }

  /** Whether it is of this basic kind, or of one derived from it. */
  public boolean is(Kind basic) {
    return kind.basic().equals(basic);
  }

  /** Whether it was read through the telescope of a theodolite or total station. */
  boolean isSighted() {
    return technique.equals(Technique.DIRECT) && kind.usesPlane();
  }

  /** Whether it is a direction or an azimuth, which face 2 shows half a turn away. */
  boolean isOfHorizontalCircle() {
    return is(Kinds.DIRECTION) || is(Kinds.AZIMUTH);
  }

  boolean hasOwnSd() {
    return weight.sd() > 0;
  }

  /** The station and the name of its set-up. */
  List<String> setupKey() {
    return List.of(sighting.station(), sighting.setup().name());
  }

  Reading inSetup(String name) {
    Sighting s = sighting;
    Setup setup = new Setup(s.station(), name, s.setup().instrumentHeight());
    return new Reading(
        line,
        new Sighting(setup, s.round(), s.face(), s.backsight(), s.target(), s.targetHeight()),
        kind,
        value,
        technique,
        weight,
        section);
  }

  /** The value as one of its basic kind. */
  double basicValue() {
    return kind.toBasic(value);
  }

  /** With this reading's place in front of the sentence. */
  Message at(String key, Object... arguments) {
    return Message.of("at", line.place(), Message.of(key, arguments));
  }

  Refusal refusal(String key, Object... arguments) {
    return new Refusal(Problem.BAD_VALUE, at(key, arguments));
  }
}
