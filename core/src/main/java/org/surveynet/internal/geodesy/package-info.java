/**
 * The earth under a network: angles, ellipsoids, map projections and their distortion. Knows
 * nothing of networks.
 */
package org.surveynet.internal.geodesy;
