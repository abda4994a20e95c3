package org.surveynet.internal.text;

import java.util.List;

/**
 * Something to be said, as a key of the catalogue and the values that go into its text. A front end
 * words it with a {@link Wording}; programs and tests go by the key.
 *
 * @param arguments each a {@link Argument}, another message, a whole number, or a user's own text
 */
public record Message(String key, List<Object> arguments) {
  public static Message of(String key, Object... arguments) {
    return new Message(key, List.of(arguments));
  }

  /** A name or other text that stays as it is in every language. */
  public static Message verbatim(String text) {
    return of("verbatim", text);
  }

  /** Whole sentences, one after another. */
  public static Message sentences(List<Message> sentences) {
    return of("verbatim", new Argument.Listing(sentences, "join.sentences", Integer.MAX_VALUE));
  }

  public static Message sentences(Message... sentences) {
    return sentences(List.of(sentences));
  }

  /** In English, for logs and tests. */
  @Override
  public String toString() {
    return Wording.PLAIN.say(this);
  }
}
