package org.surveynet.internal.fieldbook;

/**
 * One standing of the instrument over a station.
 *
 * @param name tells the set-ups of one station apart; empty where the book names none
 * @param instrumentHeight NaN where the book gives none
 */
public record Setup(String station, String name, double instrumentHeight) {}
