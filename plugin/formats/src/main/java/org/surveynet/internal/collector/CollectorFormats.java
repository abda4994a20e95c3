package org.surveynet.internal.collector;

import java.util.List;
import org.surveynet.internal.records.RecordFormat;

/** The raw files of data collectors and field software. */
public final class CollectorFormats {
  public static final List<RecordFormat> ALL =
      List.of(
          new Rw5Format(),
          new JobXmlFormat(),
          new SdrFormat(),
          new NikonFormat(),
          new Gts7Format());

  private CollectorFormats() {}
}
