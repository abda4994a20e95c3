package org.surveynet.adjust;

/** What an adjustment may do beyond plain least squares. */
public record Settings(
    boolean skipUndetermined,
    boolean reject,
    Robust robust,
    boolean varianceComponents,
    Significance significance) {
  public static final Settings PLAIN =
      new Settings(false, false, Robust.NONE, false, Significance.USUAL);

  /** Plain least squares on whatever is determined. */
  public static final Settings SKIPPING =
      new Settings(true, false, Robust.NONE, false, Significance.USUAL);
}
