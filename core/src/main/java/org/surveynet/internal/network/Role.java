package org.surveynet.internal.network;

import java.util.Locale;

/** How a position or a height enters the adjustment. */
public enum Role {
  /** Known and held. */
  FIXED,
  /** To be determined. */
  NEW,
  /** To be determined; a free network is laid on these points with the least movement. */
  DATUM,
  /** To be determined; its known coordinates are among the observations. */
  WEIGHTED;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
