package org.surveynet.internal.solve;

/**
 * What an adjustment may leave out.
 *
 * @param dropGross whether blunders that the start values show go at once; otherwise only if the
 *     iteration fails with them
 */
public record Settings(boolean skipUndetermined, boolean dropGross) {
  public static final Settings PLAIN = new Settings(false, false);

  /** Least squares on whatever is determined. */
  public static final Settings SKIPPING = new Settings(true, false);
}
