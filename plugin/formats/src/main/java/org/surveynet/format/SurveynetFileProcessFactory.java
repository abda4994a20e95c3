package org.surveynet.format;

import org.surveynet.internal.declare.DeclaredFactory;
import org.surveynet.internal.transfer.Transfers;

/** Offers the processes import and export, which read and write other programs' files. */
public final class SurveynetFileProcessFactory extends DeclaredFactory {
  public SurveynetFileProcessFactory() {
    super(Transfers.ALL);
  }
}
