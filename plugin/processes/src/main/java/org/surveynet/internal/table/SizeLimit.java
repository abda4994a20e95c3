package org.surveynet.internal.table;

import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Refusal;

/**
 * A bound that keeps a wrong or hostile file from using up the machine.
 *
 * @param key of a message that takes the source and the bound
 */
public record SizeLimit(long most, String key) {
  /** Well above the nine million observations of a million points. */
  static final SizeLimit ROWS = new SizeLimit(100_000_000, "size.rows");

  static final SizeLimit FIELDS = new SizeLimit(2000, "size.fields");

  /** The source is a file's name or a message. */
  public void check(Object source, long count) {
    if (count > most) {
      throw new Refusal(
          Problem.TOO_LARGE,
          Message.sentences(Message.of(key, source, most), Message.of("size.remedy")));
    }
  }
}
