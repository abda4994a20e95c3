package org.surveynet.internal.instrument;

import java.util.List;
import org.surveynet.internal.records.RecordFormat;

/** The files that Leica, Zeiss and Trimble instruments store: total stations and digital levels. */
public final class InstrumentFormats {
  public static final List<RecordFormat> ALL = List.of(new GsiFormat(), new M5Format());

  private InstrumentFormats() {}
}
