package org.surveynet.internal.collector;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.surveynet.internal.file.FileHead;
import org.surveynet.internal.file.Source;
import org.surveynet.internal.records.RecordFormat;
import org.surveynet.internal.records.SurveyRecords;

/** The raw file of Carlson SurvCE and SurvPC, and of TDS Survey Pro. */
final class Rw5Format implements RecordFormat {
  private static final Pattern OWN =
      Pattern.compile("(--)?(JB,NM|MO,AD|(OC|BK|SS|TR),OP|(SP|GPS|GS),PN).*");

  @Override
  public List<String> endings() {
    return List.of("rw5", "raw");
  }

  /** A record's type is followed by a field that starts with its own code. */
  @Override
  public boolean recognises(FileHead head) {
    return head.lines().stream().anyMatch(OWN.asMatchPredicate())
        && FileHead.mostly(head.lines(), "(?s)--.*|[A-Z][A-Z\\d]{1,2},[A-Z][A-Z ].*|G\\d,.*");
  }

  @Override
  public void read(Path file, Source source, SurveyRecords records) {
    new Rw5Reader(records).read(source.text(file));
  }
}
