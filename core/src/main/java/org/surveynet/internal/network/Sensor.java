package org.surveynet.internal.network;

import java.util.Locale;
import org.surveynet.internal.text.Argument;

/** What measures a kind of observation, and so which of an instrument's precisions it has. */
public enum Sensor {
  DIRECTION,
  ANGLE,
  AZIMUTH,
  ZENITH,
  DISTANCE,
  LEVELLING,
  GNSS,
  /** A known coordinate comes with its own standard deviation. */
  NONE;

  public boolean angular() {
    return compareTo(ZENITH) <= 0;
  }

  /** The parameter that states this precision. */
  public Argument option() {
    return Argument.option("sd_" + name().toLowerCase(Locale.ROOT));
  }
}
