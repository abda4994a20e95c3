package org.surveynet.internal.output;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.classical.Classical;
import org.surveynet.internal.classical.Shortcut;
import org.surveynet.internal.input.SurveyTables;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Side;
import org.surveynet.internal.network.State;
import org.surveynet.internal.quality.ControlTest;
import org.surveynet.internal.quality.Precision;
import org.surveynet.internal.solve.Significance;
import org.surveynet.internal.solve.Solution;
import org.surveynet.internal.standards.Assessment;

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
    @Nullable Assessment assessment,
    @Nullable ControlTest control) {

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
