package org.surveynet.internal.collector;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.surveynet.internal.file.FileHead;
import org.surveynet.internal.file.Source;
import org.surveynet.internal.records.RecordFormat;
import org.surveynet.internal.records.SurveyRecords;

/** Nikon RAW, which Spectra, Trimble M3 and Ruide instruments write too. */
final class NikonFormat implements RecordFormat {
  private static final Pattern OWN =
      Pattern.compile(
          "(?i)CO,.*(RAW data format|Dist Units:|Angle Units:).*|ST(,[^,]*){4}(,[-\\d. ]*){3}");

  @Override
  public List<String> endings() {
    return List.of("raw", "nik");
  }

  @Override
  public boolean recognises(FileHead head) {
    return head.lines().stream().anyMatch(OWN.asMatchPredicate())
        && FileHead.mostly(head.lines(), "(?s)\\*?(CO|UP|MP|CC|MC|RE|ST|SS|CP|SO|F1|F2),.*");
  }

  @Override
  public void read(Path file, Source source, SurveyRecords records) {
    new NikonReader(records).read(source.text(file));
  }
}
