package org.surveynet.internal.solve;

/**
 * What an adjustment may do beyond plain least squares.
 *
 * @param rejectBeyond suspects are rejected while their residual is more than this many metres,
 *     across the sight for an angle: 0 rejects all, infinity none
 */
public record Settings(
    boolean skipUndetermined,
    double rejectBeyond,
    Robust robust,
    boolean varianceComponents,
    Significance significance) {
  public static final Settings PLAIN =
      new Settings(false, Double.POSITIVE_INFINITY, Robust.NONE, false, Significance.USUAL);

  /** Plain least squares on whatever is determined. */
  public static final Settings SKIPPING =
      new Settings(true, Double.POSITIVE_INFINITY, Robust.NONE, false, Significance.USUAL);

  public boolean reject() {
    return Double.isFinite(rejectBeyond);
  }
}
