package org.surveynet.internal.foreign;

import java.util.List;
import org.surveynet.internal.records.RecordFormat;

/** The input of other adjustment programs, and GNSS baselines. */
public final class ProgramFormats {
  public static final List<RecordFormat> ALL =
      List.of(
          new GamaFormat(),
          new CosaLevellingFormat(),
          new CosaPlaneFormat(),
          new StarNetFormat(),
          new StarNetProjectFormat(),
          new TdefFormat(),
          new GvxFormat());

  private ProgramFormats() {}
}
