package org.surveynet.internal.geodesy;

/** Ties the network's plane, which must be a conformal map in metres, to the earth. */
public interface Projection {
  /** Geocentric X, Y and Z of a plane position at a height above the ellipsoid. */
  double[] geocentric(double east, double north, double height);
}
