package org.surveynet.internal.plan;

import java.util.Locale;
import org.surveynet.internal.network.Kind;
import org.surveynet.internal.network.Kinds;

/** What is to be measured along a side. */
public enum Measure {
  /** A direction from each end, in that end's one set. */
  DIRECTIONS,
  /** An angle at each end to the neighbouring sides. */
  ANGLES,
  DISTANCE,
  AZIMUTH,
  LEVELLING,
  /** A GNSS vector. */
  GNSS;

  /** The kind of its observations; for a vector, of the first component. */
  public Kind kind() {
    return switch (this) {
      case DIRECTIONS -> Kinds.DIRECTION;
      case ANGLES -> Kinds.ANGLE;
      case DISTANCE -> Kinds.DISTANCE;
      case AZIMUTH -> Kinds.AZIMUTH;
      case LEVELLING -> Kinds.DH;
      case GNSS -> Kinds.VECTOR.get(0);
    };
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
