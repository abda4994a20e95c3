package org.surveynet.internal.records;

/**
 * A staff reading or a height in a digital level's file, in metres.
 *
 * @param step the worth of its last digit
 * @param sight the length of the sight; NaN if there is none
 */
public record LevelValue(String point, double value, double step, double sight, SourceLine line) {}
