/**
 * Start coordinates from the observations, good enough to iterate from in spite of a blunder or a
 * rough sketch.
 */
package org.surveynet.internal.start;
