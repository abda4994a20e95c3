package org.surveynet.internal.standards;

import java.util.List;

/** A named standard with its orders, the strictest first. */
public record Standard(String name, String title, String source, List<Order> orders) {}
