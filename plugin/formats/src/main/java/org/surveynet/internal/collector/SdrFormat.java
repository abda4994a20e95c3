package org.surveynet.internal.collector;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.surveynet.internal.file.FileHead;
import org.surveynet.internal.file.Source;
import org.surveynet.internal.records.RecordFormat;
import org.surveynet.internal.records.SurveyRecords;

/** Sokkia SDR33, and SDR2x with its shorter fields. */
final class SdrFormat implements RecordFormat {
  private static final Pattern HEADER = Pattern.compile("(?s)\\p{Cntrl}*00[A-Z ]{2}SDR ?[23].*");

  @Override
  public List<String> endings() {
    return List.of("sdr");
  }

  @Override
  public boolean recognises(FileHead head) {
    return head.lines().stream().anyMatch(HEADER.asMatchPredicate());
  }

  @Override
  public void read(Path file, Source source, SurveyRecords records) {
    new SdrReader(records).read(source.text(file));
  }
}
