package org.surveynet.internal.foreign;

import java.util.Set;
import org.surveynet.internal.network.Point;

/** Where gama-local's x and y point, as one of its eight conventions such as "sw". */
record GamaAxes(String code) {
  static final Set<String> ALL = Set.of("ne", "sw", "es", "wn", "en", "nw", "se", "ws");

  /** Our axis (east, north or height) that x (0), y (1) or z (2) lies along. */
  int ours(int axis) {
    return axis == 2
        ? Point.HEIGHT
        : "ew".indexOf(code.charAt(axis)) >= 0 ? Point.EAST : Point.NORTH;
  }

  int sign(int axis) {
    return axis < 2 && "ws".indexOf(code.charAt(axis)) >= 0 ? -1 : 1;
  }

  static String letter(int axis) {
    return "xyz".substring(axis, axis + 1);
  }
}
