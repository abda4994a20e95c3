package org.surveynet;

/**
 * Input that cannot be used, or a computation that cannot be finished. The message is for users.
 */
public final class SurveyException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** What went wrong, for programs and tests. */
  public enum Problem {
    BAD_OPTION,
    BAD_FILE,
    MISSING_FIELD,
    BAD_VALUE,
    UNKNOWN_POINT,
    REPEATED_POINT,
    BAD_CRS,
    AMBIGUOUS,
    UNDETERMINED,
    NO_DATUM,
    ILL_CONDITIONED,
    NO_CONVERGENCE,
    METHOD_DOES_NOT_FIT,
    TOO_LARGE,
    CANNOT_WRITE
  }

  private final Problem problem;

  public SurveyException(Problem problem, String message) {
    super(message);
    this.problem = problem;
  }

  public Problem problem() {
    return problem;
  }
}
