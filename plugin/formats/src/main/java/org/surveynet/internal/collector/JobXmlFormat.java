package org.surveynet.internal.collector;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.surveynet.internal.file.FileHead;
import org.surveynet.internal.file.Source;
import org.surveynet.internal.foreign.XmlElement;
import org.surveynet.internal.records.RecordFormat;
import org.surveynet.internal.records.SurveyRecords;

/** Trimble JobXML, from Trimble Access and Survey Controller. */
final class JobXmlFormat implements RecordFormat {
  private static final Pattern ROOT = Pattern.compile("<(\\w+:)?JOBFile[\\s>]");

  @Override
  public List<String> endings() {
    return List.of("jxl");
  }

  @Override
  public boolean recognises(FileHead head) {
    return head.text().stripLeading().startsWith("<") && ROOT.matcher(head.text()).find();
  }

  @Override
  public void read(Path file, Source source, SurveyRecords records) {
    new JobXmlReader(records).read(new JobXmlRecord(XmlElement.parse(file, source)));
  }
}
