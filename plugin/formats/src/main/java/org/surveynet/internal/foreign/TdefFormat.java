package org.surveynet.internal.foreign;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.surveynet.internal.file.FileHead;
import org.surveynet.internal.file.Source;
import org.surveynet.internal.records.RecordFormat;
import org.surveynet.internal.records.SurveyRecords;

/** The Trimble Data Exchange Format, for its GNSS vectors and their stations. */
public final class TdefFormat implements RecordFormat {
  @Override
  public List<String> endings() {
    return List.of("asc");
  }

  @Override
  public boolean recognises(FileHead head) {
    return head.lines().stream().limit(5).anyMatch("[General]"::equalsIgnoreCase)
        && Pattern.compile("(?im)^\\s*(GPSVectors=|Vector=|\\[Stations]|\\[GPS])")
            .matcher(head.text())
            .find();
  }

  @Override
  public void read(Path file, Source source, SurveyRecords records) {
    new TdefReader(records, source).read(source.text(file).lines().toList());
  }
}
