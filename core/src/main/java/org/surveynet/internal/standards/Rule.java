package org.surveynet.internal.standards;

import java.util.Locale;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;

/**
 * A limit that a standard can set. Lengths are in millimetres and angles in arcseconds unless said.
 */
public enum Rule {
  /** The least N of a side's 1:N. */
  SIDE_RATIO,
  /** The largest position error; for a point with only a height, the largest height error. */
  POINT_SD,
  /** The largest radius of a point's 95 % circle. */
  POINT_CIRCLE95,
  /** The largest 95 % error of a height. */
  HEIGHT95,
  /** The largest radius of the 95 % circle between the ends of a side. */
  SIDE_CIRCLE95,
  /** The constant part of the largest semi-major axis of a side's 95 % relative ellipse. */
  RELATIVE95,
  /** The part of that limit in ppm of the length. */
  RELATIVE95_PPM,
  /** The largest standard deviation of a levelled height difference per √km. */
  LEVEL_SD,
  /** The largest angle error: from the angular misclosures, or for a plan the planned one. */
  ANGLE_SD,
  /** The smallest angle, in degrees, of a triangle that has to carry a length. */
  MIN_ANGLE,
  /** The largest triangle misclosure. */
  TRIANGLE,
  /** The largest mean triangle misclosure. */
  TRIANGLE_MEAN,
  /** The largest angular misclosure of a traverse per √stations. */
  AZIMUTH_CLOSURE,
  /** The least N of a traverse's linear misclosure 1:N. */
  TRAVERSE_RATIO,
  /** The largest linear misclosure of a traverse per √km. */
  TRAVERSE_CLOSURE,
  /** The largest misclosure of a levelling loop or line per √km. */
  LEVEL_CLOSURE;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** In words, with a value and its unit. */
  Message describe(Argument value) {
    return Message.of("rule." + label(), value);
  }
}
