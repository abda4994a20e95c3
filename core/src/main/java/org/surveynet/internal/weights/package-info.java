/** The stochastic model: the standard deviations of measured and planned observations. */
package org.surveynet.internal.weights;
