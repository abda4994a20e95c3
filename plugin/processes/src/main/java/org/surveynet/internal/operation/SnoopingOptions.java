package org.surveynet.internal.operation;

import org.surveynet.internal.declare.Arguments;
import org.surveynet.internal.declare.Param;
import org.surveynet.internal.quality.Significance;

/**
 * The parameters of the test on single observations, which also set the minimal detectable bias.
 */
final class SnoopingOptions {
  static final Param<Double> ALPHA = Param.number("alpha", 1e-12, 0.5).or(0.001).advanced();
  static final Param<Double> POWER = Param.number("power", 0.5, 0.9999).or(0.8).advanced();
  static final Param<Boolean> SKIP_UNDETERMINED = Param.flag("skip_undetermined").describesData();

  private SnoopingOptions() {}

  static Significance significance(Arguments arguments, boolean tau) {
    return new Significance(arguments.get(ALPHA), arguments.get(POWER), tau);
  }
}
