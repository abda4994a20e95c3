package org.surveynet.process;

import org.surveynet.internal.declare.DeclaredFactory;
import org.surveynet.internal.operation.Operations;

/**
 * Offers the processes estimate, adjust, check, design, simulate and reduce.
 *
 * <p>Each takes and returns simple feature collections, and takes its other parameters as their own
 * type or as text. Warnings go to the progress listener and into the summary. Unusable input ends
 * in a {@code ProcessException} caused by a {@link org.surveynet.SurveyException}, whose message is
 * meant for users.
 */
public final class SurveynetProcessFactory extends DeclaredFactory {
  public SurveynetProcessFactory() {
    super(Operations.ALL);
  }
}
