package org.surveynet.internal.fieldbook;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The telescope's face in each reading. A zenith reading beyond a half turn is on face 2, and so is
 * the direction of the same sighting.
 */
public final class Faces {
  /** Nothing tells the face. */
  public static final int UNKNOWN = 0;

  /**
   * A reading of the horizontal or the vertical circle.
   *
   * @param line readings with the same line were taken in one sighting
   * @param face 1 or 2 where the field book states it
   */
  record Reading(boolean vertical, double value, int line, int face) {}

  private Faces() {}

  /**
   * The face of each reading from one station to one target, in the order of the field book. A
   * direction belongs to the zenith reading in its line, or else to the one in the same turn.
   */
  static int[] of(List<Reading> readings) {
    int[] zeniths =
        IntStream.range(0, readings.size()).filter(i -> readings.get(i).vertical()).toArray();
    int[] directions =
        IntStream.range(0, readings.size()).filter(i -> !readings.get(i).vertical()).toArray();
    int[] faces = new int[readings.size()];
    Map<Integer, Integer> byLine = new HashMap<>();
    for (int i : zeniths) {
      faces[i] = ofZenith(readings.get(i).value());
      byLine.put(readings.get(i).line(), faces[i]);
    }
    boolean oneFace = Arrays.stream(zeniths).map(i -> faces[i]).distinct().count() == 1;
    boolean oneDirection =
        Arrays.stream(directions)
            .allMatch(
                i ->
                    Math.cos(readings.get(i).value() - readings.get(directions[0]).value())
                        > 0.999);
    for (int k = 0; k < directions.length; k++) {
      Reading direction = readings.get(directions[k]);
      int inTurn =
          zeniths.length == directions.length
              ? faces[zeniths[k]]
              : oneFace && (oneDirection || zeniths.length > directions.length)
                  ? faces[zeniths[0]]
                  : UNKNOWN;
      faces[directions[k]] =
          direction.face() != UNKNOWN
              ? direction.face()
              : byLine.getOrDefault(direction.line(), inTurn);
    }
    return faces;
  }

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
