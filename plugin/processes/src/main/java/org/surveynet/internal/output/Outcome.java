package org.surveynet.internal.output;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.classical.Classical;
import org.surveynet.internal.classical.Shortcut;
import org.surveynet.internal.input.SurveyTables;
import org.surveynet.internal.job.AdjustJob;
import org.surveynet.internal.job.EstimateJob;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Side;
import org.surveynet.internal.network.State;
import org.surveynet.internal.quality.ControlTest;
import org.surveynet.internal.quality.Precision;
import org.surveynet.internal.quality.Significance;
import org.surveynet.internal.solve.Solution;
import org.surveynet.internal.standards.Assessment;
import org.surveynet.internal.standards.Compliance;

/**
 * Everything that a run found, for the layers to show.
 *
 * @param precision always the rigorous one
 * @param classical the adjustment whose coordinates are shown, if it is not the rigorous one
 * @param shortcut the estimate whose figures are shown where it has any, if it is not the rigorous
 *     one
 */
public record Outcome(
    SurveyTables survey,
    Precision precision,
    List<Side> sides,
    Significance significance,
    List<Integer> suspects,
    @Nullable Classical classical,
    @Nullable Shortcut shortcut,
    @Nullable Compliance compliance,
    @Nullable ControlTest control,
    List<ControlTest.Shift> suspectControl) {

  public static Outcome of(SurveyTables tables, AdjustJob.Result result) {
    return new Outcome(
        tables,
        result.precision(),
        result.sides(),
        result.estimation().estimator().significance(),
        result.tests().suspects(),
        result.classical(),
        null,
        result.compliance(),
        result.tests().control(),
        result.tests().suspectControl());
  }

  /** The significance sets the size of the detectable blunders. */
  public static Outcome of(
      SurveyTables tables, EstimateJob.Result result, Significance significance) {
    return new Outcome(
        tables,
        result.precision(),
        result.sides(),
        significance,
        List.of(),
        null,
        result.shortcut(),
        result.compliance(),
        null,
        List.of());
  }

  @Nullable Assessment assessment() {
    return compliance == null ? null : compliance.assessment();
  }

  public Network network() {
    return survey.network();
  }

  public Solution solution() {
    return precision.solution();
  }

  /** The coordinates to show. */
  public State state() {
    return classical != null ? classical.state() : solution().state();
  }
}
