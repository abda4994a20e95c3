package org.surveynet.internal.fieldbook;

import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.network.Kind;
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
   */
  public record Line(int number, Message place) {}

  /**
   * How much a reading counts; NaN for what the book does not say.
   *
   * @param sd the stated standard deviation
   * @param relative its weight among the readings of one quantity
   */
  public record Weight(double sd, double relative) {
    public static final Weight UNSTATED = new Weight(Double.NaN, Double.NaN);
  }

  /** The size of a levelled section; NaN for what the book does not say. */
  public record LevelSection(double kilometres, double setups) {
    public static final LevelSection NONE = new LevelSection(Double.NaN, Double.NaN);
  }

  /** Whether it is of this basic kind, or of one derived from it. */
  public boolean is(Kind basic) {
    return kind.basic().equals(basic);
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
