package org.surveynet.internal.operation;

import java.util.List;
import org.surveynet.internal.declare.Declaration;

/** The processes that work on layers alone, for every front end. */
public final class Operations {
  public static final List<Declaration> ALL =
      List.of(
          Estimate.DECLARATION,
          Adjust.DECLARATION,
          Check.DECLARATION,
          DesignProcess.DECLARATION,
          Simulate.DECLARATION,
          Reduce.DECLARATION);

  private Operations() {}
}
