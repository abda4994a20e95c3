/**
 * What a solution says about quality: ellipses and side errors, the tests, rejection, robust
 * weights and variance components, and the verdict.
 */
package org.surveynet.internal.quality;
