/**
 * Field books and their one reduction to observations. {@code Arrangement} finds the set-ups, faces
 * and rounds, {@code ReadingTests} the bad readings, and {@code Reduction} the means.
 */
package org.surveynet.internal.fieldbook;
