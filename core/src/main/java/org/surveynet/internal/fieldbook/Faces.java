package org.surveynet.internal.fieldbook;

/** The two faces of the telescope. A zenith reading beyond a half turn is on face 2. */
public final class Faces {
  /** Nothing tells the face. */
  public static final int UNKNOWN = 0;

  private Faces() {}

  /** The face on which the vertical circle shows this. */
  static int ofZenith(double reading) {
    return Math.sin(reading) < 0 ? 2 : 1;
  }

  /** Whether two readings of one circle lie on opposite sides of it. */
  static boolean opposite(double a, double b) {
    return Math.cos(a - b) < 0;
  }

  /** Whether two readings differ by a half turn, to within a few degrees. */
  static boolean halfTurnApart(double a, double b) {
    return Math.cos(a - b) < -0.999;
  }
}
