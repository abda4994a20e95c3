package org.surveynet.internal.text;

/** Hears how a computation is going. Any method may throw to cancel it. */
public interface Progress {
  /** Hears nothing and never cancels. */
  Progress NONE = new Progress() {};

  /** A phase begins, when roughly this fraction of the work is done. */
  default void phase(Message name, double fraction) {}

  /** Something that the user must know about the result. */
  default void warn(Message message) {}

  /** Something worth knowing that casts no doubt on the result. */
  default void note(Message message) {}

  /** Called often, from any thread, as a chance to cancel. */
  default void checkpoint() {}

  /** For a trial computation: can be cancelled, but reports nothing. */
  default Progress silent() {
    Progress outer = this;
    return new Progress() {
      @Override
      public void checkpoint() {
        outer.checkpoint();
      }
    };
  }
}
