package org.surveynet.internal.records;

import java.util.regex.Pattern;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.table.Origin;
import org.surveynet.internal.text.AngleUnit;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Refusal;

/** A line of a text file, which reads its words and names itself when one is wrong. */
public record SourceLine(String file, int number) {
  private static final Pattern EXPONENT =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)[eE][-+]?\\d{1,3}");

  public Message place() {
    return Origin.Numbering.LINE.place(Message.verbatim(file), number);
  }

  /** With a key of the catalogue and its arguments. */
  public Refusal error(String key, Object... arguments) {
    return Refusal.of(Problem.BAD_VALUE, "at", place(), Message.of(key, arguments));
  }

  public double decimal(String word) {
    String tidy = word.strip();
    double value =
        AngleUnit.isBare(tidy) || EXPONENT.matcher(tidy).matches()
            ? Double.parseDouble(tidy)
            : Double.NaN;
    if (!(Math.abs(value) < 1e15)) {
      throw error("record.not_a_number", tidy);
    }
    return value;
  }

  /** The unit is that of a bare number. */
  public RecordedValue angle(String word, AngleUnit unit) {
    double radians = unit.parse(word);
    if (!(Math.abs(radians) < 100)) {
      throw error(unit == AngleUnit.DMS ? "record.not_sexagesimal" : "record.not_an_angle", word);
    }
    return new RecordedValue(
        radians,
        !AngleUnit.isBare(word)
            ? word
            : unit == AngleUnit.DMS ? unit.format(radians, 4) : word + unit.label());
  }
}
