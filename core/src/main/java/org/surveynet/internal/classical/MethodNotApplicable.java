package org.surveynet.internal.classical;

import org.surveynet.internal.text.Message;

/** A method does not suit the network. */
final class MethodNotApplicable extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Message reason;

  MethodNotApplicable(String key, Object... arguments) {
    super(key, null, false, false);
    reason = Message.of(key, arguments);
  }

  static void unless(boolean condition, String key, Object... arguments) {
    if (!condition) {
      throw new MethodNotApplicable(key, arguments);
    }
  }

  /** A clause about the network that says why. */
  Message reason() {
    return reason;
  }
}
