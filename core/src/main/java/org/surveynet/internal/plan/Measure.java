package org.surveynet.internal.plan;

import java.util.Locale;

/** What is to be measured along a side. */
public enum Measure {
  /** A direction from each end, in that end's one set. */
  DIRECTIONS,
  /** An angle at each end to the neighbouring sides. */
  ANGLES,
  DISTANCE,
  AZIMUTH,
  LEVELLING,
  /** A GNSS vector: east, north and height differences. */
  GNSS;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
