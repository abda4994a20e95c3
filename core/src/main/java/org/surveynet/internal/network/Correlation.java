package org.surveynet.internal.network;

/** The correlation coefficient of two observations, by their indices in the network. */
public record Correlation(int first, int second, double coefficient) {}
