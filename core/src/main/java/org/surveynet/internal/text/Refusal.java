package org.surveynet.internal.text;

import org.surveynet.SurveyException;
import org.surveynet.SurveyException.Problem;

/** Input that cannot be used. Front ends word it; programs get it as a {@link SurveyException}. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Problem problem;
  private final transient Message reason;

  public Refusal(Problem problem, Message reason) {
    this.problem = problem;
    this.reason = reason;
  }

  /** With a key of the catalogue and its arguments. */
  public static Refusal of(Problem problem, String key, Object... arguments) {
    return new Refusal(problem, Message.of(key, arguments));
  }

  public Problem problem() {
    return problem;
  }

  public Message reason() {
    return reason;
  }

  @Override
  public String getMessage() {
    return reason.toString();
  }

  public SurveyException toPublic(Wording wording) {
    return new SurveyException(problem, wording.say(reason));
  }
}
