package org.surveynet.internal.fieldbook;

/**
 * One aim at a target, in which both circles and a distance may be read.
 *
 * @param round empty where the book names none
 * @param face 1 or 2 where the book states it, else {@link Faces#UNKNOWN}
 * @param backsight where an angle starts; otherwise empty
 * @param targetHeight NaN where the book gives none
 */
public record Sighting(
    Setup setup, String round, int face, String backsight, String target, double targetHeight) {
  public String station() {
    return setup.station();
  }
}
