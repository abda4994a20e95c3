package org.surveynet.internal.quality;

import java.util.Locale;
import org.surveynet.internal.text.Message;

/** One thing that a test or a limit has shown, with the reason in words. */
public record Finding(Grade grade, Message reason) {
  /** What a finding means for the verdict, from the best to the worst. */
  public enum Grade {
    PASS,
    NOT_ASSESSED,
    FAIL;

    /** The value in a result's field or summary. */
    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  public static Finding pass(String key, Object... arguments) {
    return new Finding(Grade.PASS, Message.of(key, arguments));
  }

  public static Finding notAssessed(String key, Object... arguments) {
    return new Finding(Grade.NOT_ASSESSED, Message.of(key, arguments));
  }

  public static Finding fail(String key, Object... arguments) {
    return new Finding(Grade.FAIL, Message.of(key, arguments));
  }
}
