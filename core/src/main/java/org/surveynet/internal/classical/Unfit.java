package org.surveynet.internal.classical;

/** A method does not suit the network; the message says why, to follow "because". */
final class Unfit extends RuntimeException {
  private static final long serialVersionUID = 1;

  Unfit(String reason) {
    super(reason, null, false, false);
  }

  static void unless(boolean condition, String reason) {
    if (!condition) {
      throw new Unfit(reason);
    }
  }
}
