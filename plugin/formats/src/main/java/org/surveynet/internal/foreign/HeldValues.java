package org.surveynet.internal.foreign;

import org.surveynet.internal.network.Kind;
import org.surveynet.internal.records.RecordedSd;

/** An observation that a file calls fixed is one with a very small standard deviation. */
final class HeldValues {
  private static final RecordedSd ANGLE = RecordedSd.of(0.001, RecordedSd.Unit.ARCSECOND);
  private static final RecordedSd LENGTH = RecordedSd.of(0.01, RecordedSd.Unit.MILLIMETRE);

  private HeldValues() {}

  static RecordedSd sd(Kind kind) {
    return kind.angular() ? ANGLE : LENGTH;
  }
}
