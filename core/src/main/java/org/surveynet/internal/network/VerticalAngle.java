package org.surveynet.internal.network;

/**
 * The elevation of the target above the instrument's horizon: a right angle minus the zenith angle.
 */
final class VerticalAngle extends DerivedKind {
  VerticalAngle(Kind zenith) {
    super("vertical", zenith, Math.PI / 2, -1);
  }
}
