package org.surveynet.internal.design;

import java.util.List;

/** A named standard with its orders, the strictest first. */
public record Standard(String name, String title, String source, List<Order> orders) {}
