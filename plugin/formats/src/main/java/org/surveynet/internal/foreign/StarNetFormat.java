package org.surveynet.internal.foreign;

import java.nio.file.Path;
import java.util.List;
import org.surveynet.internal.file.FileHead;
import org.surveynet.internal.file.Source;
import org.surveynet.internal.records.RecordFormat;
import org.surveynet.internal.records.SurveyRecords;

/** STAR*NET's data file. */
public final class StarNetFormat implements RecordFormat {
  @Override
  public List<String> endings() {
    return List.of("dat");
  }

  /**
   * By lines that are options, points, observations between hyphenated names, sets or traverses.
   */
  @Override
  public boolean recognises(FileHead head) {
    return FileHead.mostly(
        head.lines().stream()
            .map(line -> line.split("[#']", 2)[0].replace(',', ' ').strip())
            .filter(line -> !line.isEmpty())
            .toList(),
        String.join(
            "|",
            "(?i)\\.\\d?[a-z].*",
            "C\\s+\\S+(\\s+[-+]?[\\d.]+){2}(\\s.*)?",
            "E\\s+\\S+\\s+[-+]?[\\d.]+(\\s.*)?",
            "([ABDLMV]|BM|DV|SS)\\s+[^\\s-]+-\\S+(\\s.*)?",
            "(D[BNM]|T[BE]?)\\s.*",
            "DE"));
  }

  @Override
  public void read(Path file, Source source, SurveyRecords records) {
    new StarNetReader(records).read(StarNetLine.of(file, source));
  }
}
