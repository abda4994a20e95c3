package org.surveynet.internal.solve;

/** A point whose position, or whose height, the observations do not determine, and why. */
public record UndeterminedPoint(int point, boolean height, String reason) {}
