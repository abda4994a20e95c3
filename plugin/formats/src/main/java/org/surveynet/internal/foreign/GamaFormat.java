package org.surveynet.internal.foreign;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.surveynet.internal.file.FileHead;
import org.surveynet.internal.file.Source;
import org.surveynet.internal.records.RecordFormat;
import org.surveynet.internal.records.SurveyRecords;

/** The XML input of GNU Gama's gama-local. */
public final class GamaFormat implements RecordFormat {
  @Override
  public List<String> endings() {
    return List.of("gkf", "xml");
  }

  @Override
  public boolean recognises(FileHead head) {
    return head.text().stripLeading().startsWith("<")
        && Pattern.compile("<(\\w+:)?gama-local[\\s>]").matcher(head.text()).find();
  }

  @Override
  public void read(Path file, Source source, SurveyRecords records) {
    new GamaReader(records).read(XmlElement.parse(file, source));
  }
}
