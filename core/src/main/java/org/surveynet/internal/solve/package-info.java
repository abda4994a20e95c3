/**
 * Least squares: a prepared network with its unknowns and datum, the iteration, and the solution
 * with its covariances. An estimate is the same computation without measured values.
 */
package org.surveynet.internal.solve;
