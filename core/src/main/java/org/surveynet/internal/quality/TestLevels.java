package org.surveynet.internal.quality;

/**
 * How the tests share the chance that sound data fail: half of it goes to the upper limit of the
 * global test, a quarter to the worst observation and a quarter to the fixed points.
 *
 * @param alpha that chance, and the level of the two-sided global test
 */
public record TestLevels(double alpha, Control control) {
  public static final TestLevels USUAL = new TestLevels(0.05, Control.AUTO);

  /** Whether to test the fixed points, which takes a second adjustment. */
  public enum Control {
    AUTO,
    ON,
    OFF
  }

  double ofControl() {
    return alpha / 4;
  }

  /** The level for each of so many tests. A lower one for the flags does not ease the verdict. */
  double ofWorst(Significance flags, long tests) {
    return Math.min(
        Math.max(flags.alpha(), Significance.USUAL.alpha()), alpha / 4 / (double) tests);
  }
}
