package org.surveynet.internal.solve;

import java.util.Optional;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Refusal;

/** How an adjustment ended. Failure is an outcome, for diagnosis to look into. */
public sealed interface Attempt {
  /** The solution; a failure is thrown as a refusal. */
  Solution orRefuse();

  Optional<Solution> result();

  /** It converged. */
  record Solved(Solution solution) implements Attempt {
    @Override
    public Solution orRefuse() {
      return solution;
    }

    @Override
    public Optional<Solution> result() {
      return Optional.of(solution);
    }
  }

  /** Points are undetermined, the datum is missing, or nothing converges. */
  record Failed(Problem problem, Message reason) implements Attempt {
    @Override
    public Solution orRefuse() {
      throw new Refusal(problem, reason);
    }

    @Override
    public Optional<Solution> result() {
      return Optional.empty();
    }
  }
}
