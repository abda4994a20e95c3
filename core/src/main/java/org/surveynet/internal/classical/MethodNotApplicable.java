package org.surveynet.internal.classical;

/** A method does not suit the network; the message says why, to follow "because". */
final class MethodNotApplicable extends RuntimeException {
  private static final long serialVersionUID = 1;

  MethodNotApplicable(String reason) {
    super(reason, null, false, false);
  }

  static void unless(boolean condition, String reason) {
    if (!condition) {
      throw new MethodNotApplicable(reason);
    }
  }
}
