/**
 * Least squares: unknowns, datum, iteration, diagnosis, rejection, robust weights and variance
 * components. An estimate is the same computation without measured values.
 */
package org.surveynet.internal.solve;
