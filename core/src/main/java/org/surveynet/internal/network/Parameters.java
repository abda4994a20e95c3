package org.surveynet.internal.network;

import java.util.List;

/**
 * The registry of everything that a network can be solved for, and the one place that numbers it:
 * east, north and height of each point, the orientation of each direction set, then the unknowns
 * that observations share.
 */
public record Parameters(int points, int sets, List<String> shared) {
  private static final int AXES = 3;

  public static int coordinate(int point, int axis) {
    return AXES * point + axis;
  }

  /** The point of a coordinate. */
  public static int point(int coordinate) {
    return coordinate / AXES;
  }

  /** The axis of a coordinate. */
  public static int axis(int coordinate) {
    return coordinate % AXES;
  }

  public int orientation(int set) {
    return coordinates() + set;
  }

  /** An unknown that some {@link Kind#sharedParameters() kind} has asked for. */
  public int shared(String name) {
    return coordinates() + sets + shared.indexOf(name);
  }

  /** How many coordinates there are; they come first. */
  public int coordinates() {
    return AXES * points;
  }

  public int size() {
    return coordinates() + sets + shared.size();
  }

  public boolean isCoordinate(int parameter) {
    return parameter < coordinates();
  }

  public boolean isOrientation(int parameter) {
    return !isCoordinate(parameter) && parameter < coordinates() + sets;
  }
}
