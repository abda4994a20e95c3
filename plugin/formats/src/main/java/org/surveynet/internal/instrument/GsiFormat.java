package org.surveynet.internal.instrument;

import java.nio.file.Path;
import java.util.List;
import org.surveynet.internal.file.FileHead;
import org.surveynet.internal.file.Source;
import org.surveynet.internal.records.RecordFormat;
import org.surveynet.internal.records.SurveyRecords;

/** Leica GSI-8 and GSI-16. */
public final class GsiFormat implements RecordFormat {
  @Override
  public List<String> endings() {
    return List.of("gsi");
  }

  /** A line begins with a word: six characters of index and units, a sign, and the data. */
  @Override
  public boolean recognises(FileHead head) {
    return FileHead.mostly(
        head.lines(),
        "\\*?\\d\\d[\\d.]{4}[-+](.{8}|.{16}|\\S+(?=\\s+"
            + GsiBlock.HEAD
            + "))(\\s.*|"
            + GsiBlock.HEAD
            + ".*)?");
  }

  @Override
  public void read(Path file, Source source, SurveyRecords records) {
    new GsiReader(records, source.text(file)).read();
  }
}
