package org.surveynet.internal.records;

import java.nio.file.Path;
import java.util.Map;
import org.surveynet.internal.dataset.Dataset;
import org.surveynet.internal.dataset.InputFormat;
import org.surveynet.internal.file.Source;

/** A format whose files are records of points and observations, rather than tables. */
public interface RecordFormat extends InputFormat {
  /** Adds all that the file holds, with lengths in metres. */
  void read(Path file, Source source, SurveyRecords records);

  @Override
  default Dataset read(Path file, Source source) {
    return SurveyRecords.read(Map.of(file, this), source);
  }
}
