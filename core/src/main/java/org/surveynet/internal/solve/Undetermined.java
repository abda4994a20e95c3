package org.surveynet.internal.solve;

import java.util.List;

/** Stops a computation so that the adjustment can set these points aside and try the rest. */
final class Undetermined extends RuntimeException {
  private static final long serialVersionUID = 1;

  final transient List<UndeterminedPoint> findings;

  Undetermined(List<UndeterminedPoint> findings) {
    super(null, null, false, false);
    this.findings = findings;
  }

  static void throwIfAny(List<UndeterminedPoint> findings) {
    if (!findings.isEmpty()) {
      throw new Undetermined(findings);
    }
  }
}
