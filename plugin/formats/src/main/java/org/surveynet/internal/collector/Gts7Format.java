package org.surveynet.internal.collector;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.surveynet.internal.file.FileHead;
import org.surveynet.internal.file.Source;
import org.surveynet.internal.records.RecordFormat;
import org.surveynet.internal.records.SurveyRecords;

/** Topcon GTS-7 raw data. */
final class Gts7Format implements RecordFormat {
  private static final Pattern OWN = Pattern.compile("(UNITS|STN|BKB)\\s+[^\\s,][^,]*,.*");

  @Override
  public List<String> endings() {
    return List.of("gt7", "gts7", "gts", "raw");
  }

  /** A keyword is parted from its fields by blanks, and these from each other by commas. */
  @Override
  public boolean recognises(FileHead head) {
    return head.lines().stream().anyMatch(OWN.asMatchPredicate())
        && FileHead.mostly(
            head.lines(),
            "(?s)(JOB|DATE|NAME|INST|UNITS|SCALE|ATMOS|TEMP|STN|XYZ|BKB|BS|FS|SS|CTL|HV|SD|HD"
                + "|OFFSET|NOTE)(\\s.*)?");
  }

  @Override
  public void read(Path file, Source source, SurveyRecords records) {
    new Gts7Reader(records).read(source.text(file));
  }
}
