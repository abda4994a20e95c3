package org.surveynet.internal.fieldbook;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What the tests say of a reading, from the best to the worst. */
public enum Flag {
  SOUND,
  /** It stands out, but no more than happens in a sound book of this size. */
  DOUBTFUL,
  /** It failed its test, and was left out of the mean as the user asked. */
  REJECTED,
  /** It failed its test, alone or as one of several that nothing can tell apart. */
  BAD_READING,
  /** It is too far from the others to be of the same quantity, and is in no mean. */
  LEFT_OUT;

  /** The value in a result's field; null for a sound reading. */
  public @Nullable String label() {
    return this == SOUND ? null : name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  public boolean fails() {
    return compareTo(BAD_READING) >= 0;
  }

  public Flag or(Flag other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
