/**
 * Coordinate reference systems, and the way from one to the plane in which a network is computed.
 * Not API.
 */
package org.surveynet.internal.crs;
