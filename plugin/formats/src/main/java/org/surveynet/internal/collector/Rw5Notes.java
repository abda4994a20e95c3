package org.surveynet.internal.collector;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.surveynet.internal.records.SourceLine;
import org.surveynet.internal.records.SurveyRecords;
import org.surveynet.internal.text.AngleUnit;

/** Reads what SurvCE and SurvPC write behind {@code --} that bears on a result. */
final class Rw5Notes {
  private static final Pattern RESECTION = Pattern.compile("Resection:(.*)");
  private static final Pattern READING =
      Pattern.compile("Reading \\d+ ?(?:\\(([DR])\\))?:(.*?)(?:,?--(.*?))?(,HR[-\\d.]*)?");
  private static final Pattern SCALE = Pattern.compile("TS Scale: *([\\d.]+)");
  private static final Pattern CHECK = Pattern.compile("Backsight Check: PT (.+)");
  private static final Pattern MEASURED =
      Pattern.compile("Measured: AR(\\d+)\\D{1,2}(\\d\\d)'(\\d\\d(?:\\.\\d+)?)\".*");
  private static final Pattern DELETED =
      Pattern.compile("Deleted Point ID\\(s\\): (.+?) from the coordinate file.*");
  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})-(\\d{1,9})");

  private final SurveyRecords records;
  private final RawBook book;
  private final Rw5Shots shots;

  /** The backsight that the next measured angle checks. */
  private String checked = "";

  Rw5Notes(SurveyRecords records, RawBook book, Rw5Shots shots) {
    this.records = records;
    this.book = book;
    this.shots = shots;
  }

  void read(String note, SourceLine line) {
    boolean used =
        match(RESECTION, note, m -> resection(Rw5Record.of("," + m.group(1), line)))
            || match(READING, note, m -> records.orLeaveOut(() -> reading(m, line)))
            || match(SCALE, note, m -> book.doubts.scale(line, m.group(1)))
            || match(CHECK, note, m -> checked = m.group(1).strip())
            || (!checked.isEmpty() && match(MEASURED, note, m -> check(m, line)))
            || match(DELETED, note, m -> delete(m.group(1)));
    if (!used) {
      records.passOver("--");
    }
  }

  private static boolean match(Pattern pattern, String note, Consumer<Matcher> action) {
    Matcher matcher = pattern.matcher(note);
    boolean matches = matcher.matches();
    if (matches) {
      action.accept(matcher);
    }
    return matches;
  }

  private void resection(Rw5Record record) {
    book.abandonResection("--Reading");
    if (record.has("HI")) {
      book.instrumentHeight = book.units().length(record.get("HI"), record.line());
    }
    if (record.has("PN")) {
      book.points.resected(record.get("PN"), record.position(book.units()));
    }
  }

  private void reading(Matcher note, SourceLine line) {
    String text =
        ("R".equals(note.group(1)) ? "FR," : "FD,")
            + note.group(2)
            + Objects.toString(note.group(4), "")
            + ",--"
            + Objects.toString(note.group(3), "");
    book.addToResection(shots.read(Rw5Record.of(text, line)));
  }

  private void check(Matcher angle, SourceLine line) {
    book.checkCircle(
        checked,
        AngleUnit.DMS.parse(angle.group(1) + "-" + angle.group(2) + "-" + angle.group(3)),
        line);
    checked = "";
  }

  private void delete(String list) {
    for (String item : list.split(" *, *", -1)) {
      Matcher range = RANGE.matcher(item);
      boolean isRange = range.matches();
      book.delete(
          id ->
              id.equals(item)
                  || (isRange
                      && id.matches("\\d{1,9}")
                      && Integer.parseInt(range.group(1)) <= Integer.parseInt(id)
                      && Integer.parseInt(id) <= Integer.parseInt(range.group(2))));
    }
  }
}
